package org.ringarray.ui.views.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.ui.plot.SwtGraphics;

/** The designs that a study offers, one to a row. A click or the Enter key chooses one. */
final class DesignList {
  private static final int PADDING = 16;
  private static final double BOLD_WIDENING = 1.17;

  /** The rows that decide the width of the columns. */
  private static final int MEASURED_ROWS = 200;

  private final org.eclipse.swt.widgets.Table widget;
  private Table table;

  DesignList(Composite parent, IntConsumer chosen) {
    widget = new org.eclipse.swt.widgets.Table(parent, SWT.FULL_SELECTION | SWT.VIRTUAL);
    widget.setHeaderVisible(true);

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
    widget.removeAll();
    List.of(widget.getColumns()).forEach(TableColumn::dispose);
    table = other;
    GC gc = new GC(widget);
    for (int c = 0; c < table.columns().size(); c++) {
      Table.Column described = table.columns().get(c);
      TableColumn column = new TableColumn(widget, described.numeric() ? SWT.RIGHT : SWT.LEFT);
      column.setText(described.heading());
      int width = (int) (BOLD_WIDENING * gc.stringExtent(described.heading()).x);
      for (List<Cell> row : table.rows().subList(0, Math.min(MEASURED_ROWS, table.rows().size()))) {
        width = Math.max(width, gc.stringExtent(row.get(c).text()).x);
      }
      column.setWidth(width + PADDING);
    }
    gc.dispose();
    widget.setItemCount(table.rows().size());
    widget.setRedraw(true);
    return Arrays.stream(widget.getColumns()).mapToInt(TableColumn::getWidth).sum();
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
      if (cell.status() != Cell.Status.PLAIN) {
        item.setForeground(c, SwtGraphics.color(SwtGraphics.themeOf(widget).rgb(cell.status())));
      }
    }
  }
}
