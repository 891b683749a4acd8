package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.PlotArea;
import org.ringarray.ui.plot.Probe;
import org.ringarray.ui.tests.support.Ui;

/** What every plot offers, whichever back end draws it. */
class PlotTest extends ViewFixture {
  @BeforeEach
  void showCuts() throws CoreException {
    open(BEST_GAIN);
    show("cuts");
  }

  @Test
  void theInstalledBackEndDrawsCurvesAndMaps() throws CoreException {
    String expected = System.getProperty("ringarray.test.backend", "org.ringarray.ui.plot");

    assertEquals(expected, FrameworkUtil.getBundle(surface().getClass()).getSymbolicName());
    closeView();
    show("map");
    assertEquals(expected, FrameworkUtil.getBundle(surface().getClass()).getSymbolicName());
  }

  @Test
  void theCurveIsPaintedWhereItsValuesLie() {
    toggle("Transmit");
    toggle("Two-way");
    Series receive = series("Receive");
    Screenshot screen = Screenshot.of(surface().canvas());

    int checked = 0;
    for (int i = 0; i < receive.x().length; i += 7) {
      if (receive.x()[i] < -0.5 && receive.y()[i] > -45 && receive.x()[i] > -5.5) {
        Event place = at(receive.x()[i], receive.y()[i]);
        assertTrue(screen.hasNear(place.x, place.y, Theme.LIGHT.rgb(receive.tone())), "at " + i);
        checked++;
      }
    }
    assertTrue(checked > 10);
  }

  @Test
  void followsADarkBackground() {
    plot().setBackground(new Color(40, 40, 40));
    settle();

    Event empty = at(-5, -3);
    assertTrue(
        Screenshot.of(surface().canvas()).hasNear(empty.x, empty.y, Theme.DARK.background()));
  }

  @Test
  void theWheelZoomsAboutThePointerAndADoubleClickResets() {
    Range whole = drawn().x().range();
    Range levels = drawn().y().range();
    Event pointer = at(2, -20);
    double under = surface().area().orElseThrow().valueX(pointer.x);

    send(SWT.MouseWheel, pointer);
    settle();

    Range zoomed = drawn().x().range();
    assertEquals(0.8 * whole.length(), zoomed.length(), 1e-9);
    assertEquals(whole.fraction(under), zoomed.fraction(under), 1e-9);
    assertEquals(levels, drawn().y().range());
    send(SWT.MouseDoubleClick, at(2, -20));
    settle();
    assertEquals(whole, drawn().x().range());
    assertFalse(plot().isZoomed());
  }

  @Test
  void draggingPansAndShiftDraggingZoomsToABox() {
    Range whole = drawn().x().range();

    drag(at(0, -20), at(2, -20), SWT.NONE);
    assertEquals(whole.min() - 2, drawn().x().range().min(), 0.05);

    drag(at(-1, -10), at(1, -30), SWT.SHIFT);
    assertEquals(-1, drawn().x().range().min(), 0.05);
    assertEquals(1, drawn().x().range().max(), 0.05);
    assertEquals(-30, drawn().y().range().min(), 0.5);
    assertEquals(-10, drawn().y().range().max(), 0.5);
  }

  @Test
  void endlessZoomingStopsShortOfNonsense() {
    for (int direction : new int[] {1, -1}) {
      for (int i = 0; i < 150; i++) {
        Event pointer = at(drawn().x().at(0.4), drawn().y().at(0.5));
        pointer.count = direction;
        send(SWT.MouseWheel, pointer);
      }
      settle();
      assertEquals("", plot().message());
      assertTrue(plot().isZoomed());
    }
  }

  @Test
  void theReadOutGivesHalfPowerAtHalfTheBeamwidth() {
    double edge = 0.623413 / 2;
    plot().zoom(new Range(edge - 0.001, edge + 0.001), drawn().y().range());
    settle();
    PlotArea area = surface().area().orElseThrow();
    Event pointer = at(edge, -20);

    List<Probe.Reading> readings = new Probe(drawn(), area, pointer.x, pointer.y).readings();

    assertTrue(readings.get(0).value().startsWith("0.3117"), readings.get(0).value());
    assertEquals("Two-way", readings.get(3).name());
    assertEquals("−3.01 dB", readings.get(3).value());
  }

  @Test
  void exportsWhatIsShown(@TempDir Path folder) throws IOException {
    plot().zoom(new Range(0, 1), drawn().y().range());
    settle();

    for (String name : List.of("cut.csv", "cut.svg", "cut.png")) {
      plot().actions().export(folder.resolve(name));
      Ui.waitUntil(name + " is written", () -> Files.exists(folder.resolve(name)));
    }

    List<String> lines = Files.readAllLines(folder.resolve("cut.csv"));
    assertEquals(series("Two-way").x().length + 1, lines.size());
    assertTrue(lines.get(1).startsWith("0,") && lines.get(lines.size() - 1).startsWith("1,"));
    assertTrue(Files.readString(folder.resolve("cut.svg")).contains("Two-way"));
    assertEquals('P', Files.readAllBytes(folder.resolve("cut.png"))[1]);
  }

  private void drag(Event from, Event to, int keys) {
    send(SWT.MouseDown, from);
    to.stateMask = SWT.BUTTON1 | keys;
    send(SWT.MouseMove, to);
    send(SWT.MouseUp, to);
    settle();
  }
}
