package org.ringarray.charts;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A closed interval of positive length. */
public record Range(double min, double max) {
  public Range {
    if (!(min < max) || !Double.isFinite(max - min)) {
      throw new IllegalArgumentException("Not a range: " + min + " to " + max);
    }
  }

  /** The least range that holds the finite values; it is widened where they are all equal. */
  public static Range of(DoubleStream values) {
    var summary = values.filter(Double::isFinite).summaryStatistics();
    if (summary.getCount() == 0) {
      return new Range(0, 1);
    }
    double size = Math.max(Math.abs(summary.getMin()), Math.abs(summary.getMax()));
    if (summary.getMax() - summary.getMin() > 1e-9 * size) {
      return new Range(summary.getMin(), summary.getMax());
    }
    double margin = size == 0 ? 1 : size / 20;
    return new Range(summary.getMin() - margin, summary.getMax() + margin);
  }

  public static Range symmetric(double limit) {
    return new Range(-limit, limit);
  }

  public double length() {
    return max - min;
  }

  public boolean contains(double value) {
    return min <= value && value <= max;
  }

  /** The value that lies the given share of the way from the minimum to the maximum. */
  public double at(double fraction) {
    return fraction == 1 ? max : min + fraction * length();
  }

  /** The inverse of {@link #at}. */
  public double fraction(double value) {
    return (value - min) / length();
  }

  /** Wider at each end by a share of the length. */
  public Range padded(double share) {
    return new Range(at(-share), at(1 + share));
  }

  /** Evenly spaced values, both ends included. */
  public double[] steps(int count) {
    return IntStream.range(0, count).mapToDouble(i -> at(i / (count - 1.0))).toArray();
  }
}
