package org.ringarray.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.model.Designs.RING;
import static org.ringarray.model.Designs.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.model.Designs;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.design.Design;

/** The rules for a centre horn, a profile and a flare. */
class HardwareRulesTest {
  private static final String CENTRE = "<centre elementRadius='4 lambda' taper='0'/>";

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "taper='0.3', there is none",
        "taper='0.3' blockageRadius='30 mm', whose radius is 30 mm",
        "blockageRadius='4 lambda' illumination='shaped', profile is missing",
        "blockageRadius='4 lambda' illumination='shaped' profile='-6 0', not dB",
        "blockageRadius='4 lambda' taper='1' profile='1 2', profile is not used"
      })
  void everyFixLeavesNoFinding(String receiver, String message) {
    Design design =
        Designs.at35Gigahertz("<receiver radius='20 lambda' " + receiver + "/>", CENTRE, RING);
    Finding finding = Designs.onlyFinding(design);

    assertContains(message, finding.message());
    assertFalse(finding.fixes().isEmpty());
    for (QuickFix fix : finding.fixes()) {
      Design fixed = design.with(system -> fix.edits().forEach(edit -> edit.applyTo(system)));
      assertEquals(List.of(), Designs.messages(fixed), fix.label());
    }
  }

  @Test
  void anImportedDishNeedsItsBlockageOnlyForACentreHorn() {
    String dish =
        "<receiver radius='20 lambda' blockageRadius='4 lambda' patternSet='2' patternFile='test-data/format-1-horn.csv'/>";
    Design with = Design.parse(Designs.text("frequency='30 GHz'", dish, CENTRE, RING), null);
    Design without = with.with(system -> system.setCentre(null));

    assertEquals(List.of(), Designs.messages(with));
    assertContains("blockageRadius is not used", Designs.onlyFinding(without).message());
    assertEquals(40, AperturePattern.of(with.antenna().orElseThrow().receiver()).gain(0), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"0 mm", "-3 mm", "300", "1e-9 mm"})
  void anImpossibleFlareGivesNoFigures(String length) {
    Design design =
        Designs.at35Gigahertz(
            Designs.RECEIVER, RING.replace("/>", " flareLength='" + length + "'/>"));

    assertContains("ring 1: flareLength", Designs.onlyFinding(design).message());
    assertTrue(design.antenna().isEmpty());
  }

  @Test
  void aConeWiderThanARightAngleGetsAWarning() {
    String ring = RING.replace("/>", " flareLength='%s lambda'/>");
    Design wide = Designs.at35Gigahertz(Designs.RECEIVER, ring.formatted("3.9"));

    assertTrue(wide.isValid());
    assertContains("only rough", Designs.onlyFinding(wide).message());
    assertEquals(
        List.of(), Designs.at35Gigahertz(Designs.RECEIVER, ring.formatted("4")).findings());
  }

  @Test
  void aFaultyCentreHornIsNeverLeftOutOfTheFigures() {
    String dish = "<receiver radius='20 lambda' blockageRadius='4 lambda' taper='1'/>";
    for (String horn :
        List.of("taper='0'", "elementRadius='4 lambda'", "elementRadius='1e-9 mm' taper='0'")) {
      Design design = Designs.at35Gigahertz(dish, "<centre " + horn + "/>", RING);
      assertContains("centre: ", Designs.onlyFinding(design).message());
      assertTrue(design.antenna().isEmpty());
    }
  }
}
