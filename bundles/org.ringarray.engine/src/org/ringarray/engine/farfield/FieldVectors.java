package org.ringarray.engine.farfield;

import org.hipparchus.util.MathArrays;
import org.ringarray.engine.math.Turns;
import org.ringarray.engine.math.Vectors;

/**
 * The field in one direction, as four numbers: re and im of one component, then of the other. So
 * {@link Vectors#dot} gives the real part of the inner product.
 */
public final class FieldVectors {
  public static final int PARTS = 4;

  private FieldVectors() {}

  /**
   * The same polarisation and phase, with another magnitude. Where there is none, the first
   * component.
   */
  public static double[] withMagnitude(double magnitude, double[] e) {
    return power(e) > 0
        ? MathArrays.scale(magnitude / Math.sqrt(power(e)), e)
        : new double[] {magnitude, 0, 0, 0};
  }

  /** All of the power in the first component, for a field whose phases are not known. */
  public static double[] total(double[] e) {
    return new double[] {Math.sqrt(power(e)), 0, 0, 0};
  }

  /** The complex component along a unit vector, as {re, im}. */
  static double[] along(double[] p, double[] e) {
    return new double[] {Vectors.dot(p, e), p[0] * e[1] - p[1] * e[0] + p[2] * e[3] - p[3] * e[2]};
  }

  static double power(double[] e) {
    return Vectors.dot(e, e);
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
