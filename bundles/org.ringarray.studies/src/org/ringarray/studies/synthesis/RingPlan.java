package org.ringarray.studies.synthesis;

import org.hipparchus.util.ArithmeticUtils;
import org.ringarray.engine.math.Turns;

/**
 * A ring as the search sees it. Lengths are shares of the envelope's radius.
 *
 * @param rotation azimuth of element 0, in turns
 * @param weight the ring's signed share of the field on the axis
 */
record RingPlan(int count, double rotation, double radius, double elementRadius, double weight) {
  static RingPlan centre(double hornRadius, double weight) {
    return new RingPlan(1, 0, 0, hornRadius, weight);
  }

  boolean isCentre() {
    return count == 1;
  }

  double inner() {
    return radius - elementRadius;
  }

  double outer() {
    return radius + elementRadius;
  }

  /** In proportion to the weight that gives the highest gain. */
  double area() {
    return count * elementRadius * elementRadius;
  }

  RingPlan withCount(int other) {
    return new RingPlan(other, rotation, radius, elementRadius, weight);
  }

  RingPlan withRotation(double other) {
    return new RingPlan(count, other, radius, elementRadius, weight);
  }

  RingPlan withWeight(double other) {
    return new RingPlan(count, rotation, radius, elementRadius, other);
  }

  RingPlan withSize(double otherRadius, double otherElementRadius) {
    return new RingPlan(count, rotation, otherRadius, otherElementRadius, weight);
  }

  /** In turns: the azimuths of two rings' elements differ by all multiples of this. */
  double commonPitch(RingPlan other) {
    return 1.0 / ArithmeticUtils.lcm(count, other.count);
  }

  /** The chord on the unit circle between the closest azimuths of the two rings. */
  double chordTo(RingPlan other) {
    return 2 * Turns.sin(Math.IEEEremainder(rotation - other.rotation, commonPitch(other)) / 2);
  }

  /** Between points at two radii whose azimuths are a {@link #chordTo chord} apart. */
  static double distance(double first, double second, double chord) {
    return Math.sqrt((first - second) * (first - second) + first * second * chord * chord);
  }
}
