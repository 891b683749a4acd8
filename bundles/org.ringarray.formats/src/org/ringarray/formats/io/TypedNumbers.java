package org.ringarray.formats.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them, in any locale, and refuses those with two meanings. */
public final class TypedNumbers {
  private static final int LONGEST = 400;
  private static final int LONGEST_SIMPLE = 30;
  private static final String NO_NUMBER = "is not a number";
  private static final String GAP = "[ '\u00a0\u2009\u202f\u2019]";
  private static final Pattern LEADING =
      Pattern.compile(
          "[-+\u2212\u2013]?\\h*+[.,]?\\d(?:[\\d.,]|"
              + GAP
              + "(?=\\d))*+(?:[eE][-+\u2212]?\\d++)?");
  private static final Pattern PLAIN = Pattern.compile("\\d+[.,]?\\d*|[.,]\\d+");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([1-9]\\d{0,2}([.,]|" + GAP + ")\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d*))?");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|∞).*");

  /** The refusal of a number with two meanings. Its message has the remedy. */
  public static final class AmbiguousException extends NumberFormatException {
    AmbiguousException(String message) {
      super(message);
    }
  }

  private TypedNumbers() {}

  /** Strips white space, with the no-break and zero-width kinds that come with pasted text. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  /** How many characters at the start of the text look like a number; the rest may be a unit. */
  public static int lengthOfNumber(String text) {
    if (isSimple(text)) {
      return text.length();
    }
    Matcher matcher = LEADING.matcher(text);
    return text.length() <= LONGEST && matcher.lookingAt() ? matcher.end() : 0;
  }

  /**
   * Reads "0.3", "0,3", "−2e-3", "1 500" and "1,500.5", but not "1,500".
   *
   * @throws NumberFormatException with a message for the user
   */
  public static double parse(String text) {
    if (isSimple(text)) {
      return Double.parseDouble(text);
    }
    String number = trim(text);
    if (number.isEmpty() || lengthOfNumber(number) != number.length()) {
      throw refusal(number, NOT_FINITE.matcher(number).matches() ? "is not finite" : NO_NUMBER);
    }
    String plain = number.replace('\u2212', '-').replace('\u2013', '-').replace('E', 'e');
    boolean signed = plain.startsWith("-") || plain.startsWith("+");
    int exponent = plain.contains("e") ? plain.indexOf('e') : plain.length();
    String digits = trim(plain.substring(signed ? 1 : 0, exponent));
    String sign = plain.startsWith("-") ? "-" : "";
    if (exponent == plain.length() && AMBIGUOUS.matcher(digits).matches()) {
      String whole = sign + digits.replace(",", "");
      String fraction = sign + digits.replace(',', '.');
      throw new AmbiguousException(
          Excerpts.quote(number) + " is ambiguous; write " + whole + " or " + fraction);
    }
    double value = Double.parseDouble(sign + withPoint(digits, number) + plain.substring(exponent));
    if (Double.isInfinite(value)) {
      throw refusal(number, "is not finite");
    }
    return value;
  }

  /** Such as "-12.5". Files hold millions of them, for which the patterns would be too slow. */
  private static boolean isSimple(String text) {
    int digits = 0;
    int points = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || ++points > 1) {
        return false;
      }
    }
    return digits > 0 && digits < LONGEST_SIMPLE;
  }

  private static String withPoint(String digits, String number) {
    if (PLAIN.matcher(digits).matches()) {
      return digits.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      throw refusal(number, NO_NUMBER);
    }
    String fraction = grouped.group(3) == null ? "" : "." + grouped.group(3);
    return grouped.group(1).replace(grouped.group(2), "") + fraction;
  }

  private static NumberFormatException refusal(String number, String reason) {
    return new NumberFormatException(Excerpts.quote(number) + " " + reason);
  }
}
