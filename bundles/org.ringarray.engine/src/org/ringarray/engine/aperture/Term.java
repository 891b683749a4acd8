package org.ringarray.engine.aperture;

import org.ringarray.engine.math.Bessel;

/**
 * A part of a field's transform: a basic pattern of a disc with a share of the aperture's radius.
 * The searches tabulate each basis once, and so get any size and any mix quickly.
 */
public record Term(double weight, Basis basis, double radius) {
  /** The pattern of a uniform field. */
  static final Basis DISC = new Power(0);

  /** A pattern against k r sin θ. Equal ones are the same pattern. */
  public interface Basis {
    double transform(double u);
  }

  /** That of the field (1 − ρ²)ⁿ, 1 on the axis. */
  public record Power(double exponent) implements Basis {
    @Override
    public double transform(double u) {
      return Bessel.lambda(exponent + 1, u);
    }
  }

  static double sum(Term[] terms, double u) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.weight == 0 ? 0 : term.weight * term.basis.transform(u * term.radius);
    }
    return sum;
  }
}
