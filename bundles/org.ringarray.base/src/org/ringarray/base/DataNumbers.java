package org.ringarray.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes numbers for other programs, the same way in every locale and on every processor. */
public final class DataNumbers {
  private static final MathContext DIGITS = new MathContext(12);

  /** Up to here, rounding to twelve digits moves a number by less than 0.01. */
  private static final double CLEAR_BELOW = 1e9;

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
    if (!Double.isFinite(value)) {
      return "";
    }
    // Far from a tie, binary arithmetic rounds the same way, and is ten times as quick.
    double scaled = value * BigDecimal.ONE.scaleByPowerOfTen(decimals).doubleValue();
    boolean clear = Math.abs(scaled) < CLEAR_BELOW && Math.abs(scaled - Math.rint(scaled)) < 0.49;
    BigDecimal number =
        clear
            ? BigDecimal.valueOf(Math.round(scaled), decimals)
            : decimal(value).setScale(decimals, RoundingMode.HALF_UP);
    return number.stripTrailingZeros().toPlainString();
  }

  /** One line of a CSV file of numbers. */
  public static String csvRow(int decimals, double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> rounded(value, decimals))
        .collect(Collectors.joining(",", "", "\n"));
  }
}
