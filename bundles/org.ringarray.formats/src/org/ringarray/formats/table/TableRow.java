package org.ringarray.formats.table;

import java.util.List;
import java.util.Locale;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.TypedNumbers;

/** A row of a {@link TextTable}. */
public final class TableRow {
  private final Line line;
  private final List<String> cells;
  private final List<String> header;
  private final DecimalMark mark;

  TableRow(Line line, List<String> cells, List<String> header, DecimalMark mark) {
    this.line = line;
    this.cells = cells;
    this.header = header;
    this.mark = mark;
  }

  public Line line() {
    return line;
  }

  public int size() {
    return cells.size();
  }

  /** "" beyond the end of the row. */
  public String text(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public boolean startsWithNumber(int column) {
    return TypedNumbers.lengthOfNumber(text(column)) > 0;
  }

  /** Whether a cell is meant as a number, even if a spreadsheet or a solver failed to give one. */
  boolean holdsValue(int column) {
    return startsWithNumber(column)
        || text(column).matches("(?i)#.+|n/?an?|[-+\u2212]?(inf|infinity|∞)");
  }

  /** What follows the number in a cell, in lower case, such as "db" or "°". */
  public String unit(int column) {
    String text = text(column);
    return TypedNumbers.trim(text.substring(TypedNumbers.lengthOfNumber(text)))
        .toLowerCase(Locale.ROOT);
  }

  /** The number in a cell, which may be followed by one of the units given in lower case. */
  public double number(int column, String... units) throws InputException {
    String text = text(column);
    if (text.isEmpty()) {
      throw fault(column, "the value is missing; fill it in, or remove the row");
    }
    boolean hasUnit = units.length > 0 && List.of(units).contains(unit(column));
    try {
      return mark.parse(hasUnit ? text.substring(0, TypedNumbers.lengthOfNumber(text)) : text);
    } catch (NumberFormatException e) {
      throw fault(column, e.getMessage());
    }
  }

  /** An angle in degrees, from a column in degrees or in radians. */
  public double degrees(int column, boolean radians) throws InputException {
    return radians || unit(column).equals("rad")
        ? Math.toDegrees(number(column, "rad"))
        : number(column, "deg", "°", "º");
  }

  /** A level in decibels, of which "-inf" is a null. */
  public double decibels(int column) throws InputException {
    String text = text(column);
    boolean infinite = !startsWithNumber(column) && text.matches("(?i)[-\u2212](inf|infinity|∞)");
    return infinite ? Double.NEGATIVE_INFINITY : number(column, "db", "dbi");
  }

  public InputException fault(int column, String reason) {
    return line.fault("column " + nameOf(column, header) + ": " + reason);
  }

  static String nameOf(int column, List<String> header) {
    boolean named = column < header.size() && !header.get(column).isEmpty();
    return named ? Excerpts.quote(header.get(column)) : Integer.toString(column + 1);
  }
}
