package org.ringarray.ui.git;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ringarray.charts.Cell;
import org.ringarray.charts.TableText;
import org.ringarray.charts.Theme;
import org.ringarray.git.Commit;
import org.ringarray.operations.git.Revision;
import org.ringarray.report.content.HistoryContent;
import org.ringarray.ui.VirtualRows;
import org.ringarray.ui.plot.SwtGraphics;

/** The history's table, in which rows can be selected. It fills only those in sight. */
final class RevisionList {
  private static final int PADDING = 14;
  private static final double BOLD_HEADING = 1.2;
  private static final int ROWS_MEASURED = 30;
  private static final int WIDEST_TEXT = 190;
  private static final int WIDEST_LAST_COLUMN = 900;

  private final Table table;
  private List<List<Cell>> rows = List.of();

  RevisionList(Composite parent) {
    VirtualRows.hideFromThemes(parent.getDisplay());

    table = new Table(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    for (var column : HistoryContent.table(List.of(), List.of()).columns()) {
      new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT).setText(column.heading());
    }
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows while it removes them.
          if (event.index >= 0 && event.index < rows.size()) {
            fill((TableItem) event.item, rows.get(event.index));
          }
        });
    fitColumns();
  }

  Table control() {
    return table;
  }

  /** The indices of the selected rows, newest first. */
  int[] selection() {
    return IntStream.of(table.getSelectionIndices()).sorted().toArray();
  }

  /** The selection stays. */
  void show(List<Commit> commits, List<Revision> revisions) {
    List<List<Cell>> old = rows;
    rows = HistoryContent.table(commits, revisions).rows();
    table.setItemCount(rows.size());
    table.clearAll();
    if (!measured(old).equals(measured(rows))) {
      fitColumns();
    }
  }

  private static List<List<Cell>> measured(List<List<Cell>> rows) {
    return rows.subList(0, Math.min(rows.size(), ROWS_MEASURED));
  }

  private void fill(TableItem item, List<Cell> row) {
    Theme theme = SwtGraphics.themeOf(table);
    for (int i = 0; i < row.size(); i++) {
      Cell cell = row.get(i);
      item.setText(i, TableText.oneLine(cell.text()));
      item.setForeground(
          i,
          cell.status() == Cell.Status.PLAIN ? null : SwtGraphics.color(theme.rgb(cell.status())));
    }
  }

  private void fitColumns() {
    GC gc = new GC(table);
    try {
      for (int i = 0; i < table.getColumnCount(); i++) {
        TableColumn column = table.getColumn(i);
        int width = (int) (BOLD_HEADING * gc.stringExtent(column.getText()).x);
        for (List<Cell> row : measured(rows)) {
          width = Math.max(width, gc.stringExtent(row.get(i).text()).x);
        }
        column.setWidth(
            PADDING
                + Math.min(
                    width, i + 1 < table.getColumnCount() ? WIDEST_TEXT : WIDEST_LAST_COLUMN));
      }
    } finally {
      gc.dispose();
    }
  }
}
