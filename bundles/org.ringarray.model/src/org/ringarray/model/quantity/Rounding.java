package org.ringarray.model.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds in decimal, so that results print without a tail of digits. */
public final class Rounding {
  private Rounding() {}

  public static double significant(double value, int digits) {
    return significant(value, digits, RoundingMode.HALF_EVEN);
  }

  public static double significant(double value, int digits, RoundingMode mode) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue()
        : value;
  }

  /**
   * To a power of ten near the step. A number that is round but for the noise of arithmetic stays.
   */
  public static double toAbout(double value, double step, RoundingMode mode) {
    return BigDecimal.valueOf(significant(value, 11))
        .setScale((int) -Math.round(Math.log10(step)), mode)
        .doubleValue();
  }
}
