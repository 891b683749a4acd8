package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each design that a study writes is read back, checked and analysed. */
class StudyCommandsTest {
  private static final Pattern UNTIDY = Pattern.compile("\\.\\d{5}");

  @TempDir Path folder;

  private Run study(String line, Object... more) {
    List<Object> arguments = new ArrayList<>(List.of(line.split(" ")));
    arguments.addAll(List.of(more));
    arguments.addAll(List.of("-o", output()));
    return Run.of(arguments.toArray());
  }

  private Path output() {
    return folder.resolve("out.antenna");
  }

  private static Run readBack(Run study, Path file) throws IOException {
    assertEquals(0, study.status(), study.err());
    assertEquals(0, Run.of("check", file).status());
    assertFalse(UNTIDY.matcher(Files.readString(file)).find(), Files.readString(file));
    return Run.of("analyze", file, "--format", "json");
  }

  @Test
  void optimizeWritesTheOptimumAndListsTheRunnersUp() throws IOException {
    Run run = study("optimize --envelope 35lambda");
    assertEquals(84.461, readBack(run, output()).number("/system/gainDb"), 0.001);
    assertTrue(run.out().contains("19 × 4.947 λ"), run.out());
  }

  @Test
  void millimetresStayRoundAndStillMeetTheLimit() throws IOException {
    Run run =
        study(
            "optimize --envelope 300mm --frequency 34.6GHz --clearance 0.25lambda --max-sidelobe -22dB --count 20..");
    assertTrue(readBack(run, output()).number("/system/peakSidelobeDb") <= -22);
    assertTrue(Files.readString(output()).contains("envelopeRadius=\"300 mm\""));
  }

  @Test
  void matchTakesTwoDishesOrAGain() throws IOException {
    assertEquals(
        53.809,
        readBack(study("match --radius 35lambda"), output()).number("/outerRadiusWavelengths"),
        0.001);
    assertEquals(
        80.0005,
        readBack(study("match --gain 80 --clearance 1mm"), output()).number("/system/gainDb"),
        0.0005);
  }

  @Test
  void anUnmetLimitShowsTheClosestDesignAndKeepsTheOldFile() throws IOException {
    Files.writeString(output(), "my work");
    Run run = study("optimize --envelope 35lambda --max-sidelobe -30");
    assertEquals(1, run.status());
    assertTrue(run.out().contains("−24.09 dB") && run.err().contains("more rings"), run.out());
    assertEquals("my work", Files.readString(output()));
  }

  @Test
  void aHornKeepsItsIlluminationAndItsLoss() throws IOException {
    Path source =
        Run.design(
            folder.resolve("old.antenna"),
            "<receiver radius='6 lambda' taper='0'/><ring elementRadius='25 mm' illumination='corrugated' efficiency='0.9'/>");
    readBack(study("optimize --envelope 35lambda --horn", source), output());
    String text = Files.readString(output());
    assertTrue(
        text.contains("\"25 mm\"")
            && text.contains("corrugated")
            && text.contains("efficiency=\"0.9\""),
        text);
  }

  @Test
  void aHornsPatternFileIsNamedRelativeToTheNewDesign() throws IOException {
    var pattern = new StringBuilder("theta,gain_dBi\n");
    for (int theta = 0; theta <= 90; theta++) {
      pattern
          .append(theta)
          .append(',')
          .append(Math.max(-40, 19 - 3 * theta * theta / 100.0))
          .append('\n');
    }
    Path file =
        Files.writeString(
            Files.createDirectory(folder.resolve("horns")).resolve("horn.csv"), pattern);
    readBack(
        study(
            "optimize --envelope 20lambda --max-sidelobe -15 --element-radius 2lambda --element-pattern",
            file),
        output());
    assertTrue(Files.readString(output()).contains("patternFile=\"horns/horn.csv\""));
  }

  @Test
  void senselessRequestsAreWrongUsageAndImpossibleOnesFail() {
    for (String line :
        List.of(
            "optimize --envelope 35",
            "optimize --envelope 6000lambda",
            "optimize --envelope 35lambda --rings 0",
            "optimize --envelope 35lambda --max-sidelobe 23",
            "optimize --envelope 35lambda --count 12-24",
            "optimize --envelope 35lambda --element-pattern horn.cut",
            "optimize --envelope 35lambda --element-radius 2lambda --min-element-radius 1lambda",
            "match",
            "match --gain 80 --radius 1m")) {
      assertEquals(2, study(line).status(), line);
    }
    assertEquals(
        1, study("optimize --envelope 35lambda --count 20 --element-radius 4.8lambda").status());
    assertFalse(Files.exists(output()));
  }

  @Test
  void tradeoffWritesADesignForEachPointThatIsReached() throws IOException {
    Path table = folder.resolve("curve.csv");
    Path designs = folder.resolve("designs");
    Run run =
        Run.of(
            "tradeoff",
            "--envelope",
            "35lambda",
            "--from",
            "-20",
            "--to",
            "-26",
            "--points",
            3,
            "-o",
            table,
            "-o",
            folder.resolve("curve.svg"),
            "--designs",
            designs);
    assertTrue(
        readBack(run, designs.resolve("sidelobe-23dB.antenna")).number("/system/gainDb") >= 82.70);
    assertFalse(Files.exists(designs.resolve("sidelobe-26dB.antenna")));
    assertEquals(4, Files.readAllLines(table).size());
    assertTrue(Files.readString(folder.resolve("curve.svg")).contains("<svg"));
  }

  @Test
  void paperDrawsEightFiguresAndComparesThePublishedValues() throws IOException {
    Run run = Run.of("paper", "-o", folder, "--format", "csv");
    assertTrue(run.out().contains("84.520 dB"), run.out() + run.err());
    assertTrue(Files.readAllLines(folder.resolve("figure-2.csv")).get(0).contains("Transmit gain"));
    assertTrue(
        Files.readAllLines(folder.resolve("figure-9.csv")).get(0).contains("Receiver τ = 1"));
  }
}
