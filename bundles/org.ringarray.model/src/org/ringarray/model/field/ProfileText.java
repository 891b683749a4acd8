package org.ringarray.model.field;

import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__RADII;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ringarray.formats.io.TypedNumbers;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;

/**
 * The values of a shaped illumination, or the lengths of a shaped wall with their one unit, as they
 * are typed, pasted and stored.
 */
public final class ProfileText {
  public static final String LENGTHS =
      "numbers with spaces between them and one unit, such as 3.4 5 9.2 mm";

  private static final int MOST_VALUES = 201;
  private static final double LARGEST = 1e6;
  private static final double LEAST_PEAK = 1e-6;
  private static final String ROW_END = "|";
  private static final Pattern GAP = Pattern.compile("\\h*+;\\h*+|,?[\\h\\v]++");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("-?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))");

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

  /** Why the text is not the field's list of lengths, with the remedy. */
  public static Optional<String> problemWithLengths(String text, Field field) {
    List<Double> values;
    try {
      values = numbers(withoutUnit(text));
    } catch (NumberFormatException e) {
      return Optional.of(field.name() + ": " + e.getMessage());
    }
    // A wall has its throat and its mouth besides, but a surface has no other points.
    int fewest = field.attribute() == METAL_HORN__RADII ? 1 : 2;
    String problem = null;
    if (unitOf(text) == Unit.NONE) {
      problem = "does not end in a unit of length; give " + LENGTHS;
    } else if (values.size() < fewest || values.size() > MOST_VALUES) {
      problem = "needs from " + fewest + " to " + MOST_VALUES + " values, not " + values.size();
    } else if (!values.stream().allMatch(field.range()::contains)) {
      problem = "has the value " + Quantity.of(Collections.min(values)) + "; give radii above 0";
    }
    return Optional.ofNullable(problem).map(it -> field.name() + " " + it);
  }

  /** The unit of length that the text ends in, or else {@link Unit#NONE}. */
  public static Unit unitOf(String text) {
    String trimmed = TypedNumbers.trim(text);
    return Unit.named(trimmed.substring(startOfLastWord(trimmed)))
        .filter(unit -> unit.dimension() == Dimension.LENGTH)
        .orElse(Unit.NONE);
  }

  private static String withoutUnit(String text) {
    String trimmed = TypedNumbers.trim(text);
    return unitOf(text) == Unit.NONE ? text : trimmed.substring(0, startOfLastWord(trimmed));
  }

  private static int startOfLastWord(String text) {
    int start = text.length();
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** A usable list of lengths, in wavelengths. */
  public static List<Double> wavelengths(String text, double frequencyHz) {
    double size = unitOf(text).wavelengths(frequencyHz);
    return numbers(withoutUnit(text)).stream().map(it -> it * size).toList();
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
          decimalComma && word.matches("-?\\d+,\\d+") ? word.replace(',', '.') : word);
    } catch (NumberFormatException e) {
      boolean needsNoAdvice = e instanceof TypedNumbers.AmbiguousException || word.contains(";");
      String advice = needsNoAdvice ? "" : "; give numbers with spaces between them";
      throw new NumberFormatException(e.getMessage() + advice);
    }
  }

  public static String of(List<Double> values) {
    return values.stream().map(it -> Quantity.of(it).toString()).collect(Collectors.joining(" "));
  }

  public static String of(List<Double> numbers, Unit unit) {
    return of(numbers) + " " + unit.symbol();
  }

  /** The usual spelling; a text that is no profile stays as it is. */
  public static String tidy(String text) {
    Unit unit = unitOf(text);
    if (unit == Unit.NONE) {
      return problem(text).isEmpty() ? of(numbers(text)) : text;
    }
    try {
      return of(numbers(withoutUnit(text)), unit);
    } catch (NumberFormatException e) {
      return text;
    }
  }

  /** A spreadsheet's cells on one line. An empty cell, or a whole block, stays an error. */
  public static String ofCells(String cells) {
    String rows = cells.strip().replace('\t', ';');
    boolean block = rows.lines().anyMatch(row -> GAP.matcher(row.strip()).find());
    return tidy(rows.replaceAll("\\R", block ? " " + ROW_END + " " : ";"));
  }
}
