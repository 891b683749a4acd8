package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns each ring so that its elements stand in the gaps of its neighbours. */
final class Rotations {
  /** Of the equally good positions against one ring, so many are tried against the others. */
  private static final int MOST_POSITIONS = 6;

  /** A high power lets the closest neighbour decide, and the others only break ties. */
  private static final int CROWDING_POWER = 8;

  private Rotations() {}

  static List<RingPlan> nested(List<RingPlan> rings) {
    List<RingPlan> placed = new ArrayList<>();
    for (RingPlan ring :
        rings.stream()
            .sorted(Comparator.comparingDouble(RingPlan::elementRadius).reversed())
            .toList()) {
      RingPlan best = ring.withRotation(0);
      double least = Double.POSITIVE_INFINITY;
      for (RingPlan other : placed) {
        double pitch = ring.commonPitch(other);
        for (int i = 0; i < MOST_POSITIONS && (i + 0.5) * pitch * ring.count() < 1; i++) {
          RingPlan turned = ring.withRotation(other.rotation() + (i + 0.5) * pitch);
          double crowding = crowding(turned, placed);
          if (crowding < least) {
            least = crowding;
            best = turned;
          }
        }
      }
      placed.add(best);
    }
    return placed;
  }

  private static double crowding(RingPlan ring, List<RingPlan> others) {
    double sum = 0;
    for (RingPlan other : others) {
      double needed = ring.elementRadius() + other.elementRadius();
      double distance = RingPlan.distance(ring.radius(), other.radius(), ring.chordTo(other));
      double closeness = needed / (needed + distance);
      sum += StrictMath.pow(closeness, CROWDING_POWER);
    }
    return sum;
  }
}
