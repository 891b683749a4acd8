package org.ringarray.ui.plot;

/**
 * Tells a benchmark or an installation test, which set a property, that a plot is on the screen.
 */
final class FirstPlot {
  private static final String ANNOUNCEMENT = System.getProperty("ringarray.firstPlot");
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
    }
  }
}
