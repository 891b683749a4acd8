package org.ringarray.engine.math;

import org.hipparchus.special.Gamma;

/**
 * Bessel functions of the first kind. Hipparchus has them only up to an argument of 1e4, and
 * allocates on each call. Equation numbers are those of Abramowitz and Stegun.
 */
public final class Bessel {
  private static final double TABLE_END = 40;
  private static final int NODES_PER_UNIT = 4;
  private static final int TAYLOR_TERMS = 11;
  private static final double[] TAYLOR = taylorCoefficientsOfJ0();
  private static final double SERIES_END = 12;
  private static final double TURNS_PER_RADIAN = 1 / (2 * Math.PI);

  private Bessel() {}

  public static double j0(double x) {
    double ax = Math.abs(x);
    if (!(ax < TABLE_END)) {
      // Hankel's expansion, 9.2.5, 9.2.9 and 9.2.10.
      double w = 1 / (ax * ax);
      double p =
          1
              + w
                  * (-9.0 / 128
                      + w * (3675.0 / 32768 + w * (-0.5725014209747314 + w * 6.074042001273483)));
      double q =
          -0.125
              + w
                  * (75.0 / 1024
                      + w
                          * (-0.22710800170898438
                              + w * (1.7277275025844574 - w * 24.380529699556064)));
      return hankel(ax, p, q / ax, 0.125);
    }
    int node = (int) (ax * NODES_PER_UNIT + 0.5);
    double offset = ax - (double) node / NODES_PER_UNIT;
    double sum = 0;
    for (int k = TAYLOR_TERMS - 1; k >= 0; k--) {
      sum = sum * offset + TAYLOR[node * TAYLOR_TERMS + k];
    }
    return sum;
  }

  public static double j1(double x) {
    double ax = Math.abs(x);
    if (!(ax < TABLE_END)) {
      double w = 1 / (ax * ax);
      double p =
          1
              + w
                  * (15.0 / 128
                      + w * (-4725.0 / 32768 + w * (0.6765925884246826 - w * 6.883914268109947)));
      double q =
          0.375
              + w
                  * (-105.0 / 1024
                      + w
                          * (0.2775764465332031
                              + w * (-1.9935317337512970 + w * 27.248827311268542)));
      return Math.signum(x) * hankel(ax, p, q / ax, 0.375);
    }
    int node = (int) (ax * NODES_PER_UNIT + 0.5);
    double offset = ax - (double) node / NODES_PER_UNIT;
    double slopeOfJ0 = 0;
    for (int k = TAYLOR_TERMS - 1; k >= 1; k--) {
      slopeOfJ0 = slopeOfJ0 * offset + k * TAYLOR[node * TAYLOR_TERMS + k];
    }
    return -Math.signum(x) * slopeOfJ0;
  }

  /** The order above which every J(x) is below 1e-10. */
  public static int highestOrder(double x) {
    return (int) (x + 8 * StrictMath.cbrt(x)) + 6;
  }

  /** J0(x), J1(x), … up to {@link #highestOrder}, for x ≥ 0, by Miller's recurrence (9.12). */
  public static double[] sequence(double x) {
    return sequence(x, highestOrder(x));
  }

  private static double[] sequence(double x, int top) {
    double[] values = new double[top + 1];
    if (x < 1e-12) {
      values[0] = 1;
      return values;
    }
    double twoOverX = 2 / x;
    double above = 0;
    values[top] = 1e-100;
    for (int order = top; order > 0; order--) {
      values[order - 1] = order * twoOverX * values[order] - above;
      above = values[order];
    }
    double norm = values[0];
    for (int order = 2; order <= top; order += 2) {
      norm += 2 * values[order];
    }
    double scale = 1 / norm;
    for (int order = 0; order <= top; order++) {
      values[order] *= scale;
    }
    return values;
  }

  /**
   * The lambda function Γ(ν+1) (2/x)^ν Jν(x), which is 1 at x = 0. It is the pattern of the
   * illumination (1 − ρ²)^(ν−1).
   *
   * @param order ν, from 1 to 10, whole or not
   */
  public static double lambda(double order, double x) {
    double ax = Math.abs(x);
    int steps = (int) order;
    double base = order - steps;
    if (ax < (base == 0 ? Math.min(SERIES_END, 2 * order - 1) : SERIES_END)) {
      return lambdaSeries(order, ax);
    }
    double previous = base == 0 ? j0(ax) : asymptotic(base, ax);
    double current = base == 0 ? j1(ax) : asymptotic(base + 1, ax);
    double twoOverX = 2 / ax;
    double scale =
        base == 0 ? twoOverX : Gamma.gamma(base + 2) * StrictMath.pow(twoOverX, base + 1);
    for (int step = 1; step < steps; step++) {
      double next = (base + step) * twoOverX * current - previous;
      previous = current;
      current = next;
      scale *= (base + step + 1) * twoOverX;
    }
    return scale * current;
  }

  private static double lambdaSeries(double order, double x) {
    double term = 1;
    double sum = 1;
    for (int k = 1; Math.abs(term) > 1e-17; k++) {
      term *= -x * x / (4 * k * (order + k));
      sum += term;
    }
    return sum;
  }

  /** Hankel's expansion for any small order; 24 terms reach 1e-11 at x = 12. */
  private static double asymptotic(double order, double x) {
    double mu = 4 * order * order;
    double p = 1;
    double q = 0;
    double term = 1;
    for (int k = 1; k < 24 && Math.abs(term) > 1e-17; k += 2) {
      term *= (mu - (2 * k - 1) * (2 * k - 1)) / (8 * k * x);
      q += term;
      term *= -(mu - (2 * k + 1) * (2 * k + 1)) / (8 * (k + 1) * x);
      p += term;
    }
    return hankel(x, p, q, order / 4 + 0.125);
  }

  private static double hankel(double x, double p, double q, double lagTurns) {
    double phase = x * TURNS_PER_RADIAN - lagTurns;
    return Math.sqrt(2 / (Math.PI * x)) * (p * Turns.cos(phase) - q * Turns.sin(phase));
  }

  /** Derivatives follow from 2 Jm' = Jm−1 − Jm+1 (9.1.27), applied to the whole sequence. */
  private static double[] taylorCoefficientsOfJ0() {
    int nodes = (int) TABLE_END * NODES_PER_UNIT + 1;
    double[] table = new double[nodes * TAYLOR_TERMS];
    for (int node = 0; node < nodes; node++) {
      double x = (double) node / NODES_PER_UNIT;
      double[] terms = sequence(x, highestOrder(x) + 20);
      for (int k = 0; k < TAYLOR_TERMS; k++) {
        table[node * TAYLOR_TERMS + k] = terms[0];
        double below = -terms[1];
        for (int order = 0; order < TAYLOR_TERMS; order++) {
          double here = terms[order];
          terms[order] = (below - terms[order + 1]) / (2 * (k + 1));
          below = here;
        }
      }
    }
    return table;
  }
}
