package org.ringarray.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/**
 * Keeps the rows of virtual tables and trees from the theme engine, which holds each widget that it
 * has seen until that is disposed, and resets them all on a change of theme.
 *
 * <p>While GTK removes rows it asks for the one under the cursor. SWT makes an item for it, and
 * then forgets that item without disposing of it, so its reset reads freed memory and kills the
 * process. A reset also marks a cleared row as filled, which leaves it blank. Rows inherit their
 * colours.
 */
public final class VirtualRows {
  private static final String KEY = VirtualRows.class.getName();

  private VirtualRows() {}

  /** Call it before the first row is made. Further calls do nothing. */
  public static void hideFromThemes(Display display) {
    if (display.getData(KEY) == null) {
      display.setData(KEY, true);
      display.addFilter(
          SWT.Skin,
          event -> {
            if (isVirtualRow(event.widget)) {
              event.type = SWT.None;
            }
          });
    }
  }

  private static boolean isVirtualRow(Widget widget) {
    Widget owner =
        widget instanceof TableItem row
            ? row.getParent()
            : widget instanceof TreeItem node ? node.getParent() : null;
    return owner != null && (owner.isDisposed() || (owner.getStyle() & SWT.VIRTUAL) != 0);
  }
}
