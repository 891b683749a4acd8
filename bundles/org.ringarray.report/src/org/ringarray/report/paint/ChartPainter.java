package org.ringarray.report.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.function.Predicate;
import org.ringarray.report.chart.Chart;
import org.ringarray.report.chart.IntensityMap;
import org.ringarray.report.chart.LayoutDrawing;
import org.ringarray.report.chart.Theme;
import org.ringarray.report.chart.XyChart;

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
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(width * scale)),
            (int) Math.max(1, Math.round(height * scale)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setRenderingHints(
          Map.of(
              RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
              RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
              RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
              RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE,
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR));
      graphics.setBackground(new Color(theme.background()));
      graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
      graphics.scale(scale, scale);
      return new Picture(image, paint(new Pen(graphics, theme), chart, width, height));
    } finally {
      graphics.dispose();
    }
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
    return new LayoutPainter(pen, (LayoutDrawing) chart, selected).paint(room);
  }
}
