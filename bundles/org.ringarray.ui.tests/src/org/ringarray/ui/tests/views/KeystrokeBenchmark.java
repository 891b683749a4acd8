package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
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
  private static final int LARGE_KEYS = 12;
  private static final String LARGE =
      """
      <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" frequency="35 GHz">
        <receiver radius="334 lambda" taper="0.1"/>
      %s</antenna:AntennaSystem>
      """
          .formatted("  <ring elementRadius=\"2 lambda\" taper=\"0\"/>\n".repeat(4));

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

  /**
   * The longest that the UI thread is kept from the next key, by any one event that a key causes.
   */
  @Test
  void keystrokeInALargeDesign() throws CoreException {
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    window.setBounds(0, 0, 1280, 800);
    DesignSession session = open(LARGE);
    assertEquals(
        2147,
        session.current().antenna().orElseThrow().rings().stream()
            .mapToInt(ring -> ring.count())
            .sum());
    List<LiveView> views = new ArrayList<>();
    for (String name : List.of("figures", "cuts", "layout")) {
      show(name);
      views.add((LiveView) view);
    }
    Text radius = Widgets.find(window, Text.class, field -> field.getText().equals("334 lambda"));
    double[] millis = new double[LARGE_KEYS];
    for (int key = 0; key < millis.length; key++) {
      String typed = "334.0" + (10 + key) + " lambda";
      millis[key] = cpuMillis(() -> radius.setText(typed));
      boolean[] more = {true};
      while (more[0] || !session.isSettled() || views.stream().anyMatch(LiveView::isBusy)) {
        millis[key] =
            Math.max(millis[key], cpuMillis(() -> more[0] = window.getDisplay().readAndDispatch()));
        LockSupport.parkNanos(more[0] ? 0 : 2_000_000);
      }
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "Keystroke among 2147 elements, longest event in the UI thread's CPU time: median %.0f ms, worst %.0f ms%n",
        millis[millis.length / 2],
        millis[millis.length - 1]);
  }

  private static double cpuMillis(Runnable work) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    work.run();
    return (threads.getCurrentThreadCpuTime() - start) / 1e6;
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
