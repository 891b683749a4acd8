package org.ringarray.ui.form;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Steps the last digit of a typed number, and leaves its unit and decimal mark alone. */
final class Stepper {
  private static final Pattern NUMBER =
      Pattern.compile("\\s*(-?\\d{1,15}(?:([.,])\\d{1,15})?)(.*)");

  private Stepper() {}

  /** A whole number moves by {@code 10^-leastDecimals}. Empty if the text is no plain number. */
  static Optional<String> step(String text, int steps, int leastDecimals) {
    Matcher parts = NUMBER.matcher(text);
    if (!parts.matches() || parts.group(3).matches("[\\s.,]*\\d.*|[eE][-+]?\\d.*")) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(parts.group(1).replace(',', '.'));
    int decimals = Math.max(number.scale(), leastDecimals);
    String digits = number.add(BigDecimal.valueOf(steps, decimals)).toPlainString();
    boolean comma = ",".equals(parts.group(2));
    return Optional.of((comma ? digits.replace('.', ',') : digits) + parts.group(3));
  }
}
