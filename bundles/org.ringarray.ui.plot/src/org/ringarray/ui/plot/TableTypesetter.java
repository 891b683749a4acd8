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
    int gap =
        Math.max(LEAST_GAP, Math.min(WIDEST_GAP, (room - Arrays.stream(widths).sum()) / gaps));
    for (int r = 0; r < rows.size(); r++) {
      int[] starts = new int[widths.length];
      for (int c = 0, left = 0; c < starts.length; left += widths[c++] + gap) {
        boolean right = table.columns().get(c).numeric();
        starts[c] =
            left + (right ? widths[c] - textWidths.width(rows.get(r).get(c).text(), face) : 0);
      }
      Line line = new Line(rows.get(r), starts, face, r % 2 != 0);
      lines.add(table.columns().get(0).numeric() ? line.afterTab() : line);
    }
  }

  private int[] columnWidths(Table table, List<List<Cell>> rows, Face face) {
    int[] widths = new int[table.columns().size()];
    for (List<Cell> row : rows) {
      Arrays.setAll(widths, c -> Math.max(widths[c], textWidths.width(row.get(c).text(), face)));
    }
    return widths;
  }

  /** Breaks the lines here, since the widget's own wrapping would break the rows too. */
  private void addParagraph(String text, Cell.Status status, Face face) {
    List<String> words = new ArrayList<>();
    int used = 0;
    for (String word : TableText.oneLine(text).split(" ")) {
      if (!words.isEmpty() && used + textWidths.width(word, face) > room) {
        addLine(cell(String.join(" ", words), status), face);
        words.clear();
        used = 0;
      }
      words.add(word);
      used += textWidths.width(word + " ", face);
    }
    if (!text.isEmpty()) {
      addLine(cell(String.join(" ", words), status), face);
    }
  }

  private void addLine(Cell only, Face face) {
    lines.add(new Line(List.of(only), new int[] {0}, face, false));
  }

  private static Cell cell(String text, Cell.Status status) {
    return Cell.of(TableText.oneLine(text)).as(status);
  }
}
