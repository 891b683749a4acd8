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
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.ringarray.ui.editor.DesignEditor;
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
  private static final int LARGE_KEYS = 10;
  private static final long REST_NANOS = 300_000_000;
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
    measureEachPage("packed", session, views);
    Ui.page().closeAllEditors(false);
    measureEachPage("each with a phase", open(withPhases(session)), views);
  }

  /** As after a measured table has been imported. */
  private static String withPhases(DesignSession session) {
    String text = LARGE;
    for (var ring : session.current().antenna().orElseThrow().rings()) {
      String entries =
          IntStream.range(0, ring.count())
              .mapToObj(i -> "    <element index=\"" + i + "\" phase=\"" + (1 + i % 7) + "\"/>\n")
              .collect(Collectors.joining());
      text = text.replaceFirst("taper=\"0\"/>", "taper=\"0\">\n" + entries + "  </ring>");
    }
    return text;
  }

  private static void measureEachPage(String design, DesignSession session, List<LiveView> views) {
    DesignEditor editor = (DesignEditor) Ui.page().getActiveEditor();
    Ui.page().activate(editor);
    Text radius =
        Widgets.find(
            editor.setActivePage("Design").getPartControl(),
            Text.class,
            it -> it.getText().equals("334 lambda"));
    measure(design + ", field", session, views, key -> radius.setText("334.0" + key + " lambda"));

    Table table =
        Widgets.all(editor.setActivePage("Elements").getPartControl(), Table.class).get(0);
    table.setSelection(3);
    Ui.waitUntil("the row is filled", () -> table.getItem(3).getText().equals("3"));
    Event enter = new Event();
    enter.character = SWT.CR;
    table.notifyListeners(SWT.KeyDown, enter);
    Text cell = Widgets.find(table, Text.class, Text::getVisible);
    measure(design + ", cell", session, views, key -> cell.setText("0.5" + key));

    editor.setActiveEditor(editor.findEditors(editor.getEditorInput())[0]);
    StyledText source = (StyledText) editor.getActiveEditor().getAdapter(Control.class);
    int digit = source.getText().indexOf("334.0") + "334.0".length();
    measure(
        design + ", source",
        session,
        views,
        key -> {
          source.replaceTextRange(digit, 1, "" + key);
          source.setCaretOffset(digit + key % 2);
        });
  }

  private static void measure(
      String what, DesignSession session, List<LiveView> views, IntConsumer type) {
    Ui.waitUntil("all is quiet", () -> views.stream().noneMatch(LiveView::isBusy));
    double[] millis = new double[LARGE_KEYS];
    for (int i = 0; i < millis.length; i++) {
      int key = i;
      millis[key] = cpuMillis(() -> type.accept(key));
      long rested = System.nanoTime() + REST_NANOS;
      boolean[] more = {true};
      while (more[0]
          || System.nanoTime() < rested
          || !session.isSettled()
          || views.stream().anyMatch(LiveView::isBusy)) {
        double event = cpuMillis(() -> more[0] = Display.getCurrent().readAndDispatch());
        millis[key] = Math.max(millis[key], event);
        LockSupport.parkNanos(more[0] ? 0 : 2_000_000);
      }
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "Keystroke among 2147 elements, %s, longest event in CPU time: median %.0f ms, worst %.0f ms%n",
        what,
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
