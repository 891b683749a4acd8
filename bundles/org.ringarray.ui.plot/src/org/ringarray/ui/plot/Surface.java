package org.ringarray.ui.plot;

import java.util.Optional;
import org.eclipse.swt.widgets.Canvas;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Range;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.charts.paint.PlotArea;

/** Where a {@link Backend} draws. The {@link Plot} adds gestures, the read-out and exports. */
public interface Surface {
  /** What a surface tells its plot. */
  interface Host {
    /** The library's own tools have changed the ranges. */
    void zoom(Range x, Range y);

    /** The chart could not be drawn, for the given reason. */
    void showMessage(String reason);
  }

  /** Disposing of the canvas releases all that the surface holds. */
  Canvas canvas();

  /** Draws the chart in the painter's theme, now or soon. */
  void draw(Chart chart, ChartPainter painter);

  /** The chart that is on the screen; empty until the first has been drawn. */
  Optional<Chart> drawn();

  /** Where on the canvas its data lie. */
  Optional<PlotArea> area();

  /** What is drawn at a place of the canvas; empty beside the data. */
  default Optional<Probe> probe(int x, int y) {
    return area()
        .filter(area -> area.contains(x, y))
        .flatMap(area -> drawn().map(chart -> new Probe(chart, area, x, y)));
  }

  /** Whether a newer chart is still on its way to the screen. */
  default boolean isBusy() {
    return false;
  }

  /** Whether one of the library's own tools takes the left mouse button at present. */
  default boolean hasActiveTool() {
    return false;
  }
}
