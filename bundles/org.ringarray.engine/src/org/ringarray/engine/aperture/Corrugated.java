package org.ringarray.engine.aperture;

import java.util.List;
import org.ringarray.engine.math.Bessel;

/** The HE11 mode of a corrugated horn: the field J0(2.405 ρ), with a flat phase. */
public record Corrugated() implements Distribution, Term.Basis {
  private static final double ROOT = 2.404825557695773;
  private static final double J1_AT_ROOT = Bessel.j1(ROOT);

  @Override
  public String label() {
    return "corrugated horn (HE11)";
  }

  @Override
  public List<Term> terms() {
    return List.of(new Term(1, this, 1));
  }

  @Override
  public double power() {
    return J1_AT_ROOT * J1_AT_ROOT;
  }

  @Override
  public double at(double rho) {
    return Bessel.j0(ROOT * rho);
  }

  /** Lommel's integral. At the root it is 0/0, so there J0's slope stands in for the quotient. */
  @Override
  public double transform(double u) {
    double quotient =
        Math.abs(ROOT - u) < 1e-5 ? Bessel.j1((ROOT + u) / 2) : Bessel.j0(u) / (ROOT - u);
    return 2 * ROOT * J1_AT_ROOT * quotient / (ROOT + u);
  }
}
