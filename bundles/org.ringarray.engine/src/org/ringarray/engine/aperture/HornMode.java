package org.ringarray.engine.aperture;

import java.util.List;
import org.ringarray.engine.math.Bessel;

/** A waveguide's mode across a horn: the field J0(root ρ), with a flat phase. */
public enum HornMode implements Distribution, Term.Basis {
  /** Its root is the first zero of J0. */
  CORRUGATED("corrugated horn (HE11)", 2.404825557695773),

  /**
   * Of a smooth-walled horn; its root is the first zero of J1′. The field has a further part
   * J2(root ρ) that averages out over azimuth and counts as loss.
   */
  CONICAL("conical horn (TE11)", 1.8411837813406593);

  private final String label;
  private final double root;
  private final double j0;
  private final double j1;

  HornMode(String label, double root) {
    this.label = label;
    this.root = root;
    j0 = Bessel.j0(root);
    j1 = Bessel.j1(root);
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public List<Term> terms() {
    return List.of(new Term(1, this, 1));
  }

  @Override
  public double power() {
    return j0 * j0 + j1 * j1;
  }

  @Override
  public double at(double rho) {
    return Bessel.j0(root * rho);
  }

  /** Lommel's integral. At the root it is 0/0, so there its limit stands in. */
  @Override
  public double transform(double u) {
    if (Math.abs(root - u) < 1e-5) {
      double middle = (root + u) / 2;
      return Bessel.j0(middle) * Bessel.j0(middle) + Bessel.j1(middle) * Bessel.j1(middle);
    }
    return 2 * (root * j1 * Bessel.j0(u) - u * j0 * Bessel.j1(u)) / (root * root - u * u);
  }

  /** For TE11, ∫ J0² over ∫ (J0² + J2²); the latter is 2 (1 − 1/root²) J1². */
  @Override
  public double powerShare() {
    return this == CONICAL ? power() / (2 * (1 - 1 / (root * root)) * j1 * j1) : 1;
  }
}
