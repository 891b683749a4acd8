package org.ringarray.ui.views.study;

import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Table;
import org.ringarray.ui.plot.RowList;
import org.ringarray.ui.plot.SwtGraphics;

/** The designs that a study offers, one to a row. A click or the Enter key chooses one. */
final class DesignList extends RowList {
  private ColumnWidths widths;

  DesignList(Composite parent, IntConsumer chosen) {
    super(parent, SWT.SINGLE);
    var widget = control();
    widget.setFont(SwtGraphics.smallFont(parent));
    widget.addListener(
        SWT.Resize,
        event -> {
          if (widths != null) {
            widths.fit();
          }
        });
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

  /** Returns the width that all columns need. */
  int show(Table table) {
    control().setRedraw(false);
    widths = null;
    setColumns(table.columns());
    widths = new ColumnWidths(control(), table);
    widths.fit();
    setRows(table.rows());
    control().setRedraw(true);
    return widths.wanted();
  }
}
