package org.ringarray.formats.io;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.ringarray.engine.farfield.FieldSamples;

/** Reads the rows of bare numbers that solvers write. */
public final class NumberRows {
  private static final Pattern SPACING = Pattern.compile("[\\s;\"\u00a0\ufeff]+");
  private static final Pattern SPACING_OR_COMMAS = Pattern.compile("[\\s;,\"\u00a0\ufeff]+");
  private static final Pattern SEPARATING_COMMA = Pattern.compile("\\.|,(?!\\d)|,[^\\s;\"]*,");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  /** Fortran writes D for E, and drops the letter before an exponent of three digits. */
  private static final Pattern FORTRAN_EXPONENT = Pattern.compile("[dD]|(?<=\\d)(?=[-+]\\d{3}$)");

  private NumberRows() {}

  /** The numbers of a line; none if it holds anything else. */
  public static double[] of(String text) {
    boolean decimalCommas = text.indexOf(',') >= 0 && !SEPARATING_COMMA.matcher(text).find();
    String[] words = (decimalCommas ? SPACING : SPACING_OR_COMMAS).split(text);
    double[] numbers = new double[words.length];
    int count = 0;
    for (String word : words) {
      if (!word.isEmpty()) {
        numbers[count] = number(word.replace(',', '.').replace('\u2212', '-'));
        if (!Double.isFinite(numbers[count++])) {
          return new double[0];
        }
      }
    }
    return Arrays.copyOf(numbers, count);
  }

  private static double number(String word) {
    if (NUMBER.matcher(word).matches()) {
      return Double.parseDouble(word);
    }
    String usual = FORTRAN_EXPONENT.matcher(word).replaceFirst("e");
    return NUMBER.matcher(usual).matches() ? Double.parseDouble(usual) : Double.NaN;
  }

  /** The numbers of a line that must have so many. */
  public static double[] exactly(int count, Line line, String what) throws InputException {
    double[] numbers = of(line.text());
    if (numbers.length != count) {
      throw line.fault("expected " + what + " but found " + Excerpts.quote(line.text().strip()));
    }
    return numbers;
  }

  /** A number of rows or sets. */
  public static int count(double number, Line line, String what) throws InputException {
    if (number != Math.rint(number) || number < 1 || number > FieldSamples.MOST) {
      throw line.fault(
          what + " must be a whole number from 1 to the limit of " + FieldSamples.MOST);
    }
    return (int) number;
  }
}
