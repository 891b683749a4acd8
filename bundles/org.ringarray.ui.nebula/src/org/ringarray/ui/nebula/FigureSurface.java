package org.ringarray.ui.nebula;

import java.util.Optional;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Region;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.charts.paint.PlotArea;
import org.ringarray.ui.plot.Surface;
import org.ringarray.ui.plot.SwtGraphics;

/** A canvas that holds one Draw2D figure, with the chart's marks laid over it. */
abstract class FigureSurface implements Surface {
  private final Canvas canvas;
  private final LightweightSystem system;
  private final Font font;
  private Chart chart;

  FigureSurface(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    system = new LightweightSystem(canvas);
    font = SwtGraphics.smallFont(parent);
    canvas.addListener(SWT.Paint, event -> reset(event.gc));
  }

  /** Draw2D leaves its last settings behind, which would hide what is painted after it. */
  private static void reset(GC gc) {
    gc.setTransform(null);
    gc.setClipping((Region) null);
    gc.setLineAttributes(new LineAttributes(1));
    gc.setAlpha(255);
  }

  /** Brings the figure up to date. */
  abstract void update(Chart fresh, ChartPainter painter);

  /** Where the figure draws the data. */
  abstract Rectangle dataBounds();

  final void setFigure(IFigure figure) {
    system.setContents(figure);
  }

  final Font font() {
    return font;
  }

  final void describe(Axis axis, org.ringarray.charts.Axis description, Theme theme) {
    axis.setTitleFont(font);
    axis.setFont(font);
    if (axis instanceof ChartAxis own) {
      own.describe(description);
    }
    axis.setTitle(description.title());
    axis.setForegroundColor(SwtGraphics.color(theme.muted()));
    axis.setMinorTicksVisible(false);
    // New samples would widen an automatic range, which would ask for new samples again.
    axis.setAutoScale(false);
    axis.setLogScale(description.logarithmic());
    axis.setRange(description.range().min(), description.range().max());
  }

  @Override
  public final Canvas canvas() {
    return canvas;
  }

  @Override
  public final void draw(Chart fresh, ChartPainter painter) {
    chart = fresh;
    system.getRootFigure().setBackgroundColor(SwtGraphics.color(painter.theme().background()));
    system.getRootFigure().setForegroundColor(SwtGraphics.color(painter.theme().foreground()));
    update(fresh, painter);
    system.getUpdateManager().performValidation();
    canvas.redraw();
  }

  @Override
  public final Optional<Chart> drawn() {
    return Optional.ofNullable(chart);
  }

  @Override
  public final Optional<PlotArea> area() {
    Rectangle data = dataBounds();
    return drawn()
        .filter(shown -> !data.isEmpty())
        .map(shown -> new PlotArea(data.x, data.y, data.width, data.height, shown.x(), shown.y()));
  }
}
