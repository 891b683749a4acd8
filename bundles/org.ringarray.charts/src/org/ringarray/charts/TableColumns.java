package org.ringarray.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Builds a table with a row for each item, column by column: each heading beside its cells. */
public final class TableColumns<T> {
  private final Table.Builder table;
  private final List<T> items;
  private final List<Function<T, Cell>> cells = new ArrayList<>();

  private TableColumns(String title, List<T> items) {
    table = Table.builder(title);
    this.items = List.copyOf(items);
  }

  public static <T> TableColumns<T> of(String title, List<T> items) {
    return new TableColumns<>(title, items);
  }

  /** For rows that are known by their index. */
  public static TableColumns<Integer> of(String title, int rows) {
    return of(title, IntStream.range(0, rows).boxed().toList());
  }

  public TableColumns<T> text(String heading, Function<T, String> text) {
    return styledText(heading, text.andThen(Cell::of));
  }

  public TableColumns<T> styledText(String heading, Function<T, Cell> cell) {
    table.text(heading);
    cells.add(cell);
    return this;
  }

  public TableColumns<T> number(String heading, int decimals, ToDoubleFunction<T> value) {
    return number(heading, item -> Cell.of(value.applyAsDouble(item), decimals));
  }

  public TableColumns<T> number(String heading, Function<T, Cell> cell) {
    table.number(heading);
    cells.add(cell);
    return this;
  }

  public TableColumns<T> note(String sentence) {
    table.note(sentence);
    return this;
  }

  public Table build() {
    Table head = table.build();
    List<List<Cell>> rows = items.stream().map(this::row).toList();
    return new Table(head.title(), head.columns(), rows, head.notes());
  }

  private List<Cell> row(T item) {
    return cells.stream().map(cell -> cell.apply(item)).toList();
  }
}
