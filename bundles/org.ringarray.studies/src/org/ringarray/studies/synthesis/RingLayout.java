package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A design as the search sees it. Lengths are shares of the envelope's radius.
 *
 * @param profile empty unless the search shapes the dish
 */
record RingLayout(
    double receiverRadius,
    double taper,
    List<Double> profile,
    Optional<RingPlan> centre,
    List<RingPlan> rings) {

  /**
   * Rings are alike within this distance, and this share of their counts' sum. Wider bounds keep
   * more varied layouts in the search, but may drop a distinct optimum.
   */
  private static final double ALIKE_RADIUS = 0.06;

  private static final double ALIKE_COUNT = 0.15;

  /** Starts whose radii share one of so many bins count as tried. More bins repeat more work. */
  private static final int RADIUS_BINS = 8;

  /** Likewise for a centre horn's radius and weight, and for the ends of a profile. */
  private static final int CENTRE_BINS = 12;

  private static final int PROFILE_BINS = 2;

  /** Puts the rings in order from the inside out. */
  RingLayout {
    rings = rings.stream().sorted(Comparator.comparingDouble(RingPlan::radius)).toList();
  }

  RingLayout(double receiverRadius, double taper, List<RingPlan> rings) {
    this(receiverRadius, taper, List.of(), Optional.empty(), rings);
  }

  /** The rings, and then the centre horn. */
  List<RingPlan> transmitters() {
    return centre.isEmpty() ? rings : Stream.concat(rings.stream(), centre.stream()).toList();
  }

  int size() {
    return rings.size();
  }

  int elementCount() {
    return rings.stream().mapToInt(RingPlan::count).sum();
  }

  RingLayout withRings(List<RingPlan> others) {
    return new RingLayout(receiverRadius, taper, profile, centre, others);
  }

  RingLayout withReceiverRadius(double other) {
    return new RingLayout(other, taper, profile, centre, rings);
  }

  /** Whether the two differ so little that the search keeps only the better. */
  boolean resembles(RingLayout other) {
    return size() == other.size()
        && (centre.isEmpty()
            || Math.abs(centre.get().outer() - other.centre.orElseThrow().outer()) < ALIKE_RADIUS)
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
    List<Integer> bins = new ArrayList<>();
    for (RingPlan ring : rings) {
      bins.add(
          (ring.count() * 2 * RADIUS_BINS + (int) (RADIUS_BINS * ring.radius()))
              * (ring.weight() < 0 ? -1 : 1));
    }
    centre.ifPresent(
        horn -> {
          bins.add((int) (CENTRE_BINS * horn.elementRadius()));
          bins.add((int) (CENTRE_BINS * horn.weight()));
        });
    if (!profile.isEmpty()) {
      bins.add((int) Math.round(PROFILE_BINS * (profile.get(0) - profile.get(profile.size() - 1))));
    }
    return bins;
  }
}
