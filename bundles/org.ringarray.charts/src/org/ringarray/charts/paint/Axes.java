package org.ringarray.charts.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Chart;

/** Makes room for a chart's axes, and sets up the JFreeChart plot that draws them. */
final class Axes {
  private static final double TICK_SPACING_X = 62;
  private static final double TICK_SPACING_Y = 30;
  private static final double TICK_SPACING_TO_SCALE = 36;
  private static final double BELOW = 35;
  private static final double BESIDE = 24;
  private static final double LEAST_SIZE = 12;

  private Axes() {}

  /** The width that a vertical axis takes, with its numbers and its title. */
  static double width(Axis axis, double height) {
    return Math.ceil(BESIDE + Ticks.widest(Ticks.of(axis, height - BELOW, TICK_SPACING_Y)));
  }

  /** The data area within some room, of which a strip on the right is kept free. */
  static PlotArea fit(Chart chart, Rectangle2D room, double rightStrip) {
    double left = width(chart.y(), room.getHeight());
    return new PlotArea(
        room.getX() + left,
        room.getY(),
        Math.max(LEAST_SIZE, Math.floor(room.getWidth() - left - rightStrip)),
        Math.max(LEAST_SIZE, Math.floor(room.getHeight() - BELOW)),
        chart.x(),
        chart.y());
  }

  /** Likewise, where no axes are drawn. */
  static PlotArea bare(Chart chart, Rectangle2D room, double rightStrip) {
    return new PlotArea(
        room.getX(),
        room.getY(),
        Math.max(LEAST_SIZE, room.getWidth() - rightStrip),
        Math.max(LEAST_SIZE, room.getHeight()),
        chart.x(),
        chart.y());
  }

  /** The largest centred part of an area on which x and y have the same scale. */
  static PlotArea toScale(PlotArea area) {
    double spanX = area.x().range().length();
    double spanY = area.y().range().length();
    double scale = Math.min(area.width() / spanX, area.height() / spanY);
    return new PlotArea(
        area.left() + Math.floor((area.width() - scale * spanX) / 2 + 1e-6),
        area.top() + Math.floor((area.height() - scale * spanY) / 2 + 1e-6),
        scale * spanX,
        scale * spanY,
        area.x(),
        area.y());
  }

  static XYPlot plot(Pen pen, PlotArea area, boolean grid) {
    double scaleX = area.width() / area.x().range().length();
    boolean toScale = Math.abs(scaleX * area.y().range().length() - area.height()) < 1e-6;
    XYPlot plot = new XYPlot();
    plot.setDomainAxis(
        axis(pen, area.x(), area.width(), toScale ? TICK_SPACING_TO_SCALE : TICK_SPACING_X));
    plot.setRangeAxis(
        axis(pen, area.y(), area.height(), toScale ? TICK_SPACING_TO_SCALE : TICK_SPACING_Y));
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.setBackgroundPaint(null);
    plot.setOutlinePaint(new Color(pen.theme.muted()));
    plot.setOutlineStroke(Pen.HAIR);
    plot.setDomainGridlinesVisible(grid);
    plot.setRangeGridlinesVisible(grid);
    plot.setDomainGridlinePaint(new Color(pen.theme.grid()));
    plot.setRangeGridlinePaint(new Color(pen.theme.grid()));
    plot.setDomainGridlineStroke(Pen.HAIR);
    plot.setRangeGridlineStroke(Pen.HAIR);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    // JFreeChart draws grid lines through a renderer, so a plot without curves needs one too.
    plot.setRenderer(new XYLineAndShapeRenderer());
    return plot;
  }

  static void draw(Pen pen, XYPlot plot, PlotArea area) {
    plot.draw(pen.graphics, area.bounds(), null, null, null);
  }

  static NumberAxis verticalAxis(Pen pen, Axis axis, PlotArea area) {
    return axis(pen, axis, area.height(), TICK_SPACING_Y);
  }

  private static NumberAxis axis(Pen pen, Axis described, double length, double spacing) {
    NumberAxis axis = new DescribedAxis(pen, described, Ticks.of(described, length, spacing));
    axis.setLabel(Typeface.shortened(described.title(), Pen.NORMAL, false, length + 2 * BESIDE));
    axis.setRange(described.range().min(), described.range().max());

    axis.setTickLabelsVisible(false);
    axis.setTickMarkPaint(new Color(pen.theme.muted()));
    axis.setTickMarkStroke(Pen.HAIR);
    axis.setAxisLineVisible(false);
    return axis;
  }

  /** Takes its scale and its ticks from the description, so that no locale has a say. */
  private static final class DescribedAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private final transient Pen pen;
    private final transient Axis described;
    private final transient List<Ticks.Tick> ticks;

    DescribedAxis(Pen pen, Axis described, List<Ticks.Tick> ticks) {
      this.pen = pen;
      this.described = described;
      this.ticks = ticks;
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
      double fraction = described.fraction(value);
      return RectangleEdge.isTopOrBottom(edge)
          ? area.getMinX() + fraction * area.getWidth()
          : area.getMaxY() - fraction * area.getHeight();
    }

    /** With the numbers, since JFreeChart would place and turn text by a system font. */
    @Override
    protected AxisState drawLabel(
        String label,
        Graphics2D graphics,
        Rectangle2D plotArea,
        Rectangle2D area,
        RectangleEdge edge,
        AxisState state) {
      ticks.forEach(tick -> number(tick, area, edge));
      int rgb = pen.theme.foreground();
      double offset = BESIDE / 2 + Ticks.widest(ticks) + 3;
      if (edge == RectangleEdge.BOTTOM) {
        pen.text(
            label,
            area.getCenterX(),
            area.getMaxY() + BELOW - 9,
            Pen.Anchor.MIDDLE,
            Pen.NORMAL,
            rgb);
      } else {
        double x = edge == RectangleEdge.LEFT ? area.getMinX() - offset : area.getMaxX() + offset;
        pen.upright(label, x, area.getCenterY(), Pen.NORMAL, rgb);
      }
      return state;
    }

    private void number(Ticks.Tick tick, Rectangle2D area, RectangleEdge edge) {
      double along = valueToJava2D(tick.value(), area, edge);
      int rgb = pen.theme.muted();
      if (edge == RectangleEdge.BOTTOM) {
        pen.text(tick.label(), along, area.getMaxY() + 11.5, Pen.Anchor.MIDDLE, Pen.SMALL, rgb);
      } else if (edge == RectangleEdge.LEFT) {
        pen.text(tick.label(), area.getMinX() - 5.5, along, Pen.Anchor.END, Pen.SMALL, rgb);
      } else {
        pen.text(tick.label(), area.getMaxX() + 5.5, along, Pen.Anchor.START, Pen.SMALL, rgb);
      }
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {

      return ticks.stream()
          .map(tick -> new NumberTick(tick.value(), "", TextAnchor.CENTER, TextAnchor.CENTER, 0))
          .toList();
    }
  }
}
