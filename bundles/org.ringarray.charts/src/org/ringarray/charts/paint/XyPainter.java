package org.ringarray.charts.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Band;
import org.ringarray.charts.Series;
import org.ringarray.charts.XyChart;

/** Draws an {@link XyChart}. */
final class XyPainter {
  private static final double DOT_RADIUS = 2.6;
  private static final double RIGHT_MARGIN = 12;
  private static final int MOST_POINTS_FOR_BOLD_LINE = 2500;

  /** How many plot heights off the plot a level of minus infinity is drawn. */
  private static final double FAR_OFF = 20;

  private final Pen pen;
  private final XyChart chart;

  XyPainter(Pen pen, XyChart chart) {
    this.pen = pen;
    this.chart = chart;
  }

  PlotArea paint(Rectangle2D whole) {
    Rectangle2D room = Legend.draw(pen, legend(), whole);
    Axis right = chart.secondaryY();
    PlotArea area =
        Axes.fit(chart, room, right == null ? RIGHT_MARGIN : Axes.width(right, room.getHeight()));
    MarkPainter marks = new MarkPainter(pen, area, chart.series());
    pen.clipped(
        area.bounds(),
        () -> {
          marks.shade(chart.marks());
          chart.bands().forEach(band -> pen.fill(outline(band, area), shade(band)));
        });
    XYPlot plot = Axes.plot(pen, area, true);
    if (right != null) {
      plot.setRangeAxis(1, Axes.verticalAxis(pen, right, area));
    }
    for (int i = 0; i < chart.series().size(); i++) {
      add(plot, i, chart.series().get(i));
    }
    Axes.draw(pen, plot, area);
    pen.clipped(area.bounds(), () -> marks.draw(chart.marks()));
    return area;
  }

  private void add(XYPlot plot, int index, Series series) {
    Axis axis = series.secondary() ? chart.secondaryY() : chart.y();
    double lowest = axis.at(-FAR_OFF);
    double highest = axis.at(FAR_OFF);
    double[] y =
        Arrays.stream(series.y()).map(v -> Math.max(lowest, Math.min(highest, v))).toArray();
    DefaultXYDataset dataset = new DefaultXYDataset();
    dataset.addSeries(
        index,
        series.style() == Series.Style.STEPS
            ? steps(series.x(), y)
            : new double[][] {series.x(), y});
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, hasDots(series));
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    renderer.setSeriesPaint(0, new Color(pen.theme.rgb(series.tone())));
    renderer.setSeriesStroke(0, stroke(series));
    renderer.setSeriesShape(0, Pen.circle(0, 0, DOT_RADIUS));
    plot.setDataset(index, dataset);
    plot.setRenderer(index, renderer);
    plot.mapDatasetToRangeAxis(index, series.secondary() ? 1 : 0);
  }

  private static double[][] steps(double[] x, double[] y) {
    double[][] corners = new double[2][Math.max(0, 2 * x.length - 1)];
    for (int i = 0; i < corners[0].length; i++) {
      corners[0][i] = x[(i + 1) / 2];
      corners[1][i] = y[i / 2];
    }
    return corners;
  }

  private static boolean hasDots(Series series) {
    return series.style() == Series.Style.LINE_AND_POINTS || series.x().length == 1;
  }

  private static BasicStroke stroke(Series series) {
    return switch (series.style()) {
      case DASHED -> Pen.stroke(1.3f, 6, 3);
      case DOTTED -> Pen.stroke(1.3f, 1.5f, 2.5f);
      default -> Pen.stroke(series.x().length > MOST_POINTS_FOR_BOLD_LINE ? 0.9f : 1.4f);
    };
  }

  private static Shape outline(Band band, PlotArea area) {
    Path2D path = new Path2D.Double();
    int count = band.x().length;
    for (int step = 0; step < 2 * count; step++) {
      int i = step < count ? step : 2 * count - 1 - step;
      double x = area.pixelX(band.x()[i]);
      double y = area.pixelY((step < count ? band.high() : band.low())[i]);
      if (!Double.isNaN(x + y)) {
        y = Math.max(area.top() - area.height(), Math.min(area.bottom() + area.height(), y));
        if (path.getCurrentPoint() == null) {
          path.moveTo(x, y);
        } else {
          path.lineTo(x, y);
        }
      }
    }
    return path;
  }

  /** Later bands are stronger, since they lie within the earlier ones. */
  private int shade(Band band) {
    return pen.theme.tint(band.tone(), Math.min(0.6, 0.25 + 0.17 * chart.bands().indexOf(band)));
  }

  private List<Legend.Entry> legend() {
    List<Legend.Entry> entries = new ArrayList<>();
    for (Series series : chart.series()) {
      String name = series.name() + (series.secondary() ? " (right axis)" : "");
      entries.add(new Legend.Entry(name, (x, y) -> sample(series, x, y)));
    }
    for (Band band : chart.bands()) {
      entries.add(
          new Legend.Entry(
              band.name(),
              (x, y) ->
                  pen.fill(
                      new Rectangle2D.Double(x, y - 5, Legend.SAMPLE_WIDTH, 10), shade(band))));
    }
    entries.removeIf(entry -> entry.name().isEmpty());
    return entries;
  }

  private void sample(Series series, double x, double y) {
    int rgb = pen.theme.rgb(series.tone());
    pen.line(x, y, x + Legend.SAMPLE_WIDTH, y, rgb, stroke(series));
    if (hasDots(series)) {
      pen.fill(Pen.circle(x + Legend.SAMPLE_WIDTH / 2, y, DOT_RADIUS), rgb);
    }
  }
}
