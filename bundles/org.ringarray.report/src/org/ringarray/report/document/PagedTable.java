package org.ringarray.report.document;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.charts.paint.Typeface;
import org.ringarray.report.document.Pages.Style;

/** Sets a table on pages. A long one breaks between rows, and repeats its headings. */
final class PagedTable {
  static final Style TITLE = new Style(13, true, Pages.THEME.foreground());
  private static final Style HEADING = new Style(11.5, true, Pages.THEME.muted());
  private static final double TEXT_SIZE = 12;
  private static final double PADDING_X = 6;
  private static final double PADDING_Y = 2;
  private static final double GAP = 5;

  /** A table up to this height is never split. */
  private static final double UNBROKEN_HEIGHT = 330;

  private static final double LEAST_START = 130;

  /** A higher row, such as a long note, may run on to the next page. */
  private static final double UNBROKEN_ROW = 70;

  /** So many rows stay together with the notes. */
  private static final int LAST_ROWS = 3;

  private final Table table;
  private final double[] widths;

  PagedTable(Table table) {
    this.table = table;
    widths = new double[table.columns().size()];
    Arrays.setAll(widths, i -> naturalWidth(i, Stream.of(table.columns().get(i).heading())));
    if (Arrays.stream(widths).sum() > Document.WIDTH) {
      // Headings wrap before cells do.
      Arrays.setAll(
          widths, i -> naturalWidth(i, Stream.of(table.columns().get(i).heading().split(" "))));
    }
    double total = Arrays.stream(widths).sum();
    if (total <= Document.WIDTH) {
      Arrays.setAll(widths, i -> widths[i] * Document.WIDTH / total);
    } else {
      narrowTheWidest();
    }
  }

  private double naturalWidth(int column, Stream<String> headingLines) {
    double cells =
        table.rows().stream()
            .mapToDouble(row -> Typeface.width(row.get(column).text(), TEXT_SIZE))
            .max()
            .orElse(0);
    return indent(column)
        + PADDING_X
        + Math.max(cells, headingLines.mapToDouble(HEADING::width).max().orElse(0));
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
      needed += left == LAST_ROWS ? GAP + notesHeight() : 0;
      if (pages.makeRoom(height(row, PagedTable::style) > UNBROKEN_ROW ? UNBROKEN_ROW : needed)) {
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
    List<List<String>> cells =
        IntStream.range(0, widths.length)
            .mapToObj(i -> lines(row, i, styles.apply(row.get(i))))
            .toList();
    int count = cells.stream().mapToInt(List::size).max().orElse(0);
    pages.skip(PADDING_Y);
    for (int line = 0; line < count; line++) {
      double lineHeight = styles.apply(row.get(0)).lineHeight();
      pages.makeRoom(lineHeight);
      double left = Pages.LEFT;
      for (int i = 0; i < widths.length; i++) {
        if (line < cells.get(i).size()) {
          String text = cells.get(i).get(line);
          Style style = styles.apply(row.get(i));
          boolean numeric = table.columns().get(i).numeric();
          double x = numeric ? widths[i] - PADDING_X - style.width(text) : indent(i);
          pages.line(text, left + x, pages.y(), style);
        }
        left += widths[i];
      }
      pages.skip(lineHeight);
    }
    pages.skip(PADDING_Y);
  }
}
