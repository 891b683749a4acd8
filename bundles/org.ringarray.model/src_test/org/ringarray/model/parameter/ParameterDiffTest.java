package org.ringarray.model.parameter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringarray.model.Designs;
import org.ringarray.model.design.Design;

class ParameterDiffTest {
  private final Design design = Designs.reference("failed-amplifier");

  private static List<String> changes(Design before, String from, String to) {
    Designs.assertContains(from, before.text());
    return ParameterDiff.between(before, Design.parse(before.text().replace(from, to), null))
        .stream()
        .map(change -> change.id() + ": " + change.before() + " > " + change.after())
        .toList();
  }

  @Test
  void spellingUnitsAndDefaultsAreNoChange() {
    assertEquals(List.of(), changes(design, "215 mm", "21,50cm"));
    assertEquals(
        List.of(),
        changes(design, "</ring>", "<element index='5'/></ring><steering theta='0'/><!-- c -->"));
  }

  @Test
  void listsWhatChangedInTheOrderOfTheFile() {
    assertEquals(List.of("frequency: 34.6 GHz > 35 GHz"), changes(design, "34.6 GHz", "35GHz"));
    assertEquals(
        List.of("ring1.element3.amplitude: 0 > 1", "ring1.element4.amplitude: 1 > 0"),
        changes(design, "index=\"3\"", "index=\"4\""));
    assertEquals(
        List.of("ring1.element9.phase: 35° > 30°", "requirements.minGain:  > 80 dB"),
        changes(design, "35\"/>\n  </ring>", "30\"/></ring><requirements minGain='80'/>"));
  }

  @Test
  void automaticValuesShowWhatTheyCameTo() {
    assertEquals(
        List.of(
            "ring1.count: 33 (as many as fit) > 18 (as many as fit)",
            "ring1.elementRadius: 3 λ > 6 λ",
            "ring1.radius: 32 λ (packed) > 35 λ (packed)"),
        changes(Designs.reference("uniform-receiver"), "\"3 lambda", "\"6 lambda"));
  }

  @Test
  void aRangeResolutionThatTheBandGivesIsAChange() {
    String radar = "</ring><radar amplifierPower='1 W' rangeResolution='30 m'/>";
    Design plain = Design.parse(design.text().replace("</ring>", radar), null);
    Design banded =
        Design.parse(plain.text().replace("frequency=", "bandwidth='10 MHz' frequency="), null);
    assertEquals(List.of(), changes(plain, "rangeResolution='30 m'", ""));
    // c / (2 × 10 MHz) = 14.9896229 m.
    assertEquals(
        List.of("radar.rangeResolution: 30 m > 14.98962 m (c/2B or 30 m)"),
        changes(banded, "rangeResolution='30 m'", ""));
  }
}
