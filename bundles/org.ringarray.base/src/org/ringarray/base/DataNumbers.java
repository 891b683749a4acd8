package org.ringarray.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes numbers for other programs, the same way in every locale and on every processor. */
public final class DataNumbers {
  private static final MathContext DIGITS = new MathContext(12);

  private DataNumbers() {}

  /** In ASCII with up to twelve significant digits; empty unless the number is finite. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal number = decimal(value).stripTrailingZeros();
    return number.scale() < 0 && Math.abs(value) < 1e15
        ? number.toPlainString()
        : number.toString();
  }

  /** A finite number without its last bits, which hold only the noise of the arithmetic. */
  public static BigDecimal decimal(double value) {
    return new BigDecimal(value, DIGITS);
  }

  /** With at most so many decimals, and never an exponent. */
  public static String rounded(double value, int decimals) {
    return Double.isFinite(value)
        ? decimal(value)
            .setScale(decimals, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : "";
  }

  /** One line of a CSV file of numbers. */
  public static String csvRow(int decimals, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> rounded(value, decimals))
        .collect(Collectors.joining(",", "", "\n"));
  }
}
