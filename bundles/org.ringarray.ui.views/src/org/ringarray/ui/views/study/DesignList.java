package org.ringarray.ui.views.study;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.ui.VirtualRows;
import org.ringarray.ui.plot.SwtGraphics;

/** The designs that a study offers, one to a row. A click or the Enter key chooses one. */
final class DesignList {
  private final org.eclipse.swt.widgets.Table widget;
  private Table table;
  private boolean stale;
  private ColumnWidths widths;

  DesignList(Composite parent, IntConsumer chosen) {
    VirtualRows.hideFromThemes(parent.getDisplay());

    widget = new org.eclipse.swt.widgets.Table(parent, SWT.FULL_SELECTION | SWT.VIRTUAL);
    widget.setHeaderVisible(true);
    widget.setFont(SwtGraphics.smallFont(parent));
    widget.addListener(
        SWT.Resize,
        event -> {
          if (widths != null) {
            widths.fit();
          }
        });

    widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    // Not on selection, since GTK selects a row when the Tab key merely passes through.
    widget.addListener(SWT.DefaultSelection, event -> chosen.accept(widget.getSelectionIndex()));
    widget.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && widget.getItem(new Point(event.x, event.y)) != null) {
            chosen.accept(widget.getSelectionIndex());
          }
        });
  }

  Control control() {
    return widget;
  }

  /** Returns the width that all columns need. */
  int show(Table other) {
    widget.setRedraw(false);
    widths = null;
    widget.removeAll();
    List.of(widget.getColumns()).forEach(TableColumn::dispose);
    table = other;
    for (Table.Column described : table.columns()) {
      new TableColumn(widget, described.numeric() ? SWT.RIGHT : SWT.LEFT)
          .setText(described.heading());
    }
    widths = new ColumnWidths(widget, table);
    widths.fit();
    widget.setItemCount(table.rows().size());
    widget.setRedraw(true);
    return widths.wanted();
  }

  /**
   * Greys the cells one by one, since the workbench's theme keeps resetting the list's own colour.
   */
  void setStale(boolean outOfDate) {
    if (stale != outOfDate) {
      stale = outOfDate;
      widget.clearAll();
    }
  }

  void select(int row) {
    widget.setSelection(row);
  }

  private void fill(TableItem item, int row) {
    // GTK also asks for rows that it is just removing.
    List<Cell> cells = row < 0 ? List.of() : table.rows().get(row);
    for (int c = 0; c < cells.size(); c++) {
      Cell cell = cells.get(c);
      item.setText(c, cell.text());
      Cell.Status status = stale ? Cell.Status.MUTED : cell.status();
      if (status != Cell.Status.PLAIN) {
        item.setForeground(c, SwtGraphics.color(SwtGraphics.themeOf(widget).rgb(status)));
      }
    }
  }
}
