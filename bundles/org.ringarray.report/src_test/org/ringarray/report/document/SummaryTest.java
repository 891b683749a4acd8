package org.ringarray.report.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Tone;
import org.ringarray.model.design.Design;
import org.ringarray.operations.Assessment;
import org.ringarray.report.Designs;

class SummaryTest {
  private static List<Document.Block> summary(Design design) {
    return Summary.of(Assessment.of(design, Monitor.NONE)).blocks();
  }

  private static void assertBanner(Tone tone, String part, String content) {
    Design design = Designs.of("frequency='35 GHz' bandwidth='1 GHz'", content);
    var banner = (Document.Banner) summary(design).get(0);
    assertTrue(banner.text().contains(part), banner.text());
    assertEquals(tone, banner.tone());
  }

  @Test
  void onlyAPlainPassIsGreen() {
    String modest = "<requirements minGain='50'/>";
    String largeHorns =
        "<receiver radius='6 lambda' taper='0.3'/><ring elementRadius='4 lambda' taper='0'/>";
    assertBanner(
        Tone.GREEN, "meets its requirement across 34.5 GHz to 35.5 GHz", Designs.SMALL + modest);
    assertBanner(Tone.BLUE, "states no requirements", Designs.SMALL);
    assertBanner(Tone.ORANGE, "with ideal apertures", largeHorns + modest);
    assertBanner(
        Tone.RED, "misses its requirement", Designs.SMALL + "<requirements minGain='90'/>");
    assertBanner(
        Tone.ORANGE,
        "The yield is low",
        Designs.SMALL + "<requirements minGain='58'/><tolerances phase='90' trials='20'/>");
  }

  @Test
  void aShortfallIsToldOnlyAgainstWhatDoesTheSameJob() {
    String fewHorns = Designs.SMALL.replace("'10'", "'6'");
    assertTrue(summary(Designs.of(fewHorns)).toString().contains("dB below the best"));
    // Sixty small horns have less gain than the optimum's few, and several times their power.
    String manyHorns =
        "<receiver radius='10 lambda' taper='0.3'/><ring count='60' elementRadius='0.5 lambda' taper='0'/>";
    String text = summary(Designs.of(manyHorns)).toString();
    assertFalse(text.contains("the best"), text);
  }

  /** A uniform dish of 5 λ, the most that fits twice, has a two-way beam of over 4°. */
  @Test
  void dishesThatMissARequirementAreNoAlternative() {
    String text =
        summary(Designs.of(Designs.SMALL + "<requirements maxBeamwidth='3'/>")).toString();
    assertTrue(text.contains("miss the limit on the two-way beamwidth"), text);
  }
}
