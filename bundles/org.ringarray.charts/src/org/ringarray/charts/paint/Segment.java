package org.ringarray.charts.paint;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One step of a shape's outline.
 *
 * @param type a segment type of {@link PathIterator}
 * @param tenths x and y of its points, in tenths of a unit, which no eye resolves
 */
public record Segment(int type, long[] tenths) {
  private static final int[] COORDINATES_BY_TYPE = {2, 2, 4, 6, 0};

  /** The steps of a shape, with lines that go on in the same direction joined into one. */
  public static List<Segment> of(Shape shape) {
    List<Segment> segments = new ArrayList<>();
    double[] coordinates = new double[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      int type = steps.currentSegment(coordinates);
      long[] rounded = new long[COORDINATES_BY_TYPE[type]];
      Arrays.setAll(rounded, i -> tenths(coordinates[i]));
      if (type == PathIterator.SEG_LINETO && continues(segments, rounded)) {
        segments.remove(segments.size() - 1);
      }
      segments.add(new Segment(type, rounded));
    }
    return segments;
  }

  /** The offset keeps the last bits, which differ between processors, from deciding a tie. */
  static long tenths(double value) {
    return Math.round(value * 10 + 1e-3);
  }

  private static boolean continues(List<Segment> segments, long[] point) {
    int count = segments.size();
    if (count < 2
        || segments.get(count - 1).type != PathIterator.SEG_LINETO
        || segments.get(count - 2).tenths.length != 2) {
      return false;
    }
    long[] start = segments.get(count - 2).tenths;
    long[] middle = segments.get(count - 1).tenths;
    long firstX = middle[0] - start[0];
    long firstY = middle[1] - start[1];
    long secondX = point[0] - middle[0];
    long secondY = point[1] - middle[1];
    return firstX * secondY == firstY * secondX && firstX * secondX + firstY * secondY >= 0;
  }
}
