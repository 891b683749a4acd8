package org.ringarray.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.ringarray.model.Designs.RECEIVER;
import static org.ringarray.model.Designs.RING;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.design.Design;

class RulesTest {
  private static final String GOOD = Designs.text("frequency='35 GHz'", RECEIVER, RING);

  private static Design changed(String from, String to) {
    assertTrue(GOOD.contains(from));
    return Design.parse(GOOD.replace(from, to), Designs.DATA.resolve("unsaved.antenna"));
  }

  static Stream<Arguments> errors() {
    String end = "</antenna";
    return Stream.of(
        arguments(" frequency='35 GHz'", "", 2, "frequency is missing; give a frequency in Hz"),
        arguments("35 GHz", "35", 2, "\"35\" has no unit"),
        arguments("35 GHz", "35 mm", 2, "is not a frequency"),
        arguments("35 GHz", "0 GHz", 2, "frequency is 0 GHz; it must be positive"),
        arguments("GHz'", "GHz' clearance='-1 mm'", 2, "zero or positive"),
        arguments(
            "GHz'",
            "GHz' envelopeRadius='27.5 lambda'",
            2,
            "the outer radius of 28 λ exceeds the envelope of 27.5 λ by 0.5 λ; increase the envelope to 28 λ, or reduce the receiver's radius to 19.5 λ, or reduce the element radius to 3.75 λ"),
        arguments(RECEIVER, "", 2, "the receiver is missing"),
        arguments(RING, "", 2, "there is no ring"),
        arguments("20 lambda", "1,500 mm", 3, "\"1,500\" is ambiguous; write 1500 or 1.500"),
        arguments("20 lambda", "20 lamda", 3, "unknown unit \"lamda\""),
        arguments("20 lambda", "NaN lambda", 3, "not finite"),
        arguments("20 lambda", "-20 lambda", 3, "radius is -20 λ; it must be positive"),
        arguments("20 lambda", "5001 lambda", 3, "the limit is 5000 λ"),
        arguments("'0.1'", "'1.2'", 3, "taper is 1.2; it must be from 0 to 1"),
        arguments(" taper='0.1'", "", 3, "taper is missing"),
        arguments(
            "taper='0.1'", "tapre='0.1'", 3, "unknown attribute \"tapre\"; did you mean taper?"),
        arguments("'0.1'", "'0.1' efficiency='90'", 3, "above 0 and at most 1"),
        arguments("'0.1'", "'0.1' blockageRadius='20 lambda'", 3, "hides the whole dish"),
        arguments("'0.1'", "'0.1' illumination='gauss'", 3, "use pedestal or corrugated"),
        arguments("taper='0.1'", "patternFile='none.cut'", 3, "no such file"),
        arguments(
            "taper='0.1'",
            "patternFile='format-1.antenna'",
            3,
            "patternFile \"format-1.antenna\", line 1: no pattern"),
        arguments("taper='0.1'", "patternFile='a&#10;b'", 3, "has a line break"),
        arguments("<ring", "<rign", 4, "did you mean ring?"),
        arguments("<ring", "<ring count='0'", 4, "count is 0; it must be positive"),
        arguments("<ring", "<ring count='2.5'", 4, "not a whole number"),
        arguments("<ring", "<ring count='1e12'", 4, "the limit is 20000"),
        arguments("4 lambda", "0.002 lambda", 4, "the limit is 20000"),
        arguments("<ring", "<ring radius='5000 lambda' count='9'", 4, "the outer radius is 5004 λ"),
        arguments(
            "<ring",
            "<ring radius='23 lambda'",
            4,
            "overlap the receiver by 1 λ; increase the ring radius to 24 λ"),
        arguments("<ring", "<ring amplitude='0'", 4, "nothing radiates"),
        arguments(
            "'0'/>",
            "'0'>\n<element index='18'/></ring>",
            5,
            "index 18 is out of range; use 0 to 17"),
        arguments(
            "'0'/>", "'0'><element index='1'/>\n<element index='1.0'/></ring>", 5, "given twice"),
        arguments(end, RECEIVER + end, 5, "a second <receiver>"),
        arguments(
            end,
            "<ring elementRadius='4 lambda' taper='0' radius='30 lambda' count='18'/>" + end,
            5,
            "overlap ring 1 by 2 λ; increase the ring radius to 32 λ"),
        arguments(end, "<requirements maxSidelobe='20'/>" + end, 5, "from -300 to 0 dB"),
        arguments(end, "<tolerances height='1 lambda'/>" + end, 5, "the limit is 0.5 λ"),
        arguments(end, RING.repeat(100) + end, 5, "101 rings, and the limit is 100"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("errors")
  void findsOneErrorWhoseFixesAllHelp(String from, String to, int line, String message) {
    Design design = changed(from, to);

    assertEquals(1, design.errors().size(), Designs.messages(design).toString());
    Finding error = design.errors().get(0);
    Designs.assertContains(message, error.message());
    assertEquals(line, error.line());
    for (QuickFix fix : error.fixes()) {
      Design fixed = design.with(fix::applyTo);
      assertEquals(List.of(), fixed.errors(), fix.label());
    }
  }

  /** The half-power half-widths are 0.635 λ/D for τ = 0, and 0.605 λ/D for τ = 0.1. */
  static Stream<Arguments> warnings() {
    return Stream.of(
        arguments("4 lambda", "0.3 lambda", "0.3 λ is too small for the aperture model"),
        arguments(
            RING,
            RING + "<steering theta='-1'/>",
            "beyond the receiver's beam, which falls to half power at 0.87°"),
        arguments(
            RECEIVER,
            RECEIVER.replace("20", "2") + "<steering theta='6'/>",
            "beyond the elements' beam, which falls to half power at 4.55°"),
        arguments("'0'/>", "'0' illumination='Corrugated'/>", "taper is not used"),
        arguments(
            "taper='0'", "patternFile='.\\format-1-horn.csv'", "patternSet 2 (30 GHz) is nearer"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("warnings")
  void warnsAndStaysValid(String from, String to, String message) {
    Design design = changed(from, to);
    Finding warning = Designs.onlyFinding(design);

    assertTrue(design.isValid());
    Designs.assertContains(message, warning.message());
    for (QuickFix fix : warning.fixes()) {
      assertFalse(Designs.messages(design.with(fix::applyTo)).toString().contains(message));
    }
  }

  @Test
  void aRingMayNestInTheGapsOfItsNeighbour() {
    String outer =
        "<ring elementRadius='4 lambda' taper='0' radius='31 lambda' count='18' rotation='10'/>";

    assertEquals(List.of(), Designs.messages(Designs.at35Gigahertz(RECEIVER, RING, outer)));
  }

  @Test
  void aMisspeltAttributeNeverBecomesADefault() {
    Design design = changed("<ring", "<ring Rotation='5'");

    assertEquals(Optional.empty(), design.antenna());
    assertEquals(18, design.layout().orElseThrow().elementCount());
    assertEquals(
        design.text().replace("Rotation", "rotation"),
        design.with(design.findings().get(0).fixes().get(0)::applyTo).text());
  }

  @Test
  void emfsDiagnosticianRunsTheSameRules() {
    Design design = Designs.reference("published-overlap");
    AntennaSystem system = design.model();

    List<Diagnostic> found = Diagnostician.INSTANCE.validate(system).getChildren();

    assertEquals(Designs.messages(design), found.stream().map(Diagnostic::getMessage).toList());
    assertEquals(
        List.of(system.getRings().get(0), RING__COUNT), found.get(0).getData().subList(0, 2));
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    Design design = changed("'0'/>", "'0'>" + "<element index='x'/>".repeat(20_000) + "</ring>");

    assertEquals(201, design.findings().size());
    Designs.assertContains("there are more errors", design.findings().get(200).message());
  }

  @Test
  void aWarningForManyRingsIsOneWithAFixForAll() {
    String ring = "<ring elementRadius='1 lambda' illumination='conical' taper='0'/>";
    Design design =
        Design.parse(
            "<a:AntennaSystem xmlns:a='urn:ringarray:antenna:1' frequency='35 GHz'><receiver radius='5 lambda' taper='1'/>"
                + ring.repeat(3)
                + ring.replace(" taper='0'", "")
                + ring
                + "</a:AntennaSystem>",
            null);
    assertEquals(1, design.findings().size());
    Finding finding = design.findings().get(0);
    assertTrue(
        finding.message().startsWith("rings 1 to 3 and 5: taper is not used"), finding.message());
    assertEquals(4, finding.places().size());
    assertEquals(List.of(), design.with(finding.fixes().get(0)::applyTo).findings());
  }
}
