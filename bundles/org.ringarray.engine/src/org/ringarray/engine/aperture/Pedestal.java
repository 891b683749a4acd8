package org.ringarray.engine.aperture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * The field τ + (1 − τ)(1 − ρ²)ⁿ. With n = 1 its pattern is equation 3 of Somov and Vavriv.
 *
 * @param taper τ, the field at the edge relative to the centre, from 0 to 1
 * @param exponent n, from 0 to {@link #MAX_EXPONENT}. Neither is checked here, since a search takes
 *     its slopes a little beyond the bounds
 */
public record Pedestal(double taper, double exponent) implements Distribution {
  public static final double MAX_EXPONENT = 8;
  public static final Pedestal PAPERS_DISH = parabolic(0.1);

  public static Pedestal parabolic(double taper) {
    return new Pedestal(taper, 1);
  }

  @Override
  public double at(double rho) {
    return taper + (1 - taper) * StrictMath.pow(1 - rho * rho, exponent);
  }

  @Override
  public List<Term> terms() {
    return List.of(
        new Term(taper, Term.DISC, 1),
        new Term((1 - taper) / (exponent + 1), new Term.Power(exponent), 1));
  }

  @Override
  public double power() {
    return taper * taper
        + 2 * taper * (1 - taper) / (exponent + 1)
        + (1 - taper) * (1 - taper) / (2 * exponent + 1);
  }

  @Override
  public String label() {
    return "τ = " + rounded(taper, 4) + (exponent == 1 ? "" : ", n = " + rounded(exponent, 3));
  }

  private static String rounded(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
