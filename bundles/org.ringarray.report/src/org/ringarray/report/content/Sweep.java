package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.charts.Table;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.FrequencySweep;
import org.ringarray.engine.geometry.Antenna;

/**
 * Analyses along one parameter, or a family of such runs.
 *
 * @param parameter what varies along each run
 * @param own the parameter's value in the design itself, or NaN
 * @param family what tells the runs apart; empty where there is one run
 */
public record Sweep(Axis parameter, double own, Optional<Axis> family, List<Run> runs) {

  /**
   * One value of the parameter.
   *
   * @param figures none where the design is invalid at this value
   * @param problem why it is invalid; empty where it is valid
   */
  public record Point(double value, Map<KeyFigure, Double> figures, String problem) {
    static Point of(double value, Optional<Figures> source, String problem) {
      Map<KeyFigure, Double> figures = new EnumMap<>(KeyFigure.class);
      source.ifPresent(
          all -> Stream.of(KeyFigure.values()).forEach(key -> figures.put(key, key.of(all))));
      return new Point(value, Collections.unmodifiableMap(figures), problem);
    }

    /** NaN where the design is invalid, or its pattern has no such figure. */
    public double figure(KeyFigure figure) {
      return figures.getOrDefault(figure, Double.NaN);
    }
  }

  /** One curve of a family, with the value that names it. */
  public record Run(Cell member, List<Point> points) {}

  /** An antenna across a band, with the metal fixed. */
  public static Sweep ofBand(Antenna antenna, Range hertz, int count, Monitor monitor) {
    double[] frequencies = hertz.steps(count);
    List<Optional<Analysis>> analyses = FrequencySweep.of(antenna, frequencies, monitor);
    List<Point> points =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Point.of(
                        frequencies[i] / 1e9,
                        analyses.get(i).map(Figures::of),
                        analyses.get(i).isPresent() ? "" : NoRadiationException.REASON))
            .toList();
    return new Sweep(
        Axis.of("Frequency", "GHz"),
        antenna.frequencyHz() / 1e9,
        Optional.empty(),
        List.of(new Run(Cell.EMPTY, points)));
  }

  /** One row a point, with a column for each of the figures. */
  public Table table(List<KeyFigure> figures) {
    boolean anyProblem =
        runs.stream().flatMap(run -> run.points().stream()).anyMatch(p -> !p.problem().isEmpty());
    Table.Builder table = Table.builder("");
    family.ifPresent(axis -> table.number(axis.title()));
    table.number(parameter.title());
    figures.forEach(figure -> table.number(figure.axis().title()));
    if (anyProblem) {
      table.text("Problem");
    }
    for (Run run : runs) {
      int decimals = decimals(run);
      for (Point point : run.points()) {
        List<Cell> row = new ArrayList<>(family.isEmpty() ? List.of() : List.of(run.member()));
        row.add(Cell.of(point.value(), decimals));
        figures.forEach(figure -> row.add(figure.cell(point.figure(figure), "")));
        if (anyProblem) {
          row.add(Cell.of(point.problem()).as(Cell.Status.BAD));
        }
        table.row(row);
      }
    }
    return table.build();
  }

  /** The fewest decimals that show every value of a run, up to six. */
  private static int decimals(Run run) {
    return run.points().stream()
        .mapToInt(
            point -> Numbers.trimmed(point.value(), 6).replaceFirst("^[^.]*\\.?", "").length())
        .max()
        .orElse(0);
  }

  /** How many points have a problem, and the first one's; empty if none has. */
  public String problems() {
    List<String> problems =
        runs.stream()
            .flatMap(run -> run.points().stream())
            .map(Point::problem)
            .filter(problem -> !problem.isEmpty())
            .toList();
    return problems.isEmpty()
        ? ""
        : Wording.count(problems.size(), "invalid point") + "; the first: " + problems.get(0);
  }
}
