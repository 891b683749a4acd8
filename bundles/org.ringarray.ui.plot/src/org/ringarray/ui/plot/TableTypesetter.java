package org.ringarray.ui.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableText;

/** Breaks tables into lines of text. Each line has its own tab stops, which align its numbers. */
final class TableTypesetter {
  private static final int LEAST_GAP = 9;
  private static final int WIDEST_GAP = 28;
  private static final int LEAST_ROOM = 120;
  private static final int LEAST_COLUMN = 100;

  /** Below this width all rows are small, so that they do not change size as digits come and go. */
  private static final int NARROW = 420;

  /** How a line is set. */
  enum Face {
    TITLE,
    NORMAL,
    SMALL
  }

  /** The cells of a line, and the pixel at which each starts. */
  record Line(List<Cell> cells, int[] starts, Face face, boolean shaded) {
    /** An indent would not do: whether tab stops count from it depends on the platform. */
    Line afterTab() {
      return new Line(
          Stream.concat(Stream.of(Cell.EMPTY), cells.stream()).toList(),
          IntStream.concat(IntStream.of(0), Arrays.stream(starts).map(start -> start + 1))
              .toArray(),
          face,
          shaded);
    }

    String text() {
      return String.join("\t", cells.stream().map(Cell::text).toList());
    }
  }

  private final TextWidths textWidths;
  private final int room;
  private final List<Line> lines = new ArrayList<>();
  private int preferredWidth;

  TableTypesetter(List<Table> tables, TextWidths textWidths, int room) {
    this.textWidths = textWidths;
    this.room = Math.max(LEAST_ROOM, room);
    for (Table table : tables) {
      if (!lines.isEmpty()) {
        addLine(Cell.EMPTY, Face.NORMAL);
      }
      addParagraph(table.title(), Cell.Status.PLAIN, Face.TITLE);
      addRows(table);
      table.notes().forEach(note -> addParagraph(note, Cell.Status.MUTED, Face.SMALL));
    }
  }

  List<Line> lines() {
    return lines;
  }

  /** The width that the widest table needs in the full-size font. */
  int preferredWidth() {
    return preferredWidth;
  }

  private void addRows(Table table) {
    List<List<Cell>> rows = new ArrayList<>();
    if (table.hasHeadings()) {
      rows.add(table.columns().stream().map(c -> cell(c.heading(), Cell.Status.MUTED)).toList());
    }
    for (List<Cell> row : table.rows()) {
      rows.add(row.stream().map(cell -> cell(cell.text(), cell.status())).toList());
    }
    int gaps = Math.max(1, table.columns().size() - 1);
    int needed = Arrays.stream(columnWidths(table, rows, Face.NORMAL)).sum() + gaps * LEAST_GAP;
    preferredWidth = Math.max(preferredWidth, needed);
    Face face = needed > room || room < NARROW ? Face.SMALL : Face.NORMAL;
    int[] widths = columnWidths(table, rows, face);
    narrow(widths, table, rows, face, room - gaps * LEAST_GAP);
    int gap =
        Math.max(LEAST_GAP, Math.min(WIDEST_GAP, (room - Arrays.stream(widths).sum()) / gaps));
    for (int r = 0; r < rows.size(); r++) {
      List<Cell> row = rows.get(r);
      List<List<String>> parts =
          IntStream.range(0, widths.length)
              .mapToObj(c -> wrapped(row.get(c).text(), face, widths[c]))
              .toList();
      for (int i = 0; i < parts.stream().mapToInt(List::size).max().orElse(1); i++) {
        List<Cell> cells = new ArrayList<>();
        int[] starts = new int[widths.length];
        for (int c = 0, left = 0; c < starts.length; left += widths[c++] + gap) {
          String text = i < parts.get(c).size() ? parts.get(c).get(i) : "";
          cells.add(cell(text, row.get(c).status()));
          starts[c] =
              left
                  + (table.columns().get(c).numeric()
                      ? widths[c] - textWidths.width(text, face)
                      : 0);
        }
        Line line = new Line(cells, starts, face, r % 2 != 0);
        lines.add(table.columns().get(0).numeric() ? line.afterTab() : line);
      }
    }
  }

  /**
   * Takes what is too much from the widest columns of text, whose cells then go on in a next line.
   */
  private void narrow(int[] widths, Table table, List<List<Cell>> rows, Face face, int available) {
    int[] own = widths.clone();
    for (int cap = Arrays.stream(own).max().orElse(0);
        cap >= LEAST_COLUMN && Arrays.stream(widths).sum() > available;
        cap -= 4) {
      int most = cap;
      Arrays.setAll(
          widths, c -> table.columns().get(c).numeric() ? own[c] : Math.min(own[c], most));
    }
    for (int c = 0; c < widths.length; c++) {
      for (int r = 0; widths[c] < own[c] && r < rows.size(); r++) {
        for (String word : rows.get(r).get(c).text().split(" ")) {
          widths[c] = Math.max(widths[c], textWidths.width(word, face));
        }
      }
    }
  }

  private int[] columnWidths(Table table, List<List<Cell>> rows, Face face) {
    int[] widths = new int[table.columns().size()];
    for (List<Cell> row : rows) {
      Arrays.setAll(widths, c -> Math.max(widths[c], textWidths.width(row.get(c).text(), face)));
    }
    return widths;
  }

  private void addParagraph(String text, Cell.Status status, Face face) {
    if (!text.isEmpty()) {
      wrapped(TableText.oneLine(text), face, room)
          .forEach(line -> addLine(cell(line, status), face));
    }
  }

  /** Breaks the lines here, since the widget's own wrapping would break the rows anywhere. */
  private List<String> wrapped(String text, Face face, int width) {
    if (textWidths.width(text, face) <= width) {
      return List.of(text);
    }
    List<String> parts = new ArrayList<>();
    List<String> words = new ArrayList<>();
    int used = 0;
    for (String word : text.split(" ")) {
      if (!words.isEmpty() && used + textWidths.width(word, face) > width) {
        parts.add(String.join(" ", words));
        words.clear();
        used = 0;
      }
      words.add(word);
      used += textWidths.width(word + " ", face);
    }
    parts.add(String.join(" ", words));
    return parts;
  }

  private void addLine(Cell only, Face face) {
    lines.add(new Line(List.of(only), new int[] {0}, face, false));
  }

  private static Cell cell(String text, Cell.Status status) {
    return Cell.of(TableText.oneLine(text)).as(status);
  }
}
