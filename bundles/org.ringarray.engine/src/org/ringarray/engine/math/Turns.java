package org.ringarray.engine.math;

/**
 * Sine and cosine of an angle in full turns, good to 1e-15. A phase in turns needs no costly range
 * reduction, which makes these several times as fast as {@link Math#sin} in the array sums.
 */
public final class Turns {
  private Turns() {}

  public static double cos(double turns) {
    double x = 2 * Math.PI * (0.25 - Math.abs(turns - Math.rint(turns)));
    double x2 = x * x;
    double x4 = x2 * x2;
    double x8 = x4 * x4;
    // The sine's Taylor series on |x| <= pi/2, grouped so that the products run side by side.
    double low = 1 - x2 * (1.0 / 6) + x4 * (1.0 / 120 - x2 * (1.0 / 5040));
    double middle =
        1.0 / 362880
            - x2 * (1.0 / 39916800)
            + x4 * (1.0 / 6227020800.0 - x2 * (1 / 1307674368000.0));
    double high = 1 / 355687428096000.0 - x2 * (1 / 121645100408832000.0);
    return x * (low + x8 * (middle + x8 * high));
  }

  public static double sin(double turns) {
    return cos(turns - 0.25);
  }
}
