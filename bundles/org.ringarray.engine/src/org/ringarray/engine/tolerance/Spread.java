package org.ringarray.engine.tolerance;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The values that a figure took over the trials in which it existed. */
public final class Spread {
  private final double[] sorted;

  Spread(DoubleStream values) {
    sorted = values.sorted().toArray();
  }

  /** Interpolates between ranks: 0 gives the least value, 100 the greatest. */
  public OptionalDouble percentile(double percent) {
    if (sorted.length == 0) {
      return OptionalDouble.empty();
    }
    double rank = percent / 100 * (sorted.length - 1);
    double below = sorted[(int) rank];
    return OptionalDouble.of(below + (rank - (int) rank) * (sorted[(int) Math.ceil(rank)] - below));
  }
}
