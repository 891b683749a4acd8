package org.ringarray.ui.nebula;

import java.util.LinkedHashMap;
import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.nebula.visualization.widgets.datadefinition.ColorMap;
import org.eclipse.nebula.visualization.widgets.figures.IntensityGraphFigure;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Chart;
import org.ringarray.charts.ColorScale;
import org.ringarray.charts.IntensityMap;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.ui.plot.SwtGraphics;

/** Draws an {@link IntensityMap} as an {@link IntensityGraphFigure}, with equal scales. */
final class MapSurface extends FigureSurface {
  /** Nebula has this many colours. The first is the background, for points without a value. */
  private static final int COLORS = 256;

  private static final int MARGIN = 4;
  private static final int TICK_SPACING = 55;

  // The figure's own zoom only crops the samples, so the plot's gestures take its place.
  private final IntensityGraphFigure figure = new IntensityGraphFigure(false);
  private final Figure frame = new ToScale();
  private final MarkLayer marks;
  private double aspect = 1;

  MapSurface(Composite parent) {
    super(parent);
    figure.setFont(font());
    frame.add(figure);
    setFigure(frame);
    marks = new MarkLayer(this);
    canvas().addListener(SWT.Dispose, event -> figure.dispose());
  }

  @Override
  void update(Chart fresh, ChartPainter painter) {
    IntensityMap map = (IntensityMap) fresh;
    describe(figure.getXAxis(), map.x(), painter.theme());
    describe(figure.getYAxis(), map.y(), painter.theme());
    int decimals = (int) Math.max(1, Math.ceil(1.3 - Math.log10(map.x().range().length())));
    for (Axis axis : List.of(figure.getXAxis(), figure.getYAxis())) {
      // Nebula leaves no gap between the numbers and a vertical title.
      String gap = axis.isHorizontal() ? "" : "  ";
      String digits = "0." + "#".repeat(decimals);
      axis.setFormatPattern(gap + digits + ";" + gap + "−" + digits);
      axis.setMajorTickMarkStepHint(TICK_SPACING);
      axis.setShowMinLabel(false);
      axis.setShowMaxLabel(false);
    }
    figure.setMin(map.level().range().min());
    figure.setMax(map.level().range().max());
    figure.setColorMap(colors(painter.theme()));
    figure.setDataWidth(map.grid().columns());
    figure.setDataHeight(map.grid().rows());
    figure.setDataArray(cells(map));
    aspect = map.x().range().length() / map.y().range().length();
    frame.revalidate();
    marks.set(map.marks(), painter);
  }

  @Override
  Rectangle dataBounds() {
    return figure.getGraphArea().getBounds();
  }

  /** The values over the ranges that are shown, from the top row down. */
  private static double[] cells(IntensityMap map) {
    IntensityMap.Grid grid = map.grid();
    double[] x = map.x().range().steps(grid.columns());
    double[] y = map.y().range().steps(grid.rows());
    double blank = map.level().at(0);
    double least = map.level().at(1.5 / COLORS);
    double[] cells = new double[x.length * y.length];
    for (int i = 0; i < cells.length; i++) {
      double value = grid.nearest(x[i % x.length], y[y.length - 1 - i / x.length]);
      cells[i] = Double.isNaN(value) ? blank : Math.max(least, value);
    }
    return cells;
  }

  private static ColorMap colors(Theme theme) {
    LinkedHashMap<Double, RGB> stops = new LinkedHashMap<>();
    for (int i = 0; i < COLORS; i++) {
      double fraction = i / (COLORS - 1.0);
      int rgb = i == 0 ? theme.background() : ColorScale.INTENSITY.rgb(fraction);
      stops.put(fraction, SwtGraphics.color(rgb).getRGB());
    }
    ColorMap colors = new ColorMap();
    colors.setColorMap(stops);
    return colors;
  }

  /** Centres the figure at the largest size that keeps a circle round. */
  private final class ToScale extends Figure {
    @Override
    protected void layout() {
      Rectangle room = getClientArea().getShrinked(MARGIN, MARGIN);
      figure.setBounds(room);
      Dimension trim = figure.getGraphAreaInsets();
      double height = Math.min(room.height - trim.height, (room.width - trim.width) / aspect);
      Dimension size =
          trim.getExpanded((int) Math.max(1, height * aspect), (int) Math.max(1, height));
      figure.setBounds(
          new Rectangle(room.getCenter().translate(-size.width / 2, -size.height / 2), size));
    }
  }
}
