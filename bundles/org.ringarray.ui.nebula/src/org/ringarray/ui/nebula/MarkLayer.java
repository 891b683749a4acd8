package org.ringarray.ui.nebula;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Range;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.charts.paint.PlotArea;
import org.ringarray.ui.plot.Surface;
import org.ringarray.ui.plot.SwtGraphics;

/**
 * Lays a chart's marks over a figure. Nebula's annotations would cover the curves and each other,
 * so they are left to the user, and the reports' painter places these labels.
 */
final class MarkLayer {
  private static final int ZONE_ALPHA = 36;

  private final Surface surface;
  private List<? extends Mark> marks = List.of();
  private ChartPainter painter;
  private PlotArea paintedArea;
  private Image image;

  MarkLayer(Surface surface) {
    this.surface = surface;
    Canvas canvas = surface.canvas();
    canvas.addListener(SWT.Paint, event -> surface.area().ifPresent(a -> paint(event.gc, a)));
    canvas.addListener(SWT.Dispose, event -> release());
  }

  void set(List<? extends Mark> others, ChartPainter chartPainter) {
    marks = others;
    painter = chartPainter;
    release();
  }

  private void paint(GC gc, PlotArea area) {
    if (marks.isEmpty()) {
      return;
    }
    for (Mark mark : marks) {
      if (mark instanceof Mark.Zone zone) {
        int from = pixelWithin(area, zone.fromX());
        gc.setAlpha(ZONE_ALPHA);
        gc.setBackground(SwtGraphics.color(painter.theme().rgb(zone.tone())));
        gc.fillRectangle(
            from, (int) area.top(), pixelWithin(area, zone.toX()) - from, (int) area.height());
        gc.setAlpha(255);
      }
    }
    if (image == null || !area.equals(paintedArea)) {
      release();
      image = render(surface.drawn().orElseThrow(), area);
      paintedArea = area;
    }
    gc.drawImage(image, 0, 0);
  }

  private Image render(Chart chart, PlotArea area) {
    Canvas canvas = surface.canvas();
    Point size = canvas.getSize();
    var labels = painter.renderMarks(chart, area, size.x, size.y, SwtGraphics.scaleOf(canvas));
    return SwtGraphics.image(canvas, SwtGraphics.pixels(labels), size.x, size.y);
  }

  private static int pixelWithin(PlotArea area, double x) {
    Range range = area.x().range();
    return (int) Math.round(area.pixelX(Math.max(range.min(), Math.min(range.max(), x))));
  }

  private void release() {
    if (image != null) {
      image.dispose();
      image = null;
    }
  }
}
