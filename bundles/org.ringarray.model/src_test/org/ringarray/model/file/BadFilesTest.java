package org.ringarray.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.model.Designs;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;

class BadFilesTest {
  private static final String GOOD =
      Designs.text("frequency='35 GHz'", Designs.RECEIVER, Designs.RING);

  @TempDir Path folder;

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(" \n", 1, "the file is empty"),
        arguments(
            GOOD.substring(0, GOOD.indexOf("</")),
            4,
            "truncated: it ends before </antenna:AntennaSystem>"),
        arguments(
            GOOD.substring(0, GOOD.indexOf("4 lambda")), 4, "truncated: it ends inside the value"),
        arguments(GOOD.substring(0, GOOD.indexOf("Radius")), 4, "truncated: it ends inside a tag"),
        arguments(GOOD.replace("  <ring", "<<<<<<< HEAD\n  <ring"), 4, "Git conflict markers"),
        arguments(
            GOOD.replace("?>\n", "?>\n<!DOCTYPE a [<!ENTITY e 'x'>]>"),
            2,
            "DOCTYPE is not allowed"),
        arguments(GOOD.replace("antenna:1", "antenna:2"), 2, "newer format version 2"),
        arguments(GOOD.replace("urn:ringarray:antenna:1", "urn:other"), 2, "not that of a design"),
        arguments(GOOD.replaceFirst("xmlns\\S+", ""), 2, "the format is not declared"),
        arguments("<html/>", 1, "not a design"),
        arguments("{\"frequency\": 35}", 1, "not a design"),
        arguments(GOOD.replace("'0.1'", "0.1"), 3, "straight quotes"),
        arguments(GOOD.replace("'0.1'", "“0.1”"), 3, "straight quotes"),
        arguments(GOOD.replace("'0.1'", "'0.1"), 3, "closing quote"),
        arguments(GOOD.replace("'0.1'/>", "'0.1'"), 3, "<receiver has no end"),
        arguments(GOOD.replace("'0.1'/>", "'0.1'>"), 3, "<receiver> is not closed"),
        arguments(GOOD.replace("'0.1'", "'0.1' taper='1'"), 3, "taper is given twice"),
        arguments(GOOD.replace("frequency", "name='R&D' frequency"), 2, "&amp;"),
        arguments(GOOD.replace("<ring", "<!-- <ring"), 4, "a comment starts here"),
        arguments(GOOD + GOOD, 7, "after the end"),
        arguments(GOOD + "\0\0", 6, "U+0000"),
        arguments(GOOD.replace("<ring", "<a>".repeat(100_000)), 4, "limit of 20"),
        arguments(GOOD.replace("<ring", "<a/>".repeat(60_000) + "<ring"), 4, "limit of 50000"),
        arguments(GOOD + " ".repeat(9 << 20), 1, "limit of 8 MB"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("faults")
  void eachFaultHasItsOwnMessageAndLine(String text, int line, String message) throws IOException {
    Design design = Design.load(Files.writeString(folder.resolve("bad.antenna"), text));
    Finding finding = Designs.onlyFinding(design);

    Designs.assertContains(message, finding.message());
    assertEquals(line, finding.line());
    assertFalse(design.isReadable() || design.isValid());
  }

  @Test
  void aMissingFileAndAFolderAreFindings() {
    Designs.assertContains(
        "no such file", Designs.onlyFinding(Design.load(folder.resolve("x"))).message());
    Designs.assertContains("a folder", Designs.onlyFinding(Design.load(folder)).message());
  }

  @Test
  void aLegacyCodePageLoadsWithAWarningAtItsFirstLetter() throws IOException {
    byte[] bytes = GOOD.replace("frequency", "name='Größe' frequency").getBytes("windows-1252");
    Design design = Design.load(Files.write(folder.resolve("ansi.antenna"), bytes));

    assertEquals("Größe", design.name());
    assertTrue(design.isValid());
    assertEquals(2, Designs.onlyFinding(design).line());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "35GHz",
        " 35  ghz ",
        "35,0 GHZ",
        "35\u00a0GHz",
        "35 000 MHz",
        "3.5e10 Hz",
        "0.035THz"
      })
  void frequenciesTypedByHandLoadAsMeant(String frequency) {
    Design design = Design.parse(GOOD.replace("35 GHz", frequency), null);

    assertEquals(List.of(), Designs.messages(design));
    assertEquals(35e9, design.antenna().orElseThrow().frequencyHz(), 1e-3);
  }
}
