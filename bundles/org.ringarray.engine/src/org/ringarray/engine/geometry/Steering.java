package org.ringarray.engine.geometry;

import org.ringarray.engine.math.Turns;

/** The direction in which the transmit beam is phased. The receiver is not steered. */
public record Steering(double thetaDeg, double phiDeg) {
  public static final Steering NONE = new Steering(0, 0);

  /** The direction cosine along x. */
  public double u() {
    return thetaDeg == 0 ? 0 : Turns.sin(thetaDeg / 360) * Turns.cos(phiDeg / 360);
  }

  /** The direction cosine along y. */
  public double v() {
    return thetaDeg == 0 ? 0 : Turns.sin(thetaDeg / 360) * Turns.sin(phiDeg / 360);
  }

  /** The phase αn that steering adds to an element at (x, y) wavelengths. */
  public double phaseDeg(double x, double y) {
    return -360 * (x * u() + y * v());
  }
}
