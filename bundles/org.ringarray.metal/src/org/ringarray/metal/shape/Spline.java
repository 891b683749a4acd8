package org.ringarray.metal.shape;

import java.util.Arrays;
import java.util.List;
import org.ringarray.engine.pattern.Patterns;

/** The cubic spline through some values, with no knot at the second and the last but one. */
public final class Spline {
  private final double[] x;
  private final double[] y;
  private final double[] slopes;

  /** For two or more rising arguments. */
  public Spline(double[] x, double[] y) {
    this.x = x.clone();
    this.y = y.clone();
    int last = x.length - 1;
    double[][] rows = new double[x.length][];
    Arrays.setAll(
        rows, i -> i == 0 ? endRow(0, 1) : i == last ? endRow(last - 1, last - 2) : innerRow(i));
    rows[last] = new double[] {rows[last][2], rows[last][1], 0, rows[last][3]};
    for (int i = 1; i <= last; i++) {
      double factor = rows[i][0] / rows[i - 1][1];
      rows[i][1] -= factor * rows[i - 1][2];
      rows[i][3] -= factor * rows[i - 1][3];
    }
    slopes = new double[x.length + 1];
    for (int i = last; i >= 0; i--) {
      slopes[i] = (rows[i][3] - rows[i][2] * slopes[i + 1]) / rows[i][1];
    }
  }

  /** With the values evenly spaced from 0 to 1. */
  public static Spline even(List<Double> values) {
    return new Spline(
        Patterns.evenly(0, 1, values.size()), values.stream().mapToDouble(it -> it).toArray());
  }

  /** The factors of the slopes before, at and after a point, and their sum. */
  private double[] innerRow(int i) {
    double before = width(i - 1);
    double after = width(i);
    return new double[] {
      after, 2 * (before + after), before, 3 * (after * chord(i - 1) + before * chord(i))
    };
  }

  /** A natural end, which Hipparchus offers, would flatten a dish of few points at its rim. */
  private double[] endRow(int piece, int next) {
    if (x.length < 4) {
      return new double[] {0, 1, x.length - 2, (x.length - 1) * chord(piece)};
    }
    double both = width(piece) + width(next);
    double sum =
        (width(piece) + 2 * both) * width(next) * chord(piece)
            + width(piece) * width(piece) * chord(next);
    return new double[] {0, width(next), both, sum / both};
  }

  private double width(int piece) {
    return x[piece + 1] - x[piece];
  }

  private double chord(int piece) {
    return (y[piece + 1] - y[piece]) / width(piece);
  }

  public double at(double argument) {
    return withSlope(argument)[0];
  }

  /** {value, slope}. */
  public double[] withSlope(double argument) {
    int found = Arrays.binarySearch(x, argument);
    int i = Math.max(0, Math.min(x.length - 2, found < 0 ? -found - 2 : found));
    double t = (argument - x[i]) / width(i);
    double square = 3 * chord(i) - 2 * slopes[i] - slopes[i + 1];
    double cube = slopes[i] + slopes[i + 1] - 2 * chord(i);
    return new double[] {
      y[i] + width(i) * t * (slopes[i] + t * (square + t * cube)),
      slopes[i] + t * (2 * square + 3 * t * cube)
    };
  }
}
