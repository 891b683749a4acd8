package org.ringarray.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Rows of cells under headings, for the terminal, a view, a report or a CSV file.
 *
 * @param notes sentences to print below it
 */
public record Table(String title, List<Column> columns, List<List<Cell>> rows, List<String> notes) {

  /** A numeric column is aligned to the right. */
  public record Column(String heading, boolean numeric) {}

  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().map(List::copyOf).toList();
    notes = List.copyOf(notes);
    for (List<Cell> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException(
            title + " has " + columns.size() + " columns, but a row of " + row.size());
      }
    }
  }

  public static Builder builder(String title) {
    return new Builder(title);
  }

  /** Whether any column has a heading; a list of names and values needs none. */
  public boolean hasHeadings() {
    return columns.stream().anyMatch(column -> !column.heading().isEmpty());
  }

  /** Collects columns, rows and notes. */
  public static final class Builder {
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Builder(String title) {
      this.title = title;
    }

    /** Adds columns of text. */
    public Builder text(String... headings) {
      Arrays.stream(headings).forEach(heading -> columns.add(new Column(heading, false)));
      return this;
    }

    /** Adds columns of numbers. */
    public Builder number(String... headings) {
      Arrays.stream(headings).forEach(heading -> columns.add(new Column(heading, true)));
      return this;
    }

    public Builder row(Cell... cells) {
      return row(List.of(cells));
    }

    /** Adds a row that starts with a name. */
    public Builder row(String name, Cell... cells) {
      return row(Stream.concat(Stream.of(Cell.of(name)), Stream.of(cells)).toList());
    }

    public Builder row(String name, String text) {
      return row(name, Cell.of(text));
    }

    /** Adds a row that starts with a name, and has a cell for each of the things compared. */
    public <T> Builder row(String name, List<T> compared, Function<T, Cell> cell) {
      return row(name, compared.stream().map(cell).toArray(Cell[]::new));
    }

    public Builder row(List<Cell> cells) {
      rows.add(cells);
      return this;
    }

    public Builder note(String sentence) {
      notes.add(sentence);
      return this;
    }

    public Table build() {
      return new Table(title, columns, rows, notes);
    }
  }
}
