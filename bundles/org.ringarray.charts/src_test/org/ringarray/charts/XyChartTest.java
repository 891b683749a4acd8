package org.ringarray.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class XyChartTest {
  private static final double[] X = {1, 2, 3};

  private static XyChart.Builder chart() {
    return XyChart.builder("", Axis.of("x", "mm"), Axis.of("Gain", "dB"));
  }

  @Test
  void axesHoldTheDataAndTheLimitsButNotTheGaps() {
    XyChart chart =
        chart()
            .add(Series.line("a", X, new double[] {10, Double.NaN, 20}, Tone.BLUE))
            .add(new Mark.Level(30, "", Tone.RED))
            .build();
    assertEquals(new Range(1, 3), chart.x().range());
    assertEquals(8.6, chart.y().range().min(), 1e-9);
    assertEquals(31.4, chart.y().range().max(), 1e-9);
  }

  @Test
  void noiseInALevelIsNotMagnified() {
    XyChart chart =
        chart().add(Series.line("a", X, new double[] {-20, -20.000001, -20}, Tone.BLUE)).build();
    assertEquals(2, chart.y().range().length(), 1e-3);
  }

  @Test
  void theRightAxisZoomsWithTheLeft() {
    XyChart chart =
        XyChart.builder("", Axis.of("x", ""), Axis.of("y", "", new Range(0, 10)))
            .secondaryY(Axis.of("N", "", new Range(100, 200)))
            .build();
    assertEquals(
        new Range(150, 200), chart.zoomed(new Range(0, 1), new Range(5, 10)).secondaryY().range());
  }

  @Test
  void dataShareOneColumnOfXWhereTheyCan() {
    XyChart.Builder chart = chart().add(Series.line("a", X, X, Tone.BLUE));
    assertEquals("x (mm),a (dB)\n1,1\n2,2\n3,3\n", TableText.csv(chart.build().data()));
    chart.add(Series.line("b", new double[] {7}, new double[] {8}, Tone.BLUE));
    assertTrue(TableText.csv(chart.build().data()).endsWith("a (dB),3,3\nb (dB),7,8\n"));
  }
}
