package org.ringarray.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ringarray.engine.math.Decibels;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.formats.io.Lines;
import org.ringarray.formats.table.ElementColumns.Scale;

/**
 * Amplitudes and phases of elements, from CSV or from cells pasted from a spreadsheet.
 *
 * @param fromOne whether the indices are of a kind that programs count from 1, as ports
 * @param passedOver the headings of the columns that were not read
 */
public record ElementTable(List<Entry> entries, boolean fromOne, List<String> passedOver) {
  public static final int LIMIT_MEGABYTES = 8;
  private static final int MOST_ROWS = 20_000;
  private static final double LARGEST = 1e6;

  /**
   * One row. What the table has no column for is empty.
   *
   * @param ring counted from 1; 0 is the centre horn
   * @param index as the table gives it
   * @param amplitude linear
   */
  public record Entry(
      int line,
      OptionalInt ring,
      OptionalInt index,
      OptionalDouble amplitude,
      OptionalDouble phaseDeg) {}

  public static ElementTable read(Path file) throws InputException {
    return read(new Lines(InputFiles.read(file, LIMIT_MEGABYTES, "an element table")));
  }

  public static ElementTable parse(String text) throws InputException {
    return read(new Lines(text));
  }

  private static ElementTable read(Lines lines) throws InputException {
    Optional<TextTable> headed = TextTable.withHeader(lines, ElementColumns::isHeader);
    if (headed.isEmpty()
        && lines.preview().stream().noneMatch(line -> line.text().matches(".*\\d.*"))) {
      throw new InputException("the table is empty: it has no rows of numbers");
    }
    TextTable table = headed.isPresent() ? headed.get() : TextTable.withoutHeader(lines);
    ElementColumns columns =
        headed.isPresent() ? ElementColumns.named(table) : ElementColumns.guessed(table);
    Scale scale = scale(table, columns);
    List<Entry> entries = new ArrayList<>();
    int[] used = columns.used();
    for (TableRow row = table.next(used); row != null; row = table.next(used)) {
      if (entries.size() == MOST_ROWS) {
        throw row.line().fault("the table has more than the limit of " + MOST_ROWS + " rows");
      }
      entries.add(
          new Entry(
              row.line().number(),
              whole(row, columns.ring()),
              whole(row, columns.index()),
              amplitude(row, columns.amplitude(), scale),
              phase(row, columns)));
    }
    if (entries.isEmpty()) {
      throw new InputException("the table has no amplitudes or phases");
    }
    return new ElementTable(List.copyOf(entries), columns.fromOne(), columns.passedOver(table));
  }

  /** A unit in the cells goes before that of the heading. */
  private static Scale scale(TextTable table, ElementColumns columns) {
    if (columns.amplitude() == ElementColumns.NONE) {
      return columns.scale();
    }
    List<String> units =
        table.preview().stream().map(row -> row.unit(columns.amplitude())).toList();
    if (units.contains("db")) {
      return Scale.DECIBELS;
    }
    boolean power = units.contains("w") || units.contains("mw");
    return power && columns.scale() != Scale.MILLIWATTS ? Scale.WATTS : columns.scale();
  }

  private static OptionalInt whole(TableRow row, int column) throws InputException {
    if (column == ElementColumns.NONE) {
      return OptionalInt.empty();
    }
    int label = ElementColumns.label(row, column);
    double number = label >= 0 ? label : row.number(column);
    if (number != Math.rint(number) || number < 0 || number > LARGEST) {
      throw row.fault(column, Excerpts.quote(row.text(column)) + " is not a whole number from 0");
    }
    return OptionalInt.of((int) number);
  }

  private static OptionalDouble amplitude(TableRow row, int column, Scale scale)
      throws InputException {
    if (column == ElementColumns.NONE) {
      return OptionalDouble.empty();
    }
    if (scale == Scale.DECIBELS) {
      return bounded(row, column, Decibels.toField(row.decibels(column)));
    }
    if (scale == Scale.WATTS || scale == Scale.MILLIWATTS) {
      String unit = row.unit(column);
      boolean milli = unit.isEmpty() ? scale == Scale.MILLIWATTS : unit.equals("mw");
      double watts = row.number(column, "w", "mw") / (milli ? 1000 : 1);
      if (watts < 0) {
        throw row.fault(
            column, "a power cannot be negative; if it is in dB, say so in the heading");
      }
      return bounded(row, column, Math.sqrt(watts));
    }
    boolean percent = scale == Scale.PERCENT || row.unit(column).equals("%");
    double amplitude = row.number(column, "%", "v") / (percent ? 100 : 1);
    if (amplitude < 0 && scale == Scale.UNSTATED) {
      throw row.fault(
          column,
          Excerpts.quote(row.text(column))
              + " is negative, so it may be in dB; name the column amplitude (dB) or amplitude (linear)");
    }
    return bounded(row, column, amplitude);
  }

  private static OptionalDouble phase(TableRow row, ElementColumns columns) throws InputException {
    return columns.phase() == ElementColumns.NONE
        ? OptionalDouble.empty()
        : bounded(row, columns.phase(), row.degrees(columns.phase(), columns.radians()));
  }

  private static OptionalDouble bounded(TableRow row, int column, double value)
      throws InputException {
    if (Math.abs(value) > LARGEST) {
      throw row.fault(column, Excerpts.quote(row.text(column)) + " is too large; check the unit");
    }
    return OptionalDouble.of(value);
  }
}
