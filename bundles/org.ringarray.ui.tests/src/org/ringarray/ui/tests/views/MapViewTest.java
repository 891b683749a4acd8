package org.ringarray.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.ringarray.charts.ColorScale;
import org.ringarray.charts.IntensityMap;
import org.ringarray.charts.Range;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.PlotArea;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Side;
import org.ringarray.ui.session.DesignSession;

class MapViewTest extends ViewFixture {
  @Test
  void theNumbersKeepClearOfTheAxisTitle() throws CoreException {
    open(BEST_GAIN);
    show("map");
    var area = surface().area().orElseThrow();
    String ink =
        Screenshot.of(surface().canvas())
            .inkByColumn((int) area.left(), (int) area.top(), (int) area.bottom());
    assertTrue(ink.matches(" *#{6,16} {2,}#.*"), ink);
  }

  @Test
  void aZoomedMapIsSampledAnewAndEqualsTheEngines() throws CoreException {
    DesignSession session = open(FAILED_AMPLIFIER);
    show("map");
    choose("Transmit");
    Range u = new Range(0.01, 0.03);
    Range v = new Range(-0.015, 0.005);

    plot().zoom(u, v);
    settle();

    IntensityMap.Grid grid = ((IntensityMap) drawn()).grid();
    assertEquals(u, grid.x());
    assertEquals(v, grid.y());
    assertTrue(grid.columns() > 100);
    Analysis analysis = Analysis.of(session.current().antenna().orElseThrow());
    for (int row = 0; row < grid.rows(); row += 13) {
      for (int column = 0; column < grid.columns(); column += 11) {
        Direction direction =
            Direction.ofCosines(u.steps(grid.columns())[column], v.steps(grid.rows())[row]);
        double gainDb = analysis.patterns().gainDb(Side.TRANSMIT, direction);
        assertEquals(gainDb - analysis.transmit().gainDb(), grid.value(column, row), 1e-6);
      }
    }
  }

  @Test
  void aSteeredBeamIsPaintedInItsQuadrantAtEqualScales() throws CoreException {
    open(withPart(BEST_GAIN, "<steering theta=\"3\" phi=\"120\"/>"));
    show("map");
    choose("Transmit");
    Direction beam = new Direction(3, 120);
    Screenshot screen = Screenshot.of(surface().canvas());

    Event peak = at(beam.u(), beam.v());
    Event mirrored = at(beam.u(), -beam.v());
    assertTrue(screen.hasNear(peak.x, peak.y, ColorScale.INTENSITY.rgb(1)));
    assertTrue(!screen.hasNear(mirrored.x, mirrored.y, ColorScale.INTENSITY.rgb(1)));
    PlotArea area = surface().area().orElseThrow();
    assertEquals(area.width(), area.height(), 3);
  }

  @Test
  void whatLiesBeyondTheHorizonIsLeftBlank() throws CoreException {
    open(BEST_GAIN);
    show("map");
    toggle("±90°");

    Event corner = at(-0.9, -0.9);
    assertTrue(
        Screenshot.of(surface().canvas()).hasNear(corner.x, corner.y, Theme.LIGHT.background()));
  }
}
