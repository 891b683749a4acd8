package org.ringarray.report.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Series;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.model.design.Design;
import org.ringarray.report.Designs;

class MetalContentTest {
  private static final Design DESIGN =
      Designs.of(Designs.METAL + "<requirements minReturnLoss='20 dB'/>");
  private static final Antenna ANTENNA = DESIGN.antenna().orElseThrow();

  @Test
  void aConeHasItsNarrowerBeamInTheEPlaneAndNoCrossPolarFieldOnTheAxis() {
    List<Series> curves =
        ApertureCharts.chart(MetalContent.parts(ANTENNA).get(1), Monitor.NONE).series();
    assertEquals(
        List.of("Ideal, τ = 0", "E-plane", "H-plane", "Cross-polar, 45°"),
        curves.stream().map(Series::name).toList());
    assertEquals(curves.get(1).y()[0], curves.get(2).y()[0], 1e-6);
    assertTrue(curves.get(1).y()[100] < curves.get(2).y()[100]);
    assertTrue(curves.get(3).y()[0] < -100);
  }

  @Test
  void aParaboloidFedAtItsFocusHasAFlatPhaseAndAFieldThatEndsAtTheRim() {
    List<XyChart> charts =
        MetalContent.field(MetalContent.parts(ANTENNA).get(0), ANTENNA, Monitor.NONE);
    double[] wished = charts.get(0).series().get(0).y();
    double[] solved = charts.get(0).series().get(1).y();
    double[] phase = charts.get(1).series().get(0).y();
    // The samples reach 1.1 radii in 200 steps; the pedestal is 0.3 + 0.7 (1 − ρ²).
    assertEquals((1 - 0.7 * 0.88 * 0.88) / (1 - 0.7 * 0.44 * 0.44), wished[160] / wished[80], 1e-9);
    assertTrue(solved[200] < 0.15 && solved[100] > 0.5, solved[200] + " " + solved[100]);
    IntStream.range(70, 170).forEach(i -> assertEquals(0, phase[i], 30));
  }

  @Test
  void theReturnLossSpansTheUsualBandWithItsLimitAndJoinsNoSparseDots() {
    XyChart chart = MetalContent.returnLoss(DESIGN, List.of(35e9), Monitor.NONE);
    double[] x = chart.series().get(1).x();
    assertEquals(33.25, x[0], 1e-9);
    assertEquals(36.75, x[x.length - 1], 1e-9);
    assertTrue(Double.isNaN(chart.series().get(0).y()[1]));
    assertTrue(chart.marks().contains(new Mark.Level(20, "Required", Tone.RED)));
  }

  @Test
  void aGuideBelowItsCutOffLeavesAGap() {
    // TE11 needs a radius of 0.293 λ, which 0.3 λ has only above 34.19 GHz.
    Design design = Designs.of(Designs.METAL.replace("'0.4 lambda'", "'0.3 lambda'"));
    Series horn = MetalContent.returnLoss(design, List.of(), Monitor.NONE).series().get(1);
    assertTrue(Double.isNaN(horn.y()[0]));
    assertTrue(horn.y()[horn.y().length - 1] > 0);
  }

  @Test
  void theExportedCrossPolarFieldIsHalfTheDifferenceOfThePlanes() {
    // One horn on the axis has no array factor.
    Antenna single =
        ANTENNA.withRings(List.of(Ring.uniform(ANTENNA.rings().get(0).element(), 1, 0)));
    Patterns patterns = Patterns.of(single);
    for (Side side : List.of(Side.RECEIVE, Side.TRANSMIT)) {
      double[] e = patterns.field(side, new Direction(12, 0));
      double[] h = patterns.field(side, new Direction(12, 90));
      double[] cross = patterns.crossPolarField(side, new Direction(-12, 135));
      assertEquals((h[0] - e[0]) / 2, cross[0], 1e-9);
      assertEquals((h[1] - e[1]) / 2, cross[1], 1e-9);
      assertTrue(Math.hypot(cross[0], cross[1]) > 1e-3);
    }
  }
}
