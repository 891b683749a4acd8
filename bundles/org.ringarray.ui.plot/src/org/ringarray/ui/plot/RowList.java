package org.ringarray.ui.plot;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table.Column;
import org.ringarray.charts.TableText;
import org.ringarray.charts.Theme;
import org.ringarray.ui.VirtualRows;

/** A table in which rows can be selected. It fills only those in sight. */
public class RowList {
  private final Table table;
  private List<List<Cell>> rows = List.of();
  private boolean stale;

  /** The style is {@link SWT#SINGLE} or {@link SWT#MULTI}. */
  protected RowList(Composite parent, int style) {
    VirtualRows.hideFromThemes(parent.getDisplay());
    table = new Table(parent, style | SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows while it removes them.
          if (event.index >= 0 && event.index < rows.size()) {
            fill((TableItem) event.item, rows.get(event.index));
          }
        });
  }

  public final Table control() {
    return table;
  }

  /**
   * Greys the cells one by one, since the workbench's theme keeps resetting the list's own colour.
   */
  public final void setStale(boolean outOfDate) {
    if (stale != outOfDate) {
      stale = outOfDate;
      table.clearAll();
    }
  }

  /** Removes all rows too. */
  protected final void setColumns(List<Column> columns) {
    table.removeAll();
    List.of(table.getColumns()).forEach(TableColumn::dispose);
    for (Column column : columns) {
      new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT).setText(column.heading());
    }
  }

  protected final List<List<Cell>> rows() {
    return rows;
  }

  /** The selection stays. */
  protected final void setRows(List<List<Cell>> others) {
    rows = others;
    table.setItemCount(rows.size());
    table.clearAll();
  }

  private void fill(TableItem item, List<Cell> row) {
    Theme theme = SwtGraphics.themeOf(table);
    for (int i = 0; i < row.size(); i++) {
      Cell.Status status = stale ? Cell.Status.MUTED : row.get(i).status();
      item.setText(i, TableText.oneLine(row.get(i).text()));
      item.setForeground(
          i, status == Cell.Status.PLAIN ? null : SwtGraphics.color(theme.rgb(status)));
    }
  }
}
