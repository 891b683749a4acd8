package org.ringarray.engine.search;

import java.util.OptionalDouble;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Turns;

/**
 * A pattern along a straight line in the u-v plane, from its peak to the horizon. Distances are in
 * that plane. On the sphere the line is a circle, a great one if it passes through the axis.
 */
final class Ray {
  private final PowerPattern pattern;
  private final PatternPoint peak;
  private final double bearing;
  private final double towardsU;
  private final double towardsV;

  /** Half the line's chord of the horizon, and the peak's distance past that chord's middle. */
  private final double halfChord;

  private final double start;

  /**
   * Makes the ray with a bearing, in turns: 0 leads away from the axis, or along φ = 0 from a peak
   * on the axis.
   */
  Ray(PowerPattern pattern, PatternPoint peak, double bearing) {
    this.pattern = pattern;
    this.peak = peak;
    this.bearing = bearing;
    double sinTheta = Math.min(1, peak.sinTheta());
    double cosPhi = sinTheta == 0 ? 1 : peak.u() / sinTheta;
    double sinPhi = sinTheta == 0 ? 0 : peak.v() / sinTheta;
    double outward = Turns.cos(bearing);
    double sideways = Turns.sin(bearing);
    towardsU = outward * cosPhi - sideways * sinPhi;
    towardsV = outward * sinPhi + sideways * cosPhi;
    start = outward * sinTheta;
    halfChord = Math.sqrt(1 - sinTheta * sinTheta + start * start);
  }

  double bearing() {
    return bearing;
  }

  /** The distance to the horizon. */
  double length() {
    return Math.max(0, halfChord - start);
  }

  /** A distance that puts sixteen samples on the narrowest ordinary lobe. */
  double step() {
    return pattern.step() / 4;
  }

  double peakGain() {
    return peak.gain();
  }

  double gain(double distance) {
    return pattern.gain(peak.u() + distance * towardsU, peak.v() + distance * towardsV);
  }

  PatternPoint at(double distance) {
    return new PatternPoint(
        peak.u() + distance * towardsU, peak.v() + distance * towardsV, gain(distance));
  }

  /** The angle from the peak along the ray's circle, in radians. */
  double angleTo(double distance) {
    return fromMiddle(start + distance) - fromMiddle(start);
  }

  private double fromMiddle(double offset) {
    return StrictMath.atan2(
        offset, Math.sqrt(Math.max(0, (halfChord - offset) * (halfChord + offset))));
  }

  /** ∫ G dΩ per radian of bearing. In the circle's angle ψ that is ∫ G × distance dψ. */
  double integralTo(double distance) {
    double first = fromMiddle(start);
    double span = angleTo(distance);
    int panels = (int) Math.ceil(4 * Math.PI * pattern.extent() * span / GaussRule.PHASE_SPAN);
    return new GaussRule(first, first + span, panels)
        .integrate(
            angle -> {
              double along = halfChord * Turns.sin(angle / (2 * Math.PI)) - start;
              return gain(along) * along;
            });
  }

  /** The distance at which the gain has first fallen to half. */
  OptionalDouble halfPower() {
    double half = peak.gain() / 2;
    for (double distance = 0; distance < length(); distance += step()) {
      double next = Math.min(length(), distance + step());
      if (gain(next) < half) {
        return OptionalDouble.of(
            new BrentSolver(1e-9 * step()).solve(500, d -> gain(d) / half - 1, distance, next));
      }
    }
    return OptionalDouble.empty();
  }
}
