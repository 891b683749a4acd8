package org.ringarray.charts.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Path2D;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.IntensityMap;
import org.ringarray.charts.Range;

class ContourTest {
  @Test
  void aContourHoldsExactlyTheSamplesThatReachItsLevel() {
    Random random = new Random(3);
    for (int trial = 0; trial < 50; trial++) {
      double[] values =
          random.doubles(7 * 5).map(value -> value < 0.1 ? Double.NaN : value).toArray();
      IntensityMap.Grid grid =
          new IntensityMap.Grid(new Range(0, 1), new Range(0, 1), 7, 5, values);
      Path2D region = Contour.atLeast(grid, 0.55);
      for (int i = 0; i < values.length; i++) {
        assertEquals(values[i] >= 0.55, region.contains(i % 7, i / 7));
      }
    }
  }
}
