package org.ringarray.engine.aperture;

import java.util.List;
import org.ringarray.engine.math.Bessel;

/**
 * The TE11 mode of a smooth-walled conical horn. With x = 1.8412 ρ, its field has a part J0(x) that
 * is the same at every azimuth, and a part J2(x) that averages out and counts as loss.
 */
public record Conical() implements Distribution, Term.Basis {
  /** The first zero of J1′. */
  private static final double ROOT = 1.8411837813406593;

  private static final double J0 = Bessel.j0(ROOT);
  private static final double J1 = Bessel.j1(ROOT);

  @Override
  public String label() {
    return "conical horn (TE11)";
  }

  @Override
  public List<Term> terms() {
    return List.of(new Term(1, this, 1));
  }

  @Override
  public double power() {
    return J0 * J0 + J1 * J1;
  }

  @Override
  public double at(double rho) {
    return Bessel.j0(ROOT * rho);
  }

  /** Lommel's integral. At the root it is 0/0, so there its limit stands in. */
  @Override
  public double transform(double u) {
    if (Math.abs(ROOT - u) < 1e-5) {
      double middle = (ROOT + u) / 2;
      return Bessel.j0(middle) * Bessel.j0(middle) + Bessel.j1(middle) * Bessel.j1(middle);
    }
    return 2 * (ROOT * J1 * Bessel.j0(u) - u * J0 * Bessel.j1(u)) / (ROOT * ROOT - u * u);
  }

  /** ∫ J0² over ∫ (J0² + J2²); the latter is 2 (1 − 1/x²) J1² at the root. */
  @Override
  public double powerShare() {
    return power() / (2 * (1 - 1 / (ROOT * ROOT)) * J1 * J1);
  }
}
