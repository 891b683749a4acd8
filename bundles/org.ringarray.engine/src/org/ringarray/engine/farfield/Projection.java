package org.ringarray.engine.farfield;

import org.ringarray.engine.math.Turns;

/** How two coordinates other than θ and φ name a direction. Angles are in degrees. */
public enum Projection {
  /** The direction is (u, v, √(1 − u² − v²)). */
  UV,
  /** The direction is (sin a cos b, sin b, cos a cos b). */
  POLES_ON_Y,
  /** The direction is (sin a, cos a sin b, cos a cos b). */
  POLES_ON_X,
  /** The coordinates are θ cos φ and θ sin φ. */
  EQUIDISTANT;

  /** The direction's x and y, times any positive factor. */
  double[] across(double a, double b) {
    return switch (this) {
      case UV, EQUIDISTANT -> new double[] {a, b};
      case POLES_ON_Y -> new double[] {Turns.sin(a / 360) * Turns.cos(b / 360), Turns.sin(b / 360)};
      case POLES_ON_X -> new double[] {Turns.sin(a / 360), Turns.cos(a / 360) * Turns.sin(b / 360)};
    };
  }

  double[] coordinates(double thetaDeg, double phiDeg) {
    double radius = this == EQUIDISTANT ? thetaDeg : Turns.sin(thetaDeg / 360);
    double x = radius * Turns.cos(phiDeg / 360);
    double y = radius * Turns.sin(phiDeg / 360);
    double z = Turns.cos(thetaDeg / 360);
    return switch (this) {
      case UV, EQUIDISTANT -> new double[] {x, y};
      case POLES_ON_Y -> new double[] {angle(x, z), angle(y, StrictMath.hypot(x, z))};
      case POLES_ON_X -> new double[] {angle(x, StrictMath.hypot(y, z)), angle(y, z)};
    };
  }

  static double angle(double sine, double cosine) {
    return Math.toDegrees(StrictMath.atan2(sine, cosine));
  }
}
