package org.ringarray.charts.paint;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;

/** Draws marks, and sets each label where it hides least of the curves and no other label. */
final class MarkPainter {
  private static final double LABEL_HEIGHT = 13;
  private static final double GAP = 6;
  private static final double COST_OF_OVERLAP = 1e6;

  private final Pen pen;
  private final PlotArea area;
  private final List<Series> curves;
  private final List<Rectangle2D> taken = new ArrayList<>();

  MarkPainter(Pen pen, PlotArea area, List<Series> curves) {
    this.pen = pen;
    this.area = area;
    this.curves = curves;
  }

  /** Draws what lies behind the curves. */
  void shade(List<? extends Mark> marks) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Zone zone) {
        double from = within(zone.fromX());
        pen.fill(
            new Rectangle2D.Double(from, area.top(), within(zone.toX()) - from, area.height()),
            pen.theme.tint(zone.tone(), 0.14));
      }
    }
  }

  void draw(List<? extends Mark> marks) {
    List<Runnable> labels = new ArrayList<>();
    for (Mark mark : marks) {
      List<Point2D> places = symbol(mark, Typeface.width(mark.label(), Pen.SMALL) / 2 + GAP);
      if (!places.isEmpty() && !mark.label().isEmpty()) {
        labels.add(() -> label(mark, places));
      }
    }
    labels.forEach(Runnable::run);
  }

  /** Draws a mark's symbol, and returns the places for its label's centre, the best first. */
  private List<Point2D> symbol(Mark mark, double reach) {
    int rgb = pen.theme.rgb(mark.tone());
    if (mark instanceof Mark.Point point) {
      return dot(area.pixelX(point.x()), area.pixelY(point.y()), rgb, reach);
    }
    if (mark instanceof Mark.Span span && area.y().range().contains(span.y())) {
      return span(within(span.fromX()), within(span.toX()), area.pixelY(span.y()), rgb, reach);
    }
    if (mark instanceof Mark.Level level && area.y().range().contains(level.y())) {
      double y = area.pixelY(level.y());
      pen.line(area.left(), y, area.right(), y, rgb, Pen.DASHED);
      return places(new double[] {area.right() - reach, area.left() + reach}, y - 9, y + 9);
    }
    if (mark instanceof Mark.Position position && area.x().range().contains(position.x())) {
      double x = area.pixelX(position.x());
      pen.line(x, area.top(), x, area.bottom(), rgb, Pen.DASHED);
      return places(new double[] {x + reach, x - reach}, area.top() + 10, area.bottom() - 10);
    }
    if (mark instanceof Mark.Zone zone && within(zone.toX()) > within(zone.fromX())) {
      double middle = (within(zone.fromX()) + within(zone.toX())) / 2;
      double x = Math.max(middle, area.left() + reach);
      return places(new double[] {x}, area.top() + 10, area.bottom() - 10);
    }
    return List.of();
  }

  private List<Point2D> dot(double x, double y, int rgb, double reach) {
    if (!area.contains(x, y)) {
      return List.of();
    }
    pen.fill(Pen.circle(x, y, 4.2), pen.theme.background());
    pen.fill(Pen.circle(x, y, 3.2), rgb);
    taken.add(Pen.circle(x, y, 3.2).getBounds2D());
    return places(
        new double[] {x + reach, x, x - reach}, y - 11, y, y + 11, y - 25, y - 39, y - 53);
  }

  private List<Point2D> span(double from, double to, double y, int rgb, double reach) {
    if (to <= from) {
      return List.of();
    }
    pen.line(from, y, to, y, rgb, Pen.THIN);
    pen.line(from, y - 4, from, y + 4, rgb, Pen.THIN);
    pen.line(to, y - 4, to, y + 4, rgb, Pen.THIN);
    double[] beside = {to + reach, from - reach, to + reach + 20, from - reach - 20};
    return places(beside, y, y - 11, y + 11);
  }

  private static List<Point2D> places(double[] xs, double... ys) {
    List<Point2D> places = new ArrayList<>();
    for (double y : ys) {
      for (double x : xs) {
        places.add(new Point2D.Double(x, y));
      }
    }
    return places;
  }

  private void label(Mark mark, List<Point2D> places) {
    double width = Typeface.width(mark.label(), Pen.SMALL) + 4;
    Rectangle2D best = null;
    double leastCost = COST_OF_OVERLAP;
    for (Point2D place : places) {
      Rectangle2D box =
          new Rectangle2D.Double(
              place.getX() - width / 2, place.getY() - LABEL_HEIGHT / 2, width, LABEL_HEIGHT);
      double cost = cost(box);
      if (cost < leastCost) {
        best = box;
        leastCost = cost;
      }
    }
    if (best != null) {
      taken.add(best);
      if (mark instanceof Mark.Point point) {
        leader(area.pixelX(point.x()), area.pixelY(point.y()), best, pen.theme.rgb(mark.tone()));
      }
      if (!(mark instanceof Mark.Zone)) {
        pen.fill(best, pen.theme.background());
      }
      int rgb = pen.theme.rgb(mark.tone());
      pen.text(
          mark.label(), best.getCenterX(), best.getCenterY(), Pen.Anchor.MIDDLE, Pen.SMALL, rgb);
    }
  }

  /** Ties a label that had to move away to its point. */
  private void leader(double x, double y, Rectangle2D label, int rgb) {
    if (y - label.getMaxY() > LABEL_HEIGHT) {
      pen.line(
          x,
          y,
          Math.max(label.getMinX() + GAP, Math.min(label.getMaxX() - GAP, x)),
          label.getMaxY(),
          rgb,
          Pen.HAIR);
    }
  }

  private double cost(Rectangle2D box) {
    if (!area.bounds().contains(box) || taken.stream().anyMatch(box::intersects)) {
      return COST_OF_OVERLAP;
    }
    if (curves.isEmpty()) {
      // Labels keep away from the middle of a map, where the beam is.
      return -Math.rint(
          Point2D.distance(
              box.getCenterX(),
              box.getCenterY(),
              area.bounds().getCenterX(),
              area.bounds().getCenterY()));
    }
    int crossings = 0;
    for (Series curve : curves) {
      double[] x = curve.x();
      double[] y = curve.y();
      for (int i = 1; i < x.length && !curve.secondary(); i++) {
        double y1 = area.pixelY(y[i - 1]);
        double y2 = area.pixelY(y[i]);
        if (Double.isFinite(y1 + y2)
            && box.intersectsLine(area.pixelX(x[i - 1]), y1, area.pixelX(x[i]), y2)) {
          crossings++;
        }
      }
    }
    return crossings;
  }

  /** The pixel of an x, held within the plot. */
  private double within(double x) {
    Range range = area.x().range();
    return area.pixelX(Math.max(range.min(), Math.min(range.max(), x)));
  }
}
