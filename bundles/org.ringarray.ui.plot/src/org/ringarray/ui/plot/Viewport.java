package org.ringarray.ui.plot;

import java.util.Optional;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Range;

/**
 * The ranges that the user chose. An axis that they left alone is null, and keeps following the
 * data.
 */
record Viewport(Range x, Range y) {
  static final Viewport WHOLE = new Viewport(null, null);

  private static final double MOST_MAGNIFICATION = 1e7;
  private static final double MOST_REDUCTION = 1e5;

  /** The viewport after a gesture on the chart; empty if it would zoom too far in or out. */
  Optional<Viewport> moved(Chart whole, Range newX, Range newY) {
    if (!isSensible(whole.x(), newX) || !isSensible(whole.y(), newY)) {
      return Optional.empty();
    }
    return Optional.of(new Viewport(chosen(whole.x(), newX), chosen(whole.y(), newY)));
  }

  Chart apply(Chart chart, Chart whole) {
    return chart.zoomed(x == null ? whole.x().range() : x, y == null ? whole.y().range() : y);
  }

  /** What remains of the zoom when another chart is shown: the axes that measure the same. */
  Viewport carried(Chart from, Chart to) {
    boolean comparable = from != null && from.getClass() == to.getClass() && same(from.x(), to.x());
    return comparable ? new Viewport(x, same(from.y(), to.y()) ? y : null) : WHOLE;
  }

  private static boolean same(Axis one, Axis other) {
    return one.title().equals(other.title()) && one.logarithmic() == other.logarithmic();
  }

  private static Range chosen(Axis axis, Range range) {
    return range.equals(axis.range()) ? null : range;
  }

  private static boolean isSensible(Axis axis, Range range) {
    double share = axis.fraction(range.max()) - axis.fraction(range.min());
    double resolution = 1e-12 * Math.max(Math.abs(range.min()), Math.abs(range.max()));
    return share > 1 / MOST_MAGNIFICATION && share < MOST_REDUCTION && range.length() > resolution;
  }
}
