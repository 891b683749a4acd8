package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.tests.support.Ui;
import org.ringarray.ui.tests.support.Widgets;

class CutsViewTest extends ViewFixture {
  @Test
  void curvesAreTheEnginesInAnyPlane() throws CoreException {
    DesignSession session = open(FAILED_AMPLIFIER);
    show("cuts");
    enter("Plane φ", "37,5");
    toggle("dBi");
    toggle("Ring");

    Patterns patterns = Patterns.of(session.current().antenna().orElseThrow());
    Map.of("Receive", Side.RECEIVE, "Transmit", Side.TRANSMIT, "Two-way", Side.TWO_WAY)
        .forEach(
            (name, side) ->
                assertArrayEquals(
                    patterns.cut(side, 37.5, series(name).x(), Monitor.NONE).gainDb(),
                    series(name).y(),
                    name));
    Series ring = series("Continuous ring");
    assertArrayEquals(patterns.continuousRingCut(37.5, ring.x(), Monitor.NONE).gainDb(), ring.y());
  }

  @Test
  void marksTheSidelobesAndTheBeamwidth() throws CoreException {
    open(BEST_GAIN);
    show("cuts");

    List<String> labels = curves().marks().stream().map(Mark::label).toList();
    assertTrue(labels.containsAll(List.of("−15.97 dB", "−8.22 dB", "0.623°")), labels::toString);
  }

  @Test
  void zoomResolvesANarrowBeamAndOutlastsAnEdit() throws CoreException {
    DesignSession session =
        open(
            BEST_GAIN
                .replace(" envelopeRadius=\"35 lambda\"", "")
                .replace("24.644 lambda\" taper=\"0.1", "500 lambda\" taper=\"1"));
    show("cuts");
    toggle("±90°");
    // The first sidelobe of a uniform dish lies at k a sin θ = 5.1356, and at −17.570 dB.
    double lobeDeg = Math.toDegrees(5.1356 / (2 * Math.PI * 500));
    Range window = new Range(0.9 * lobeDeg, 1.1 * lobeDeg);

    plot().zoom(window, drawn().y().range());
    settle();

    Series receive = series("Receive");
    assertTrue(Arrays.stream(receive.x()).filter(window::contains).count() > 500);
    assertEquals(-17.570, Arrays.stream(receive.y()).max().orElseThrow(), 0.001);
    retype(session, "count=\"18\"", "count=\"17\"");
    assertEquals(window, drawn().x().range());
  }

  @Test
  void aPinnedCurveStaysWhileTheDesignChanges() throws CoreException {
    DesignSession session = open(BEST_GAIN);
    show("cuts");
    double[] before = series("Two-way").y();

    Widgets.clickTool(root(), "Pin Curve");
    retype(session, "taper=\"0.1\"", "taper=\"1\"");

    assertArrayEquals(before, series("Pin 1").y());
    assertFalse(Arrays.equals(before, series("Two-way").y()));
    Widgets.clickTool(root(), "Remove Pinned");
    settle();
    assertEquals(3, curves().series().size());
  }

  @Test
  void remembersItsOptionsWhenItIsClosed() throws CoreException {
    open(BEST_GAIN);
    show("cuts");
    toggle("dBi");

    Ui.page().hideView(view);
    show("cuts");

    assertEquals("dBi", drawn().y().unit());
  }

  @Test
  void aBadAzimuthKeepsThePlotAndIsNamed() throws CoreException {
    open(BEST_GAIN);
    show("cuts");

    enter("Plane φ", "north");

    assertTrue(view.status().text().startsWith("Out of date – Plane φ: "), view.status().text());
    assertNotEquals(0, series("Two-way").x().length);
  }
}
