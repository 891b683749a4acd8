package org.ringarray.report.document;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.charts.paint.Typeface;
import org.ringarray.report.document.Pages.Style;

/** Sets a table on pages. A long one breaks between rows, and repeats its headings. */
final class PagedTable {
  private static final Style TITLE = new Style(13, true, Pages.THEME.foreground());
  private static final Style HEADING = new Style(11.5, true, Pages.THEME.muted());
  private static final double TEXT_SIZE = 12;
  private static final double PADDING_X = 6;
  private static final double PADDING_Y = 2;
  private static final double GAP = 5;

  /** A table up to this height is never split. */
  private static final double UNBROKEN_HEIGHT = 330;

  private static final double LEAST_START = 130;

  /** So many rows stay together with the notes. */
  private static final int LAST_ROWS = 3;

  private final Table table;
  private final double[] widths;

  PagedTable(Table table) {
    this.table = table;
    widths = IntStream.range(0, table.columns().size()).mapToDouble(this::naturalWidth).toArray();
    double total = Arrays.stream(widths).sum();
    if (total <= Document.WIDTH) {
      Arrays.setAll(widths, i -> widths[i] * Document.WIDTH / total);
    } else {
      narrowTheWidest();
    }
  }

  private double naturalWidth(int column) {
    double cells =
        table.rows().stream()
            .mapToDouble(row -> Typeface.width(row.get(column).text(), TEXT_SIZE))
            .max()
            .orElse(0);
    return indent(column)
        + PADDING_X
        + Math.max(cells, HEADING.width(table.columns().get(column).heading()));
  }

  /** Text keeps its distance from the numbers on its left. */
  private double indent(int column) {
    boolean afterNumbers =
        column > 0
            && table.columns().get(column - 1).numeric()
            && !table.columns().get(column).numeric();
    return afterNumbers ? 3 * PADDING_X : PADDING_X;
  }

  /** Narrow columns keep their width, and the others share the rest equally. */
  private void narrowTheWidest() {
    double[] sorted = Arrays.stream(widths).sorted().toArray();
    double room = Document.WIDTH;
    int kept = 0;
    while (kept < sorted.length - 1 && sorted[kept] <= room / (sorted.length - kept)) {
      room -= sorted[kept++];
    }
    double share = room / (sorted.length - kept);
    Arrays.setAll(widths, i -> Math.min(widths[i], share));
  }

  /** The height that must fit on the page where the table starts. */
  double leadHeight() {
    double whole = Pages.height(table.title(), TITLE, PADDING_X) + notesHeight() + GAP;
    whole += table.hasHeadings() ? height(headings(), cell -> HEADING) : 0;
    for (int i = 0; i < table.rows().size() && whole <= UNBROKEN_HEIGHT; i++) {
      whole += height(table.rows().get(i), PagedTable::style);
    }
    return whole <= UNBROKEN_HEIGHT ? whole : LEAST_START;
  }

  void set(Pages pages) {
    pages.paragraph(table.title(), TITLE, PADDING_X);
    head(pages);
    for (int i = 0; i < table.rows().size(); i++) {
      List<Cell> row = table.rows().get(i);
      int left = table.rows().size() - i;
      double needed = height(row, PagedTable::style) * (left == LAST_ROWS ? LAST_ROWS : 1);
      if (pages.makeRoom(left == LAST_ROWS ? needed + GAP + notesHeight() : needed)) {
        head(pages);
      }
      row(pages, row, PagedTable::style);
      pages.rule(0.8, Pages.THEME.grid());
    }
    pages.skip(GAP);
    pages.paragraph(notes(), Style.NOTE, PADDING_X);
  }

  private double notesHeight() {
    return Pages.height(notes(), Style.NOTE, PADDING_X);
  }

  private String notes() {
    return String.join(" ", table.notes());
  }

  private List<Cell> headings() {
    return table.columns().stream().map(column -> Cell.of(column.heading())).toList();
  }

  private void head(Pages pages) {
    if (table.hasHeadings()) {
      row(pages, headings(), cell -> HEADING);
    } else {
      pages.skip(PADDING_Y);
    }
    pages.rule(0.8, Pages.THEME.muted());
  }

  private static Style style(Cell cell) {
    boolean stressed = cell.status() != Cell.Status.PLAIN && cell.status() != Cell.Status.MUTED;
    return new Style(TEXT_SIZE, stressed, Pages.THEME.rgb(cell.status()));
  }

  private double height(List<Cell> row, Function<Cell, Style> styles) {
    double height = 0;
    for (int i = 0; i < widths.length; i++) {
      Style style = styles.apply(row.get(i));
      height = Math.max(height, lines(row, i, style).size() * style.lineHeight());
    }
    return height + 2 * PADDING_Y;
  }

  private List<String> lines(List<Cell> row, int column, Style style) {
    return style.lines(row.get(column).text(), widths[column] - indent(column) - PADDING_X);
  }

  private void row(Pages pages, List<Cell> row, Function<Cell, Style> styles) {
    double left = Pages.LEFT;
    for (int i = 0; i < widths.length; i++) {
      Style style = styles.apply(row.get(i));
      double top = pages.y() + PADDING_Y;
      for (String line : lines(row, i, style)) {
        boolean numeric = table.columns().get(i).numeric();
        pages.line(
            line,
            numeric ? left + widths[i] - PADDING_X - style.width(line) : left + indent(i),
            top,
            style);
        top += style.lineHeight();
      }
      left += widths[i];
    }
    pages.skip(height(row, styles));
  }
}
