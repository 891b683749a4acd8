package org.ringarray.charts.paint;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.ringarray.charts.ColorScale;
import org.ringarray.charts.IntensityMap;

/** Draws an {@link IntensityMap}: as an image on pixels, and as filled contours in vector files. */
final class MapPainter {
  private static final int CONTOUR_BANDS = 12;
  private static final int SMOOTH_BANDS = 64;
  private static final double BAR_GAP = 14;
  private static final double BAR_WIDTH = 12;

  private final Pen pen;
  private final IntensityMap map;

  MapPainter(Pen pen, IntensityMap map) {
    this.pen = pen;
    this.map = map;
  }

  PlotArea paint(Rectangle2D room) {
    double strip = BAR_GAP + BAR_WIDTH + Axes.width(map.level(), room.getHeight());
    PlotArea area = Axes.toScale(Axes.fit(map, room, strip));
    pen.clipped(area.bounds(), pen.isVector() ? () -> contours(area) : () -> image(area));
    Axes.draw(pen, Axes.plot(pen, area, false), area);
    pen.clipped(area.bounds(), () -> new MarkPainter(pen, area, List.of()).draw(map.marks()));
    colorBar(area);
    return area;
  }

  /** Maps column and row to the picture. */
  private AffineTransform gridToPixels(PlotArea area) {
    IntensityMap.Grid grid = map.grid();
    double left = area.pixelX(grid.x().min());
    double bottom = area.pixelY(grid.y().min());
    return new AffineTransform(
        (area.pixelX(grid.x().max()) - left) / (grid.columns() - 1),
        0,
        0,
        (area.pixelY(grid.y().max()) - bottom) / (grid.rows() - 1),
        left,
        bottom);
  }

  private void image(PlotArea area) {
    IntensityMap.Grid grid = map.grid();
    int[] argb =
        Arrays.stream(grid.values())
            .mapToInt(
                v ->
                    Double.isNaN(v)
                        ? 0
                        : 0xff000000 | ColorScale.INTENSITY.rgb(map.level().fraction(v)))
            .toArray();
    BufferedImage image =
        new BufferedImage(grid.columns(), grid.rows(), BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, grid.columns(), grid.rows(), argb, 0, grid.columns());
    AffineTransform placement = gridToPixels(area);
    placement.translate(-0.5, -0.5);
    pen.graphics.drawImage(image, placement, null);
  }

  private void contours(PlotArea area) {
    AffineTransform placement = gridToPixels(area);
    for (int band = 0; band < CONTOUR_BANDS; band++) {
      double level =
          band == 0 ? Double.NEGATIVE_INFINITY : map.level().at((double) band / CONTOUR_BANDS);
      Shape region = placement.createTransformedShape(Contour.atLeast(map.grid(), level));
      pen.fill(region, color(band, CONTOUR_BANDS));
    }
  }

  private static int color(int band, int bands) {
    return ColorScale.INTENSITY.rgb(band / (bands - 1.0));
  }

  private void colorBar(PlotArea area) {
    double left = area.right() + BAR_GAP;
    int bands = pen.isVector() ? CONTOUR_BANDS : SMOOTH_BANDS;
    for (int band = 0; band < bands; band++) {
      // Each colour is painted up to the top of the bar, so that no seam shows between two.
      double height = area.height() * (bands - band) / bands;
      pen.fill(new Rectangle2D.Double(left, area.top(), BAR_WIDTH, height), color(band, bands));
    }
    int muted = pen.theme.muted();
    pen.outline(
        new Rectangle2D.Double(left, area.top(), BAR_WIDTH, area.height()), muted, Pen.HAIR);
    List<Ticks.Tick> ticks = Ticks.of(map.level(), area.height(), 30);
    double numbers = left + BAR_WIDTH + 4;
    for (Ticks.Tick tick : ticks) {
      double y = area.bottom() - map.level().fraction(tick.value()) * area.height();
      pen.text(tick.label(), numbers, y, Pen.Anchor.START, Pen.SMALL, muted);
    }
    String title = Typeface.shortened(map.level().title(), Pen.NORMAL, false, area.height() + 30);
    pen.upright(
        title,
        numbers + Ticks.widest(ticks) + 11,
        area.top() + area.height() / 2,
        Pen.NORMAL,
        pen.theme.foreground());
  }
}
