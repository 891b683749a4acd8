package org.ringarray.ui.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Band;
import org.ringarray.charts.Chart;
import org.ringarray.charts.IntensityMap;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Series;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.charts.paint.PlotArea;

/** What lies under the mouse pointer. */
public record Probe(Chart chart, PlotArea area, int pixelX, int pixelY) {
  private static final double REACH = 14;

  /** One point of a curve, by the indices of the series and within it. */
  public record Sample(int series, int index) {}

  /**
   * One line of the read-out.
   *
   * @param spot where its curve is marked, or null
   */
  public record Reading(String name, String value, Spot spot) {}

  /** A place on the canvas. */
  public record Spot(double x, double y, Tone tone) {}

  public double x() {
    return area.valueX(pixelX);
  }

  public double y() {
    return area.valueY(pixelY);
  }

  /** The point of any curve that is nearest to the pointer, if one is within reach. */
  public Optional<Sample> nearestSample() {
    Sample nearest = null;
    double least = REACH;
    List<Series> curves = chart instanceof XyChart xy ? xy.series() : List.of();
    for (int s = 0; s < curves.size(); s++) {
      for (int i = 0; i < curves.get(s).x().length; i++) {
        Spot spot = spot(curves.get(s), i);
        double distance = Math.hypot(spot.x() - pixelX, spot.y() - pixelY);
        if (distance < least) {
          nearest = new Sample(s, i);
          least = distance;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  public List<Reading> readings() {
    if (chart instanceof XyChart curves) {
      return readings(curves);
    }
    if (chart instanceof LayoutDrawing drawing) {
      return readings(drawing);
    }
    List<Reading> readings = new ArrayList<>();
    readings.add(reading(chart.x(), x()));
    readings.add(reading(chart.y(), y()));
    if (chart instanceof IntensityMap map) {
      readings.add(reading(map.level(), map.grid().nearest(x(), y())));
    }
    return readings;
  }

  /** An item gives its own place, and anything else the pointer's. */
  private List<Reading> readings(LayoutDrawing drawing) {
    Optional<LayoutDrawing.Disc> disc = drawing.discAt(x(), y());
    Optional<LayoutDrawing.Disc> item = disc.filter(LayoutDrawing.Disc::isItem);
    String whose = item.isPresent() ? "Centre " : "Pointer ";
    List<Reading> readings = new ArrayList<>();
    disc.ifPresent(found -> readings.add(new Reading(found.description(), "", null)));
    double atX = item.map(LayoutDrawing.Disc::x).orElse(x());
    double atY = item.map(LayoutDrawing.Disc::y).orElse(y());
    readings.add(new Reading(whose + chart.x().label(), text(chart.x(), atX), null));
    readings.add(new Reading(whose + chart.y().label(), text(chart.y(), atY), null));
    return readings;
  }

  /** Reads every curve at the x of the sample that is nearest to the pointer. */
  private List<Reading> readings(XyChart curves) {
    double at = snappedX(curves);
    List<Reading> readings = new ArrayList<>(List.of(reading(curves.x(), at)));
    for (Series series : curves.series()) {
      int i = indexAt(series.x(), at, REACH);
      if (i >= 0 && !Double.isNaN(series.y()[i])) {
        String name = series.name().isEmpty() ? axisOf(series).label() : series.name();
        readings.add(new Reading(name, text(axisOf(series), series.y()[i]), spot(series, i)));
      }
    }
    for (Band band : curves.bands()) {
      int i = indexAt(band.x(), at, REACH);
      if (i >= 0) {
        String range = text(curves.y(), band.low()[i]) + " … " + text(curves.y(), band.high()[i]);
        readings.add(new Reading(band.name(), range, null));
      }
    }
    return readings;
  }

  private double snappedX(XyChart curves) {
    Optional<Sample> dot =
        nearestSample().filter(s -> curves.series().get(s.series()).sampler() == null);
    if (dot.isPresent()) {
      return curves.series().get(dot.get().series()).x()[dot.get().index()];
    }
    for (Series series : curves.series()) {
      int i = indexAt(series.x(), x(), Double.POSITIVE_INFINITY);
      if (i >= 0) {
        return series.x()[i];
      }
    }
    return x();
  }

  /** The nearest of the values, or −1 where none lies within so many pixels. */
  private int indexAt(double[] values, double at, double pixels) {
    int nearest = -1;
    double least = pixels;
    for (int i = 0; i < values.length; i++) {
      double distance = Math.abs(area.pixelX(values[i]) - area.pixelX(at));
      if (distance < least) {
        nearest = i;
        least = distance;
      }
    }
    return nearest;
  }

  private Axis axisOf(Series series) {
    return series.secondary() ? ((XyChart) chart).secondaryY() : chart.y();
  }

  private Spot spot(Series series, int index) {
    double y = area.bottom() - axisOf(series).fraction(series.y()[index]) * area.height();
    return new Spot(area.pixelX(series.x()[index]), y, series.tone());
  }

  private static Reading reading(Axis axis, double value) {
    return new Reading(axis.label(), text(axis, value), null);
  }

  /** With enough digits to tell two pixels apart at this zoom. */
  private static String text(Axis axis, double value) {
    double span = axis.logarithmic() ? Math.abs(value) : axis.range().length();
    int decimals = (int) Math.max(0, Math.min(12, Math.ceil(3.3 - Math.log10(span))));
    return Numbers.withUnit(Numbers.fixed(value, decimals), axis.unit());
  }
}
