package org.ringarray.ui.nebula;

import org.eclipse.draw2d.ButtonBorder;
import org.eclipse.draw2d.Clickable;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.ToolbarArmedXYGraph;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraph;
import org.eclipse.nebula.visualization.xygraph.figures.ZoomType;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Range;
import org.ringarray.charts.Theme;
import org.ringarray.charts.XyChart;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.ui.plot.SwtGraphics;

/** Draws an {@link XyChart} as an {@link XYGraph} with its tool bar. */
final class GraphSurface extends FigureSurface {
  private final Host host;
  private final XYGraph graph = new XYGraph(ChartAxis.FACTORY);
  private final Axis rightAxis = new ChartAxis(true);
  private final Traces traces;
  private final MarkLayer marks;

  GraphSurface(Composite parent, Host host) {
    super(parent);
    this.host = host;
    graph.setShowTitle(false);
    graph.setBorder(new MarginBorder(0, 4, 0, 4));
    rightAxis.setPrimarySide(false);
    graph.addAxis(rightAxis);
    for (Axis axis : graph.getAxisList()) {

      axis.setShowMajorGrid(axis != rightAxis);
      axis.setDashGridLine(false);
    }
    ToolbarArmedXYGraph armed = new ToolbarArmedXYGraph(graph);
    for (IFigure tool : armed.getToolbar().getChildren()) {
      if (tool instanceof Clickable button) {
        button.setBorder(new ButtonBorder(ButtonBorder.SCHEMES.TOOLBAR));
        button.setRolloverEnabled(true);
        button.setBackgroundColor(null);
      }
    }
    setFigure(armed);
    traces = new Traces(graph, rightAxis, font());
    marks = new MarkLayer(this);
    // Whichever of Nebula's tools or dialogs has changed a range, a repaint follows.
    canvas().addListener(SWT.Paint, event -> canvas().getDisplay().asyncExec(this::reportZoom));
  }

  @Override
  void update(Chart fresh, ChartPainter painter) {
    XyChart chart = (XyChart) fresh;
    Theme theme = painter.theme();
    describe(graph.getPrimaryXAxis(), chart.x(), theme);
    describe(graph.getPrimaryYAxis(), chart.y(), theme);
    rightAxis.setVisible(chart.secondaryY() != null);
    if (chart.secondaryY() != null) {
      describe(rightAxis, chart.secondaryY(), theme);
    }
    graph.getAxisList().forEach(axis -> axis.setMajorGridColor(SwtGraphics.color(theme.grid())));
    graph.getPlotArea().setBackgroundColor(SwtGraphics.color(theme.background()));
    traces.show(chart, theme);
    marks.set(chart.marks(), painter);
  }

  @Override
  Rectangle dataBounds() {
    return graph.getPlotArea().getBounds();
  }

  @Override
  public boolean hasActiveTool() {
    return graph.getZoomType() != ZoomType.NONE;
  }

  private void reportZoom() {
    if (!canvas().isDisposed() && drawn().isPresent()) {
      Range x = range(graph.getPrimaryXAxis(), drawn().get().x().range());
      Range y = range(graph.getPrimaryYAxis(), drawn().get().y().range());
      if (!x.equals(drawn().get().x().range()) || !y.equals(drawn().get().y().range())) {
        host.zoom(x, y);
      }
    }
  }

  private static Range range(Axis axis, Range otherwise) {
    double lower = axis.getRange().getLower();
    double upper = axis.getRange().getUpper();
    return lower < upper && Double.isFinite(upper - lower) ? new Range(lower, upper) : otherwise;
  }
}
