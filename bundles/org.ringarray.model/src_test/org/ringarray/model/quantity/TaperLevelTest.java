package org.ringarray.model.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.ringarray.model.Designs.assertContains;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.model.Designs;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.ParameterDiff;
import org.ringarray.model.validation.Finding;

/** A taper typed as the level of the field at the edge. */
class TaperLevelTest {
  private static Design tapered(String taper) {
    return Designs.at35Gigahertz(Designs.RECEIVER.replace("0.1", taper), Designs.RING);
  }

  @ParameterizedTest
  @CsvSource({
    "-10 dB, 0.31622776601684",
    "−20db, 0.1",
    "0 dB, 1",
    "'-6,0206 dB', 0.5",
    "30 %, 0.3"
  })
  void itIsTheFieldAndStaysAsTyped(String typed, double field) {
    Design design = tapered(typed);
    assertEquals(List.of(), design.findings());
    var pedestal =
        (Pedestal) design.antenna().orElseThrow().receiver().distribution().orElseThrow();
    assertEquals(field, pedestal.taper(), 1e-8);
    assertContains("taper='" + typed + "'", design.with(system -> system.setName("B")).text());
  }

  @ParameterizedTest
  @CsvSource({
    "10 dB, 'above the centre; for an edge below it, write -10 dB'",
    "-10, 'or a level with its unit, such as -10 dB'"
  })
  void aForgottenSignOrUnitIsExplainedAndMended(String typed, String advice) {
    Finding finding = Designs.onlyFinding(tapered(typed));
    assertContains(advice, finding.message());
    assertEquals("Write -10 dB", finding.fixes().stream().map(QuickFix::label).toList().get(0));
  }

  @Test
  void aComparisonGoesByTheField() {
    assertEquals(List.of(), ParameterDiff.between(tapered("0.1"), tapered("-20 dB")));
    var change = ParameterDiff.between(tapered("0.1"), tapered("-10dB")).get(0);
    assertEquals(List.of("0.1", "-10 dB"), List.of(change.before(), change.after()));
  }

  @ParameterizedTest
  @CsvSource({
    "-10dB, -10 dB, -10dB",
    "-10dB, 0.1, -20dB",
    "-10dB, 0.3, 0.3",
    "-10dB, 0, 0",
    "0.3, -12 dB, -12 dB",
    "0.3, -20 dB, 0.1"
  })
  void aComputedTaperIsWrittenInTheUnitInWhichItIsRound(String old, String found, String written) {
    var antenna = tapered(found).antenna().orElseThrow();
    Design changed = tapered(old).with(system -> AntennaEdits.apply(antenna, system));
    assertEquals(tapered(written).text(), changed.text());
  }
}
