package org.ringarray.ui;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** What many forms and views do with widgets. */
public final class Controls {
  private Controls() {}

  /** Shows a control of a grid, or hides it and frees its cell. The caller lays the grid out. */
  public static void include(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  /** The width of a text in the control's font. */
  public static int textWidth(Control control, String text) {
    GC gc = new GC(control);
    int width = gc.stringExtent(text).x;
    gc.dispose();
    return width;
  }

  public static void copyToClipboard(Object data, Transfer type) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {data}, new Transfer[] {type});
    } finally {
      clipboard.dispose();
    }
  }

  /** Returns the index of the answer, of which the first is the default; −1 if there is none. */
  public static int ask(Shell shell, String title, String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION, shell, title, WidgetText.literal(question), SWT.NONE, answers);
  }
}
