package org.ringarray.report.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.charts.IntensityMap;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.pattern.Side;
import org.ringarray.report.Designs;

class CutChartsTest {
  private static XyChart twoWay(Analysis analysis, Range theta) {
    return CutCharts.of(
        analysis, Set.of(Curve.TWO_WAY), 0, theta, CutCharts.Scale.RELATIVE, Monitor.NONE);
  }

  private static <T extends Mark> List<T> marks(XyChart chart, Class<T> kind) {
    return chart.marks().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  @Test
  void marksTheSidelobeAndTheBeamwidth() {
    XyChart chart = twoWay(Designs.analysis(Designs.BEST_GAIN), Range.symmetric(5));
    assertEquals("−15.97 dB", marks(chart, Mark.Point.class).get(0).label());
    Mark.Span beam = marks(chart, Mark.Span.class).get(0);
    assertEquals(0.623, beam.toX() - beam.fromX(), 5e-4);
    assertEquals(-3.0103, beam.y(), 1e-4);
    assertEquals(List.of(), marks(chart, Mark.Level.class));
  }

  @Test
  void saysWhereAHigherSidelobeLiesOutsideTheCut() {
    XyChart chart =
        twoWay(Analysis.of(Designs.failedAmplifier().antenna().orElseThrow()), Range.symmetric(5));
    assertEquals(-15.12, marks(chart, Mark.Point.class).get(0).y(), 0.01);
    assertEquals(-14.33, marks(chart, Mark.Level.class).get(0).y(), 0.01);
  }

  @Test
  void aNarrowBeamStaysResolvedAtEveryZoom() {
    Analysis large =
        Designs.analysis(
            "<receiver radius='400 lambda' taper='1'/><ring count='12' elementRadius='40 lambda' taper='0'/>");
    XyChart whole =
        CutCharts.of(
            large,
            Set.of(Curve.RECEIVE),
            0,
            CutCharts.HEMISPHERE,
            CutCharts.Scale.RELATIVE,
            Monitor.NONE);
    assertEquals(0, Arrays.stream(whole.series().get(0).y()).max().orElseThrow(), 1e-6);
    assertTrue(whole.series().get(0).x().length < 10_000);
    // A uniform dish has its first sidelobe, of −17.57 dB, at ka sin θ = 5.136.
    double lobe = Math.toDegrees(5.136 / (2 * Math.PI * 400));
    Series zoomed =
        whole
            .zoomed(new Range(0.9 * lobe, 1.1 * lobe), whole.y().range())
            .resampled(600, 400, Monitor.NONE)
            .series()
            .get(0);
    assertTrue(zoomed.x().length >= 600);
    assertEquals(-17.57, Arrays.stream(zoomed.y()).max().orElseThrow(), 0.005);
  }

  @Test
  void aMapOfTheHemisphereKeepsABeamThatIsNarrowerThanItsCells() {
    Analysis steered = Designs.analysis(Designs.BEST_GAIN + "<steering theta='1' phi='90'/>");
    IntensityMap map = MapCharts.of(steered, Side.TRANSMIT, MapCharts.HEMISPHERE, 41, Monitor.NONE);
    assertEquals(0, map.grid().nearest(0, Math.sin(Math.toRadians(1))), 1e-9);
    assertTrue(Double.isNaN(map.grid().nearest(1, 1)));
    IntensityMap.Grid near =
        map.zoomed(Range.symmetric(0.02), Range.symmetric(0.02))
            .resampled(201, 201, Monitor.NONE)
            .grid();
    assertEquals(0, near.nearest(0, Math.sin(Math.toRadians(1))), 0.05);
    assertTrue(near.nearest(Math.sin(Math.toRadians(1)), 0) < -5);
  }
}
