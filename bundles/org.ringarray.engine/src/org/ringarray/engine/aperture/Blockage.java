package org.ringarray.engine.aperture;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Turns;

/** A field with a central obstruction, out to ρ = {@code ratio}. */
public record Blockage(Distribution field, double ratio) {
  /** So many powers hold any field in the shadow to rounding. */
  static final int EXACT = 9;

  /**
   * The terms of what passes. The shadowed field is written as a polynomial in 1 − (ρ/ratio)² with
   * so many powers, which is exact for a whole exponent below that number.
   */
  public List<Term> terms(int powers) {
    if (isLossless()) {
      return field.around(ratio).orElse(field).terms();
    }
    double[] nodes = new double[powers];
    double[] values = new double[powers];
    for (int i = 0; i < powers; i++) {
      nodes[i] = (1 - Turns.cos((i + 0.5) / (2 * powers))) / 2;
      values[i] = field.at(ratio * Math.sqrt(1 - nodes[i]));
    }
    double[] coefficients = new PolynomialFunctionLagrangeForm(nodes, values).getCoefficients();
    List<Term> terms = new ArrayList<>(field.terms());
    for (int n = 0; n < powers; n++) {
      terms.add(new Term(-ratio * ratio * coefficients[n] / (n + 1), new Term.Power(n), ratio));
    }
    return terms;
  }

  /** {@link Distribution#power} of the field before the obstruction takes its part. */
  public double power() {
    return field.around(ratio).orElse(field).power();
  }

  /** The share of that power which passes. */
  double efficiency() {
    return isLossless() ? 1 : power(ratio, 1) / (power(ratio, 1) + power(0, ratio));
  }

  private boolean isLossless() {
    return ratio == 0 || field.around(ratio).isPresent();
  }

  private double power(double from, double to) {
    return new GaussRule(from, to, 1).integrate(rho -> rho * field.at(rho) * field.at(rho));
  }
}
