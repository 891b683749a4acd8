package org.ringarray.ui.nebula;

import java.util.Optional;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.util.XYGraphMediaFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.report.chart.Chart;
import org.ringarray.report.chart.Theme;
import org.ringarray.report.paint.ChartPainter;
import org.ringarray.report.paint.PlotArea;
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
    FontData small = canvas.getFont().getFontData()[0];
    small.setHeight(Math.round(small.getHeight() * 0.85f));
    font = XYGraphMediaFactory.getInstance().getFont(small);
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

  final void describe(Axis axis, org.ringarray.report.chart.Axis description, Theme theme) {
    axis.setTitle(description.title());
    axis.setTitleFont(font);
    axis.setFont(font);
    axis.setForegroundColor(SwtGraphics.color(theme.muted()));
    axis.setMinorTicksVisible(false);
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
