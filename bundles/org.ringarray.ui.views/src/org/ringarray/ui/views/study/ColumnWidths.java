package org.ringarray.ui.views.study;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.TableColumn;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;

/**
 * Fits a list's columns to its width. Headings give way and cells never do: from the left, they
 * first lose their unit and then their end, and keep both in a tool tip.
 */
final class ColumnWidths {
  private static final int PADDING = 15;

  /** The rows that decide the width of the columns. */
  private static final int MEASURED_ROWS = 200;

  /** A column that is wider than this share is a sentence, to scroll to. */
  private static final double MOST_SHARE = 0.45;

  private final org.eclipse.swt.widgets.Table widget;
  private final List<String> headings;
  private final int[] ofCells;
  private final int[] whole;
  private final int[] withoutUnit;

  ColumnWidths(org.eclipse.swt.widgets.Table widget, Table table) {
    this.widget = widget;
    headings = table.columns().stream().map(Table.Column::heading).toList();
    ofCells = new int[headings.size()];
    whole = new int[headings.size()];
    withoutUnit = new int[headings.size()];
    GC gc = new GC(widget);
    for (int c = 0; c < headings.size(); c++) {
      ofCells[c] = width(gc, "Mm…");
      for (List<Cell> row : table.rows().subList(0, Math.min(MEASURED_ROWS, table.rows().size()))) {
        ofCells[c] = Math.max(ofCells[c], width(gc, row.get(c).text()));
      }
      whole[c] = Math.max(ofCells[c], width(gc, headings.get(c)));
      withoutUnit[c] = Math.max(ofCells[c], width(gc, bare(headings.get(c))));
    }
    gc.dispose();
  }

  /** The width at which nothing gives way. */
  int wanted() {
    return IntStream.of(whole).sum();
  }

  void fit() {
    int room = widget.getClientArea().width;
    int[] widths = whole.clone();
    int excess = wanted() - room;
    for (int cells : ofCells) {
      excess -= Math.max(0, cells - (int) (MOST_SHARE * room));
    }
    for (int[] least : List.of(withoutUnit, ofCells)) {
      for (int c = 0; c < widths.length && excess > 0; c++) {
        int cut =
            least == withoutUnit ? widths[c] - least[c] : Math.min(excess, widths[c] - least[c]);
        widths[c] -= cut;
        excess -= cut;
      }
    }
    for (int c = 0; c < widths.length; c++) {
      TableColumn column = widget.getColumn(c);
      column.setText(widths[c] < whole[c] ? bare(headings.get(c)) : headings.get(c));
      column.setToolTipText(headings.get(c));
      column.setWidth(widths[c]);
    }
  }

  private static String bare(String heading) {
    return heading.replaceFirst(" \\(.*\\)$", "");
  }

  private static int width(GC gc, String text) {
    return gc.stringExtent(text).x + PADDING;
  }
}
