package org.ringarray.model.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ringarray.formats.io.TypedNumbers;
import org.ringarray.model.quantity.Quantity;

/** The values of a shaped illumination, as they are typed, pasted and stored. */
public final class ProfileText {
  private static final int MOST_VALUES = 201;
  private static final double LARGEST = 1e6;
  private static final double LEAST_PEAK = 1e-6;
  private static final String ROW_END = "|";
  private static final Pattern GAP = Pattern.compile("\\h*+;\\h*+|,?[\\h\\v]++");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("0,\\d+|\\d+,(\\d{1,2}|\\d{4,})");

  private ProfileText() {}

  /** Why the text is no profile, with the remedy. */
  public static Optional<String> problem(String text) {
    List<Double> values;
    try {
      values = numbers(text);
    } catch (NumberFormatException e) {
      return Optional.of("profile: " + e.getMessage());
    }
    var span = values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    String problem = null;
    if (values.size() < 2) {
      problem = "needs two or more values, with spaces between them, such as 0.3 0.4 0.7 1";
    } else if (values.size() > MOST_VALUES) {
      problem = "has " + values.size() + " values; give at most " + MOST_VALUES;
    } else if (span.getMin() < 0) {
      problem =
          "has the value " + Quantity.of(span.getMin()) + "; give fields of 0 or more, not dB";
    } else if (span.getMax() < LEAST_PEAK || span.getMax() > LARGEST) {
      problem = "peaks at " + Quantity.of(span.getMax()) + "; give fields that peak at about 1";
    }
    return Optional.ofNullable(problem).map("profile "::concat);
  }

  /**
   * The numbers, whatever their range.
   *
   * @throws NumberFormatException with a message for the user
   */
  public static List<Double> numbers(String text) {
    String trimmed = TypedNumbers.trim(text);
    if (trimmed.contains(ROW_END)) {
      throw new NumberFormatException("these are rows and columns; give the fields alone, in one");
    }
    String[] words = trimmed.isEmpty() ? new String[0] : GAP.split(trimmed);
    boolean points = trimmed.contains(".");
    if (words.length == 1 && points) {
      words = trimmed.split(",");
    }
    // Beside 0,490 the value 1,000 has only one meaning.
    boolean commas = !points && Arrays.stream(words).anyMatch(DECIMAL_COMMA.asMatchPredicate());
    return Arrays.stream(words).map(word -> number(word, commas)).toList();
  }

  private static double number(String word, boolean decimalComma) {
    if (word.isEmpty()) {
      throw new NumberFormatException("a value is left out; give one for every radius");
    }
    try {
      return TypedNumbers.parse(
          decimalComma && word.matches("\\d+,\\d+") ? word.replace(',', '.') : word);
    } catch (NumberFormatException e) {
      boolean needsNoAdvice = e instanceof TypedNumbers.AmbiguousException || word.contains(";");
      String advice = needsNoAdvice ? "" : "; give numbers with spaces between them";
      throw new NumberFormatException(e.getMessage() + advice);
    }
  }

  public static String of(List<Double> values) {
    return values.stream().map(it -> Quantity.of(it).toString()).collect(Collectors.joining(" "));
  }

  /** The usual spelling; a text that is no profile stays as it is. */
  public static String tidy(String text) {
    return problem(text).isEmpty() ? of(numbers(text)) : text;
  }

  /** A spreadsheet's cells on one line. An empty cell, or a whole block, stays an error. */
  public static String ofCells(String cells) {
    String rows = cells.strip().replace('\t', ';');
    boolean block = rows.lines().anyMatch(row -> GAP.matcher(row.strip()).find());
    return tidy(rows.replaceAll("\\R", block ? " " + ROW_END + " " : ";"));
  }
}
