package org.ringarray.ui.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Marks one column in a table's selected rows, since SWT selects whole rows only. */
final class ColumnCursor {
  private final Table table;
  private int column;

  ColumnCursor(Table table, int column) {
    this.table = table;
    this.column = column;
    table.addListener(SWT.MouseDown, this::clicked);
    table.addListener(SWT.KeyDown, this::keyPressed);
    table.addListener(SWT.PaintItem, this::paint);
  }

  int column() {
    return column;
  }

  void moveTo(int other) {
    column = Math.max(0, Math.min(other, table.getColumnCount() - 1));
    table.redraw();
  }

  private void clicked(Event click) {
    TableItem row = table.getItem(new Point(click.x, click.y));
    for (int i = 0; row != null && i < table.getColumnCount(); i++) {
      Rectangle cell = row.getBounds(i);
      if (cell.x <= click.x && click.x < cell.x + cell.width) {
        moveTo(i);
      }
    }
  }

  private void keyPressed(Event key) {
    if (key.keyCode == SWT.ARROW_LEFT || key.keyCode == SWT.ARROW_RIGHT) {
      key.doit = false;
      moveTo(column + (key.keyCode == SWT.ARROW_LEFT ? -1 : 1));
    }
  }

  private void paint(Event cell) {
    if (cell.index == column && (cell.detail & SWT.SELECTED) != 0) {
      Rectangle bounds = ((TableItem) cell.item).getBounds(column);
      cell.gc.setLineWidth(2);
      cell.gc.drawRectangle(bounds.x + 1, cell.y + 1, bounds.width - 3, cell.height - 2);
    }
  }
}
