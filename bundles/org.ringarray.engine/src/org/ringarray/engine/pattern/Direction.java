package org.ringarray.engine.pattern;

import org.ringarray.engine.math.Turns;

/**
 * A direction in the forward hemisphere.
 *
 * @param thetaDeg angle from the normal of the aperture plane
 * @param phiDeg azimuth from the x axis towards y
 */
public record Direction(double thetaDeg, double phiDeg) {
  public static final Direction BORESIGHT = new Direction(0, 0);

  /** From the direction cosines u = sin θ cos φ and v = sin θ sin φ; φ is from 0 to below 360. */
  public static Direction ofCosines(double u, double v) {
    double sinTheta = Math.min(1, Math.sqrt(u * u + v * v));
    if (sinTheta == 0) {
      return BORESIGHT;
    }
    double phi = Math.toDegrees(StrictMath.atan2(v, u));
    // Rounding must not turn 0° into 360°.
    return new Direction(
        Math.toDegrees(StrictMath.asin(sinTheta)), phi < -1e-3 ? phi + 360 : Math.max(0, phi));
  }

  public double u() {
    return StrictMath.sin(Math.toRadians(thetaDeg)) * Turns.cos(phiDeg / 360);
  }

  public double v() {
    return StrictMath.sin(Math.toRadians(thetaDeg)) * Turns.sin(phiDeg / 360);
  }

  /** The angle to another direction, from the chord, which stays exact for small angles. */
  public double degreesTo(Direction other) {
    double height = Turns.cos(thetaDeg / 360) - Turns.cos(other.thetaDeg / 360);
    double chord = StrictMath.hypot(StrictMath.hypot(u() - other.u(), v() - other.v()), height);
    return Math.toDegrees(2 * StrictMath.asin(chord / 2));
  }
}
