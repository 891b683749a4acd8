package org.ringarray.charts.paint;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ringarray.charts.Chart;
import org.ringarray.charts.IntensityMap;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.SectionDrawing;
import org.ringarray.charts.Theme;
import org.ringarray.charts.XyChart;

/**
 * Draws any chart, on pixels or as vectors. It keeps no state and may be used on any thread.
 *
 * @param titled whether the chart's title is drawn above it
 * @param selected the discs of a layout that are highlighted
 */
public record ChartPainter(Theme theme, boolean titled, Predicate<LayoutDrawing.Disc> selected) {
  private static final double MARGIN = 6;
  private static final double TITLE_HEIGHT = 22;

  /** A drawn chart, and where in it the data lie. */
  public record Picture(BufferedImage image, PlotArea area) {}

  public ChartPainter(Theme theme) {
    this(theme, true, disc -> false);
  }

  public ChartPainter withoutTitle() {
    return new ChartPainter(theme, false, selected);
  }

  public ChartPainter withSelection(Predicate<LayoutDrawing.Disc> discs) {
    return new ChartPainter(theme, titled, discs);
  }

  /**
   * Draws on an image of {@code TYPE_INT_RGB}.
   *
   * @param scale image pixels for each unit of the size, such as 2 on a screen at 200 %; the plot
   *     area stays in the units of the size
   */
  public Picture render(Chart chart, int width, int height, double scale) {
    BufferedImage image = blank(width, height, scale, BufferedImage.TYPE_INT_RGB);
    Pen pen = pen(image, scale);
    pen.fill(new Rectangle2D.Double(0, 0, width + 1, height + 1), theme.background());
    PlotArea area = paint(pen, chart, width, height);
    pen.graphics.dispose();
    return new Picture(image, area);
  }

  /** Only a chart's marks, on a transparent image, to lay over a plot that another toolkit drew. */
  public BufferedImage renderMarks(
      Chart chart, PlotArea area, int width, int height, double scale) {
    BufferedImage image = blank(width, height, scale, BufferedImage.TYPE_INT_ARGB);
    Pen pen = pen(image, scale);
    pen.graphics.clip(area.bounds());
    if (chart instanceof XyChart curves) {
      new MarkPainter(pen, area, curves.series()).draw(curves.marks());
    } else if (chart instanceof IntensityMap map) {
      new MarkPainter(pen, area, List.of()).draw(map.marks());
    }
    pen.graphics.dispose();
    return image;
  }

  private static BufferedImage blank(int width, int height, double scale, int type) {
    return new BufferedImage(
        (int) Math.max(1, Math.round(width * scale)),
        (int) Math.max(1, Math.round(height * scale)),
        type);
  }

  private Pen pen(BufferedImage image, double scale) {
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHints(
        Map.of(
            RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
            RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
            RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE,
            RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR));
    graphics.scale(scale, scale);
    return new Pen(graphics, theme);
  }

  /** Draws as vectors, the same on every machine. */
  public Scene scene(Chart chart, int width, int height) {
    SceneRecorder recorder = new SceneRecorder();
    Pen pen = new Pen(recorder, theme);
    pen.fill(new Rectangle2D.Double(0, 0, width, height), theme.background());
    paint(pen, chart, width, height);
    return new Scene(width, height, recorder.items());
  }

  private PlotArea paint(Pen pen, Chart chart, int width, int height) {
    double top = MARGIN + 2;
    if (titled && !chart.title().isEmpty()) {
      pen.heading(
          Typeface.shortened(chart.title(), Pen.LARGE, true, width - 2 * MARGIN), MARGIN, top + 6);
      top += TITLE_HEIGHT;
    }
    Rectangle2D room =
        new Rectangle2D.Double(MARGIN, top, width - 2 * MARGIN, height - top - MARGIN / 2);
    if (chart instanceof XyChart curves) {
      return new XyPainter(pen, curves).paint(room);
    }
    if (chart instanceof IntensityMap map) {
      return new MapPainter(pen, map).paint(room);
    }
    if (chart instanceof SectionDrawing section) {
      return new SectionPainter(pen, section).paint(room);
    }
    return new LayoutPainter(pen, (LayoutDrawing) chart, selected).paint(room);
  }
}
