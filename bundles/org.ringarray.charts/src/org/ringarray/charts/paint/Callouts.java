package org.ringarray.charts.paint;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.LayoutDrawing.Dimension;

/** Lists a layout's dimensions beside it, each with an arrow to its circle. */
final class Callouts {
  private static final double ROW_HEIGHT = 28;
  private static final double GAP = 14;

  private final Pen pen;
  private final List<Dimension> dimensions;

  /** Keeps the first dimensions, as many as the room has space for. */
  Callouts(Pen pen, List<Dimension> dimensions, Rectangle2D room) {
    this.pen = pen;
    long rows = (long) Math.max(0, (room.getHeight() - 35) / ROW_HEIGHT);
    this.dimensions =
        dimensions.stream().filter(d -> width(d) < 0.42 * room.getWidth()).limit(rows).toList();
  }

  double width() {
    return GAP + dimensions.stream().mapToDouble(Callouts::width).max().orElse(0);
  }

  private static double width(Dimension dimension) {
    return Math.max(
        Typeface.width(dimension.name(), Pen.SMALL), Typeface.width(dimension.size(), Pen.SMALL));
  }

  /** Draws them; the body, which has the given colour, takes its own across its face. */
  void draw(PlotArea area, Optional<LayoutDrawing.Disc> body, int bodyRgb) {
    List<Dimension> within =
        dimensions.stream()
            .filter(d -> body.isPresent() && fitsAcross(d, area, body.get()))
            .toList();
    within.forEach(dimension -> across(dimension, area, bodyRgb));
    List<Dimension> shown =
        dimensions.stream()
            .filter(d -> !within.contains(d))
            .filter(d -> area.bounds().contains(tip(d, area)))
            .limit((long) (area.height() / ROW_HEIGHT))
            .sorted(Comparator.comparingDouble(d -> tip(d, area).getY()))
            .toList();
    double highest = area.top() + ROW_HEIGHT / 2;
    for (int i = 0; i < shown.size(); i++) {
      Dimension dimension = shown.get(i);
      Point2D tip = tip(dimension, area);
      double lowest = area.bottom() - (shown.size() - i - 0.5) * ROW_HEIGHT;
      double y = Math.min(lowest, Math.max(highest, tip.getY()));
      highest = y + ROW_HEIGHT;
      double knee = area.right() + 3;
      arrow(tip, knee, y);
      pen.line(knee, y, area.right() + GAP - 3, y, pen.theme.foreground(), Pen.HAIR);
      label(dimension, area.right() + GAP, y, Pen.Anchor.START);
    }
  }

  /** The body is the one circle with room inside, which spares a leader across the rings. */
  private static boolean fitsAcross(Dimension dimension, PlotArea area, LayoutDrawing.Disc body) {
    double left = area.pixelX(dimension.x() - dimension.radius());
    double right = area.pixelX(dimension.x() + dimension.radius());
    double y = area.pixelY(dimension.y());
    return right - left > 1.45 * width(dimension)
        && area.contains(left, y - ROW_HEIGHT - GAP)
        && area.contains(right, y)
        && body.radius() == dimension.radius()
        && body.x() == dimension.x();
  }

  private void across(Dimension dimension, PlotArea area, int behindRgb) {
    double x = area.pixelX(dimension.x());
    double y = area.pixelY(dimension.y());
    for (int side : new int[] {-1, 1}) {
      arrow(new Point2D.Double(area.pixelX(dimension.x() + side * dimension.radius()), y), x, y);
    }
    double middle = y - ROW_HEIGHT + 5;
    pen.fill(
        new Rectangle2D.Double(x - width(dimension) / 2, middle - 12, width(dimension), 24),
        behindRgb);
    label(dimension, x, middle, Pen.Anchor.MIDDLE);
  }

  private void label(Dimension dimension, double x, double y, Pen.Anchor anchor) {
    pen.text(dimension.name(), x, y - 6, anchor, Pen.SMALL, pen.theme.muted());
    pen.text(dimension.size(), x, y + 6, anchor, Pen.SMALL, pen.theme.foreground());
  }

  private static Point2D tip(Dimension dimension, PlotArea area) {
    double azimuth = Math.toRadians(dimension.azimuthDeg());
    return new Point2D.Double(
        area.pixelX(dimension.x() + dimension.radius() * StrictMath.cos(azimuth)),
        area.pixelY(dimension.y() + dimension.radius() * StrictMath.sin(azimuth)));
  }

  private void arrow(Point2D tip, double tailX, double tailY) {
    int rgb = pen.theme.foreground();
    pen.line(tip.getX(), tip.getY(), tailX, tailY, rgb, Pen.HAIR);

    pen.arrowHead(tip.getX(), tip.getY(), tailX, tailY, rgb);
  }
}
