package org.ringarray.engine.farfield;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The share of the circle that each cut stands for. Cuts that leave out a half or whole quadrants
 * are taken to rely on the antenna's symmetry, as φ = 0, 45° and 90° do.
 */
final class AzimuthWeights {
  private static final double QUADRANT = 89.99;

  private AzimuthWeights() {}

  /** The weights sum to 1. */
  static double[] of(double[] phiDeg) {
    double[] around = gaps(distinct(phiDeg, 360), 360);
    double period = Arrays.stream(around).max().orElseThrow() >= 2 * QUADRANT ? 180 : 360;
    double[] places = distinct(phiDeg, period);
    double[] gaps = gaps(places, period);
    double smallest = Arrays.stream(gaps).min().orElseThrow();
    Arrays.setAll(gaps, i -> gaps[i] >= QUADRANT && gaps[i] > 1.5 * smallest ? 0 : gaps[i]);
    int[] placeOf =
        Arrays.stream(phiDeg)
            .mapToInt(phi -> Arrays.binarySearch(places, fold(phi, period)))
            .toArray();
    int[] sharers = new int[places.length];
    Arrays.stream(placeOf).forEach(place -> sharers[place]++);
    double[] weights =
        Arrays.stream(placeOf)
            .mapToDouble(
                i ->
                    Math.max(smallest, gaps[i] + gaps[Math.floorMod(i - 1, gaps.length)])
                        / sharers[i])
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  /** How many planes through the axis the cuts lie in. */
  static int planes(double[] phiDeg) {
    return distinct(phiDeg, 180).length;
  }

  private static double fold(double phiDeg, double period) {
    return Math.round(phiDeg * 100) % Math.round(period * 100) / 100.0;
  }

  private static double[] distinct(double[] phiDeg, double period) {
    return Arrays.stream(phiDeg).map(phi -> fold(phi, period)).sorted().distinct().toArray();
  }

  /** From each place to the next. */
  private static double[] gaps(double[] places, double period) {
    return IntStream.range(0, places.length)
        .mapToDouble(i -> (i + 1 < places.length ? places[i + 1] : places[0] + period) - places[i])
        .toArray();
  }
}
