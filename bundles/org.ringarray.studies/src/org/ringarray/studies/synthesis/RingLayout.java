package org.ringarray.studies.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A design as the search sees it. Lengths are shares of the envelope's radius. */
record RingLayout(double receiverRadius, double taper, List<RingPlan> rings) {

  /**
   * Rings are alike within this distance, and this share of their counts' sum. Wider bounds keep
   * more varied layouts in the search, but may drop a distinct optimum.
   */
  private static final double ALIKE_RADIUS = 0.06;

  private static final double ALIKE_COUNT = 0.15;

  /** Starts whose radii share one of so many bins count as tried. More bins repeat more work. */
  private static final int RADIUS_BINS = 8;

  /** Puts the rings in order from the inside out. */
  RingLayout {
    rings = rings.stream().sorted(Comparator.comparingDouble(RingPlan::radius)).toList();
  }

  int size() {
    return rings.size();
  }

  int elementCount() {
    return rings.stream().mapToInt(RingPlan::count).sum();
  }

  RingLayout withRings(List<RingPlan> others) {
    return new RingLayout(receiverRadius, taper, others);
  }

  /** Whether the two differ so little that the search keeps only the better. */
  boolean resembles(RingLayout other) {
    return size() == other.size()
        && IntStream.range(0, size()).allMatch(i -> resembles(rings.get(i), other.rings.get(i)))
        && IntStream.range(1, size()).allMatch(i -> interlocks(i) == other.interlocks(i));
  }

  private static boolean resembles(RingPlan first, RingPlan second) {
    return Math.abs(first.radius() - second.radius()) < ALIKE_RADIUS
        && Math.abs(first.count() - second.count())
            <= ALIKE_COUNT * (first.count() + second.count());
  }

  private boolean interlocks(int ring) {
    return rings.get(ring).count() == rings.get(ring - 1).count();
  }

  /** Equal for two starting points that would end in the same design. */
  List<Integer> fingerprint() {
    return rings.stream()
        .map(
            ring ->
                (ring.count() * 2 * RADIUS_BINS + (int) (RADIUS_BINS * ring.radius()))
                    * (ring.weight() < 0 ? -1 : 1))
        .toList();
  }
}
