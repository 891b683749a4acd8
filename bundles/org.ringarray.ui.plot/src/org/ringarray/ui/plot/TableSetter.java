package org.ringarray.ui.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.ringarray.report.chart.Cell;
import org.ringarray.report.chart.Table;
import org.ringarray.report.chart.TableText;
import org.ringarray.report.chart.Theme;
import org.ringarray.report.chart.Tone;

/** Sets tables into a text widget. Each line has its own tab stops, which align its numbers. */
final class TableSetter {
  private static final int LEAST_GAP = 9;
  private static final int WIDEST_GAP = 28;
  private static final int TABLE_SPACING = 10;
  private static final int LEAST_ROOM = 120;

  /** Below this width all rows are small, so that they do not change size as digits come and go. */
  private static final int NARROW = 420;

  private final StyledText widget;
  private final Theme theme;
  private final boolean stale;
  private final int room;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();

  /** Null, or the smaller font of a table that would not fit. */
  private Font rowFont;

  private record Line(int indent, int[] tabStops, int spaceAbove, boolean shaded) {}

  TableSetter(StyledText widget, Theme theme, boolean stale, int room) {
    this.widget = widget;
    this.theme = theme;
    this.stale = stale;
    this.room = Math.max(LEAST_ROOM, room);
  }

  /** Returns the width that the widest table needs in the full-size font. */
  int set(List<Table> tables) {
    GC gc = new GC(widget);
    int widest = 0;
    for (Table table : tables) {
      widest = Math.max(widest, add(table, gc));
    }
    gc.dispose();

    // Under GTK each new background reloads a style sheet.
    if (!widget.getBackground().equals(SwtGraphics.color(theme.background()))) {
      widget.setBackground(SwtGraphics.color(theme.background()));
    }
    widget.setText(text.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      widget.setLineIndent(i, 1, line.indent());
      widget.setLineTabStops(i, 1, line.tabStops());
      if (i > 0 && line.spaceAbove() > 0) {
        widget.setLineVerticalIndent(i, line.spaceAbove());
      }
      if (line.shaded()) {
        widget.setLineBackground(i, 1, SwtGraphics.color(theme.tint(Tone.GREY, 0.1)));
      }
    }
    return widest;
  }

  private int add(Table table, GC gc) {
    addParagraph(table.title(), Cell.Status.PLAIN, SWT.BOLD, TABLE_SPACING);
    List<List<Cell>> rows = new ArrayList<>(table.rows());
    if (table.hasHeadings()) {
      rows.add(
          0,
          table.columns().stream().map(c -> Cell.of(c.heading()).as(Cell.Status.MUTED)).toList());
    }
    gc.setFont(widget.getFont());
    int[][] widths = widths(rows, gc);
    int needed = Arrays.stream(widest(widths)).map(width -> width + LEAST_GAP).sum() - LEAST_GAP;
    if (needed > room || room < NARROW) {
      rowFont = SwtGraphics.smallFont(widget);
      gc.setFont(rowFont);
      widths = widths(rows, gc);
    }
    int[] columnWidths = widest(widths);
    int spare = (room - Arrays.stream(columnWidths).sum()) / Math.max(1, columnWidths.length - 1);
    int gap = Math.max(LEAST_GAP, Math.min(WIDEST_GAP, spare));
    for (int r = 0; r < widths.length; r++) {
      int[] starts = new int[columnWidths.length];
      for (int c = 0, left = 0; c < starts.length; left += columnWidths[c++] + gap) {
        boolean right = table.columns().get(c).numeric();
        starts[c] = right ? left + columnWidths[c] - widths[r][c] : left;
      }
      addRow(rows.get(r), starts, r % 2 == 1);
    }
    rowFont = null;
    table.notes().forEach(note -> addParagraph(note, Cell.Status.MUTED, SWT.NORMAL, 3));
    return needed;
  }

  private static int[][] widths(List<List<Cell>> rows, GC gc) {
    return rows.stream()
        .map(row -> row.stream().mapToInt(cell -> gc.stringExtent(line(cell)).x).toArray())
        .toArray(int[][]::new);
  }

  private static int[] widest(int[][] widths) {
    int[] columns = new int[widths.length == 0 ? 0 : widths[0].length];
    for (int[] row : widths) {
      Arrays.setAll(columns, c -> Math.max(columns[c], row[c]));
    }
    return columns;
  }

  private void addRow(List<Cell> cells, int[] starts, boolean shaded) {
    // Tab stops count from the indent.
    int[] stops = Arrays.stream(starts).skip(1).map(start -> start - starts[0]).toArray();
    startLine(new Line(starts[0], stops.length == 0 ? null : stops, 0, shaded));
    for (int c = 0; c < cells.size(); c++) {
      text.append(c == 0 ? "" : "\t");
      append(line(cells.get(c)), cells.get(c).status(), SWT.NORMAL);
    }
  }

  /** Breaks the lines here, since the widget's own wrapping would break the rows too. */
  private void addParagraph(String words, Cell.Status status, int fontStyle, int spaceAbove) {
    if (words.isEmpty()) {
      return;
    }
    TextLayout layout = new TextLayout(widget.getDisplay());
    layout.setFont(widget.getFont());
    layout.setWidth(fontStyle == SWT.BOLD ? room * 7 / 8 : room);
    layout.setText(words);
    int[] offsets = layout.getLineOffsets();
    layout.dispose();
    for (int i = 1; i < offsets.length; i++) {
      startLine(new Line(0, null, i == 1 ? spaceAbove : 0, false));
      append(words.substring(offsets[i - 1], offsets[i]).strip(), status, fontStyle);
    }
  }

  private void startLine(Line line) {
    text.append(lines.isEmpty() ? "" : "\n");
    lines.add(line);
  }

  private void append(String words, Cell.Status status, int fontStyle) {
    int rgb = stale ? theme.tint(Tone.GREY, 0.8) : theme.rgb(status);
    StyleRange style =
        new StyleRange(text.length(), words.length(), SwtGraphics.color(rgb), null, fontStyle);
    style.font = rowFont;
    styles.add(style);
    text.append(words);
  }

  private static String line(Cell cell) {
    return TableText.oneLine(cell.text());
  }
}
