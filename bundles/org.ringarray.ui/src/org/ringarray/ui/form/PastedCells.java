package org.ringarray.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.formats.io.InputException;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.ElementEdits;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.report.content.Wording;

/**
 * Cells without headings, laid over the element table from the selected cell on, as a spreadsheet
 * does. A blank cell resets its value.
 */
record PastedCells(List<List<String>> rows) {
  /** The table shows levels to two decimals, and amplitudes are often given to as few. */
  private static final double AMPLITUDE_TOLERANCE = 0.01;

  /** Empty for a table with headings, which says itself where its values go. */
  static Optional<PastedCells> of(String text) {
    List<List<String>> rows =
        text.lines()
            .map(line -> Stream.of(line.split("\t", -1)).map(String::strip).toList())
            .toList();
    boolean headed =
        rows.stream()
            .flatMap(List::stream)
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .map(cell -> !cell.matches("(?i)off|[-+−–]?[.,]?\\d.*"))
            .orElse(true);
    return headed ? Optional.empty() : Optional.of(new PastedCells(rows));
  }

  int width() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /**
   * Checks every cell, and returns the edit. A single row fills all selected ones.
   *
   * @param tell gets a sentence on where the cells went
   */
  Consumer<AntennaSystem> at(
      int ring, int count, int[] selected, ElementColumn first, Consumer<String> tell)
      throws InputException {
    int top = IntStream.of(selected).min().orElseThrow();
    if (top + rows.size() > count) {
      throw new InputException(
          rows.size()
              + " rows do not fit from element "
              + top
              + " on, since the last is "
              + (count - 1)
              + "; select a cell further up, or copy fewer rows");
    }
    int[] targets = rows.size() == 1 ? selected : IntStream.range(top, top + rows.size()).toArray();
    List<ElementColumn> columns = columnsFrom(first);
    List<List<String>> values = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      values.add(checked(row, columns));
    }
    return system -> {
      for (int i = 0; i < targets.length; i++) {
        List<String> row = values.get(i % values.size());
        // From the right, so that an amplitude overrules its own level in dB.
        for (int c = row.size() - 1; c >= 0; c--) {
          ElementEdits.set(system, ring, targets[i], columns.get(c).attribute(), row.get(c));
        }
      }
      tell.accept(
          "Pasted "
              + columns.stream().map(ElementColumn::heading).collect(Collectors.joining(", "))
              + " of "
              + Wording.count(targets.length, "element")
              + ", from No. "
              + top
              + ".");
    };
  }

  /** Amplitude and dB are one value, so a second column beside either is the phase. */
  private List<ElementColumn> columnsFrom(ElementColumn first) throws InputException {
    List<ElementColumn> all = List.of(ElementColumn.values());
    if (first.ordinal() + width() > all.size()) {
      throw new InputException(
          width()
              + " columns do not fit from "
              + first.heading()
              + " on; select a cell further left, or copy the columns with their headings");
    }
    return width() == 1 ? List.of(first) : width() == 2 ? List.of(first, ElementColumn.PHASE) : all;
  }

  private List<String> checked(int row, List<ElementColumn> columns) throws InputException {
    List<String> values = new ArrayList<>();
    for (String cell : rows.get(row)) {
      ElementColumn column = columns.get(values.size());
      String value = column.toStored(cell);
      Optional<String> problem =
          column == ElementColumn.LEVEL && value.equals(cell)
              ? Dimension.LEVEL
                  .problemWith(Quantity.valueOf(cell))
                  .or(() -> Optional.of(cell + " dB is out of range"))
              : Values.problem(Quantity.valueOf(value), Field.of(column.attribute()));
      if (!cell.isEmpty() && problem.isPresent()) {
        throw new InputException(row + 1, problem.get());
      }
      values.add(value);
    }
    if (values.size() == ElementColumn.values().length && !agree(values.get(0), values.get(1))) {
      throw new InputException(
          row + 1,
          "the cells for Amplitude and dB disagree; if the first is an index, copy the headings too");
    }
    return values;
  }

  private static boolean agree(String amplitude, String ofLevel) {
    return Math.abs(size(amplitude) - size(ofLevel))
        <= AMPLITUDE_TOLERANCE * Math.max(1, size(amplitude));
  }

  private static double size(String amplitude) {
    return amplitude.isEmpty() ? 1 : Math.abs(Quantity.valueOf(amplitude).value());
  }
}
