package org.ringarray.ui.plot;

import org.eclipse.ui.PlatformUI;
import org.ringarray.ui.UiThread;

/**
 * Tells a benchmark or an installation test, which set a property, that a plot is on the screen.
 */
final class FirstPlot {
  private static final String ANNOUNCEMENT = System.getProperty("ringarray.firstPlot");

  /** Closing as a user would lets Eclipse save its caches for the next start. */
  private static final boolean CLOSING = Boolean.getBoolean("ringarray.closeAtFirstPlot");

  private static final int POLL_MILLIS = 10;

  private FirstPlot() {}

  static void announce(Plot plot) {
    if (ANNOUNCEMENT == null || plot.isDisposed()) {
      return;
    }
    if (plot.isBusy() || !plot.isVisible()) {
      plot.getDisplay().timerExec(POLL_MILLIS, () -> announce(plot));
    } else {
      plot.update();
      System.out.println(ANNOUNCEMENT);
      if (CLOSING) {
        UiThread.later(FirstPlot::close);
      }
    }
  }

  private static void close() {
    if (!PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().close();
    }
  }
}
