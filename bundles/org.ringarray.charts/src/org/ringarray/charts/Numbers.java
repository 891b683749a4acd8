package org.ringarray.charts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.ringarray.base.DataNumbers;

/** Writes numbers the same way in every locale. A number that is not finite gives a dash. */
public final class Numbers {
  private static final String DASH = "–";

  private Numbers() {}

  /** With fixed decimals and a typographic minus; never "−0.00". */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? typeset(DataNumbers.decimal(value).setScale(decimals, RoundingMode.HALF_UP))
        : DASH;
  }

  /** With at most so many decimals: no trailing zeros. */
  public static String trimmed(double value, int decimals) {
    return Double.isFinite(value)
        ? typeset(
            DataNumbers.decimal(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros())
        : DASH;
  }

  /** Like {@link #fixed}, with a plus before what rounds to more than zero. */
  public static String signed(double value, int decimals) {
    String digits = fixed(value, decimals);
    return value > 0 && digits.chars().anyMatch(c -> c >= '1' && c <= '9') ? "+" + digits : digits;
  }

  /** With so many significant digits, but with all that stand before the point. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return fixed(value, 0);
    }
    BigDecimal rounded = DataNumbers.decimal(value).round(new MathContext(digits));
    return fixed(value, Math.max(0, digits - rounded.precision() + rounded.scale()));
  }

  /** As a data file holds it; empty unless it is finite. */
  public static String plain(double value) {
    return DataNumbers.plain(value);
  }

  /** Joins digits and unit; a degree sign follows without a space. */
  public static String withUnit(String digits, String unit) {
    return unit.isEmpty() || unit.equals("°") ? digits + unit : digits + " " + unit;
  }

  private static String typeset(BigDecimal number) {
    return number.toPlainString().replace('-', '−');
  }
}
