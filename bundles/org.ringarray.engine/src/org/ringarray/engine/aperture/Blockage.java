package org.ringarray.engine.aperture;

import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Turns;

/** The part of an aperture's field that a central obstruction takes away. */
final class Blockage {
  private static final int TERMS = 9;

  private final Distribution field;
  private final double ratio;
  private final double[] coefficients;

  /**
   * Writes the shadowed field as a polynomial in 1 − (ρ/ratio)², whose powers have lambda functions
   * for patterns. That is exact for a whole exponent.
   */
  Blockage(Distribution field, double ratio) {
    this.field = field;
    this.ratio = ratio;
    double[] nodes = new double[TERMS];
    double[] values = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      nodes[i] = (1 - Turns.cos((i + 0.5) / (2 * TERMS))) / 2;
      values[i] = field.at(ratio * Math.sqrt(1 - nodes[i]));
    }
    coefficients = new PolynomialFunctionLagrangeForm(nodes, values).getCoefficients();
  }

  /** {@link Distribution#transform} of the shadow alone. */
  double transform(double u) {
    double sum = 0;
    for (int power = 0; power < TERMS; power++) {
      sum += coefficients[power] * Bessel.lambda(power + 1, u * ratio) / (power + 1);
    }
    return ratio * ratio * sum;
  }

  /** The share of the aperture's power that passes the obstruction. */
  double efficiency() {
    double passed = power(ratio, 1);
    return passed / (passed + power(0, ratio));
  }

  private double power(double from, double to) {
    double sum = 0;
    for (int i = 0; i < GaussRule.SIZE; i++) {
      double rho = from + (to - from) * GaussRule.node(i);
      sum += GaussRule.weight(i) * rho * field.at(rho) * field.at(rho);
    }
    return (to - from) * sum;
  }
}
