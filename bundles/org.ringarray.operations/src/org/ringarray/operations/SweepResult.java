package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.radar.RadarFigures;
import org.ringarray.engine.tolerance.Yield;

/** The answer to a {@link SweepRequest}: the points of each curve in turn. */
public record SweepResult(SweepRequest request, List<Point> points) {
  /**
   * One design of the sweep.
   *
   * @param figures present wherever they can be computed, so also for a design that overlaps
   * @param error why this design is not valid
   * @param radar {@link RadarFigures#NONE} unless they were asked for and can be computed
   * @param couplingError why the coupling file does not serve here, which costs only the radar's
   *     figures
   * @param passes empty unless it was asked for and can be computed
   */
  public record Point(
      Optional<AntennaFigures> figures,
      Optional<String> error,
      RadarFigures radar,
      Optional<String> couplingError,
      Optional<Yield> passes) {
    /** NaN in a gap too. */
    public double value(Figure figure) {
      if (figure == Figure.YIELD) {
        return passes.map(it -> 100 * it.share()).orElse(Double.NaN);
      }
      return figures.map(known -> figure.of(known, radar)).orElse(Double.NaN);
    }

    static Point invalid(String reason) {
      return new Point(
          Optional.empty(),
          Optional.of(reason),
          RadarFigures.NONE,
          Optional.empty(),
          Optional.empty());
    }

    Point with(Optional<Yield> counted) {
      return new Point(figures, error, radar, couplingError, counted);
    }
  }

  public int curveCount() {
    return points.size() / request.axis().values().size();
  }

  public List<Point> curve(int index) {
    int length = request.axis().values().size();
    return points.subList(index * length, (index + 1) * length);
  }

  /** The reason of each invalid point. */
  public List<String> errors() {
    return points.stream().flatMap(point -> point.error().stream()).toList();
  }

  /** The result with a gap for each invalid design. */
  public SweepResult validOnly() {
    return new SweepResult(
        request,
        points.stream().map(point -> point.error().map(Point::invalid).orElse(point)).toList());
  }
}
