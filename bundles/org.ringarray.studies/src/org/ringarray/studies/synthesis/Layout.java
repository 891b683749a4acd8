package org.ringarray.studies.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A design as the search sees it. Lengths are shares of the envelope's radius. */
record Layout(double receiverRadius, double taper, List<RingPlan> rings) {
  /** Puts the rings in order from the inside out. */
  Layout {
    rings = rings.stream().sorted(Comparator.comparingDouble(RingPlan::radius)).toList();
  }

  int size() {
    return rings.size();
  }

  int elementCount() {
    return rings.stream().mapToInt(RingPlan::count).sum();
  }

  Layout withRings(List<RingPlan> others) {
    return new Layout(receiverRadius, taper, others);
  }

  /** Whether the two are variants of one idea, of which the search need keep only the better. */
  boolean resembles(Layout other) {
    return size() == other.size()
        && IntStream.range(0, size()).allMatch(i -> resembles(rings.get(i), other.rings.get(i)))
        && IntStream.range(1, size()).allMatch(i -> interlocks(i) == other.interlocks(i));
  }

  private static boolean resembles(RingPlan first, RingPlan second) {
    return Math.abs(first.radius() - second.radius()) < 0.06
        && Math.abs(first.count() - second.count()) <= 0.15 * (first.count() + second.count());
  }

  private boolean interlocks(int ring) {
    return rings.get(ring).count() == rings.get(ring - 1).count();
  }

  /** Equal for two starting points that would end in the same design. */
  List<Integer> fingerprint() {
    return rings.stream()
        .map(ring -> (ring.count() * 16 + (int) (8 * ring.radius())) * (ring.weight() < 0 ? -1 : 1))
        .toList();
  }
}
