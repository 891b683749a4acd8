package org.ringarray.engine.farfield;

import org.ringarray.engine.math.Turns;

/** The field in one direction, as four numbers: re and im of one component, then of the other. */
public final class FieldVectors {
  public static final int PARTS = 4;

  private FieldVectors() {}

  /**
   * The same polarisation and phase, with another magnitude. Where there is none, the first
   * component.
   */
  public static double[] withMagnitude(double magnitude, double[] e) {
    return power(e) > 0
        ? times(magnitude / Math.sqrt(power(e)), e)
        : new double[] {magnitude, 0, 0, 0};
  }

  /** All of the power in the first component, for a field whose phases are not known. */
  public static double[] total(double[] e) {
    return new double[] {Math.sqrt(power(e)), 0, 0, 0};
  }

  static double power(double[] e) {
    return dot(e, e);
  }

  /** The real part of the inner product. */
  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  }

  static double[] times(double factor, double[] e) {
    return new double[] {factor * e[0], factor * e[1], factor * e[2], factor * e[3]};
  }

  static void addTo(double[] sum, double weight, double[] e) {
    for (int part = 0; part < PARTS; part++) {
      sum[part] += weight * e[part];
    }
  }

  /** Turning θ and φ components by φ gives those of Ludwig's third definition. */
  static double[] turned(double[] e, double angleDeg) {
    if (angleDeg == 0) {
      return e;
    }
    double cos = Turns.cos(angleDeg / 360);
    double sin = Turns.sin(angleDeg / 360);
    return new double[] {
      e[0] * cos - e[2] * sin,
      e[1] * cos - e[3] * sin,
      e[0] * sin + e[2] * cos,
      e[1] * sin + e[3] * cos
    };
  }
}
