package org.ringarray.engine.aperture;

import org.ringarray.engine.math.Bessel;

/**
 * The field τ + (1 − τ)(1 − ρ²)ⁿ. With n = 1 its pattern is equation 3 of Somov and Vavriv.
 *
 * @param taper τ, the field at the edge relative to the centre, from 0 to 1
 * @param exponent n, from 0 to {@link #MAX_EXPONENT}
 */
public record Pedestal(double taper, double exponent) implements Distribution {
  public static final double MAX_EXPONENT = 8;

  public Pedestal {
    if (!(taper >= 0 && taper <= 1 && exponent >= 0 && exponent <= MAX_EXPONENT)) {
      throw new IllegalArgumentException(
          "Taper " + taper + " or exponent " + exponent + " is out of range");
    }
  }

  public static Pedestal parabolic(double taper) {
    return new Pedestal(taper, 1);
  }

  @Override
  public double at(double rho) {
    return taper + (1 - taper) * StrictMath.pow(1 - rho * rho, exponent);
  }

  @Override
  public double transform(double u) {
    double flat = taper == 0 ? 0 : taper * Bessel.lambda(1, u);
    return taper == 1 ? flat : flat + (1 - taper) * Bessel.lambda(exponent + 1, u) / (exponent + 1);
  }
}
