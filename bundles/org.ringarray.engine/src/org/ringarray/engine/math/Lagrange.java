package org.ringarray.engine.math;

/** Interpolation between evenly spaced samples, by the polynomial through the nearest eight. */
public final class Lagrange {
  public static final int POINTS = 8;

  private static final double[] FACTORS = {
    -1.0 / 5040, 1.0 / 720, -1.0 / 240, 1.0 / 144, -1.0 / 144, 1.0 / 240, -1.0 / 720, 1.0 / 5040
  };

  private Lagrange() {}

  /**
   * The first of the samples around a position of 0 or more, which is in units of their spacing.
   */
  public static int first(double position) {
    return (int) position - POINTS / 2 + 1;
  }

  /** The weight of each sample, for a position that is counted from the first. */
  public static double[] weights(double position) {
    double[] weights = new double[POINTS];
    double below = 1;
    for (int i = 0; i < POINTS; i++) {
      weights[i] = below * FACTORS[i];
      below *= position - i;
    }
    double above = 1;
    for (int i = POINTS - 1; i >= 0; i--) {
      weights[i] *= above;
      above *= position - i;
    }
    return weights;
  }
}
