package org.ringarray.ui.git;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table.Column;
import org.ringarray.git.Commit;
import org.ringarray.operations.git.Revision;
import org.ringarray.report.content.HistoryContent;
import org.ringarray.ui.plot.RowList;

/** The history's table. */
final class RevisionList extends RowList {
  private static final int PADDING = 14;
  private static final double BOLD_HEADING = 1.2;
  private static final int ROWS_MEASURED = 30;
  private static final int WIDEST_TEXT = 190;
  private static final int WIDEST_LAST_COLUMN = 900;

  private List<Column> columns = List.of();

  RevisionList(Composite parent) {
    super(parent, SWT.MULTI);
    show(List.of(), List.of());
  }

  /** The indices of the selected rows, newest first. */
  int[] selection() {
    return IntStream.of(control().getSelectionIndices()).sorted().toArray();
  }

  /** The selection stays. */
  void show(List<Commit> commits, List<Revision> revisions) {
    List<List<Cell>> old = rows();
    var table = HistoryContent.table(commits, revisions);
    boolean otherColumns = !columns.equals(table.columns());
    int[] selected = selection();
    if (otherColumns) {
      columns = table.columns();
      setColumns(columns);
    }
    setRows(table.rows());
    if (otherColumns) {
      control().select(selected);
    }
    if (otherColumns || !measured(old).equals(measured(rows()))) {
      fitColumns();
    }
  }

  private static List<List<Cell>> measured(List<List<Cell>> rows) {
    return rows.subList(0, Math.min(rows.size(), ROWS_MEASURED));
  }

  private void fitColumns() {
    Table table = control();
    GC gc = new GC(table);
    try {
      for (int i = 0; i < table.getColumnCount(); i++) {
        TableColumn column = table.getColumn(i);
        int width = (int) (BOLD_HEADING * gc.stringExtent(column.getText()).x);
        for (List<Cell> row : measured(rows())) {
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
