package org.ringarray.ui.tests.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.plot.Surface;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;
import org.ringarray.ui.views.frame.LiveView;

/**
 * Measures the time from a change in one of the editor's fields until the last visible view has
 * painted the new design. Its name keeps it out of the ordinary test run.
 */
class KeystrokeBenchmark extends ViewFixture {
  private static final int WARM_UP = 150;
  private static final int MEASURED = 100;
  private static final int PAUSE_MILLIS = 60;

  private final Set<Control> watched = new HashSet<>();
  private final Set<Control> painted = new HashSet<>();
  private int keystrokes;

  @Test
  void keystrokeToRedrawnPlots() throws CoreException {
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    window.setBounds(0, 0, 1280, 800);
    DesignSession session = open(BEST_GAIN);
    Text taper = Widgets.find(window, Text.class, field -> field.getText().equals("0.1"));
    for (String drawing : List.of("layout", "map")) {
      List<LiveView> views = new ArrayList<>();
      for (String name : List.of("figures", "cuts", drawing)) {
        show(name);
        views.add((LiveView) view);
      }
      double[] millis = new double[WARM_UP + MEASURED];
      Arrays.setAll(millis, i -> keystroke(taper, session, views));
      print(drawing, "first 10", Arrays.copyOf(millis, 10));
      print(drawing, "warm", Arrays.copyOfRange(millis, WARM_UP, millis.length));
    }
  }

  /** Each value is new, so that no remembered analysis helps. */
  private double keystroke(Text taper, DesignSession session, List<LiveView> views) {
    Display display = taper.getDisplay();
    boolean[] rested = {false};
    display.timerExec(PAUSE_MILLIS, () -> rested[0] = true);
    dispatchUntil(display, () -> rested[0]);
    List<Control> canvases = new ArrayList<>();
    views.forEach(
        each -> each.pane().plot().surface().map(Surface::canvas).ifPresent(canvases::add));

    long start = System.nanoTime();
    taper.setText("0." + (1001 + keystrokes++));
    dispatchUntil(display, () -> session.isSettled() && views.stream().noneMatch(LiveView::isBusy));
    // A paint that starts after this point shows the new design.
    painted.clear();
    for (Control canvas : canvases) {
      if (watched.add(canvas)) {
        canvas.addListener(SWT.Paint, event -> painted.add(canvas));
      }
      canvas.redraw();
    }
    dispatchUntil(display, () -> painted.containsAll(canvases));
    return (System.nanoTime() - start) / 1e6;
  }

  private static void dispatchUntil(Display display, BooleanSupplier done) {
    while (!done.getAsBoolean()) {
      if (!display.readAndDispatch() && !done.getAsBoolean()) {
        display.sleep();
      }
    }
  }

  private static void print(String drawing, String phase, double[] millis) {
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "Keystroke to figures, cuts and %s, %s: median %.0f ms, 95th percentile %.0f ms%n",
        drawing,
        phase,
        millis[millis.length / 2],
        millis[millis.length * 95 / 100]);
  }
}
