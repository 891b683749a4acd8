package org.ringarray.ui;

import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Hands results from jobs to the widgets. */
public final class UiThread {
  private UiThread() {}

  /** Runs the work on the UI thread soon, unless the workbench has closed. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(work);
      }
    }
  }

  /** The same, unless the widget is disposed of by then. */
  public static void later(Widget widget, Runnable work) {
    later(
        () -> {
          if (!widget.isDisposed()) {
            work.run();
          }
        });
  }
}
