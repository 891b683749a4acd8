package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.engine.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.FrequencySweep;
import org.ringarray.engine.analysis.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.report.chart.Axis;
import org.ringarray.report.chart.Cell;
import org.ringarray.report.chart.Mark;
import org.ringarray.report.chart.Numbers;
import org.ringarray.report.chart.Range;
import org.ringarray.report.chart.Series;
import org.ringarray.report.chart.Table;
import org.ringarray.report.chart.Tone;
import org.ringarray.report.chart.XyChart;

/**
 * Analyses along one parameter, or a family of such runs.
 *
 * @param parameter what varies along each run
 * @param own the parameter's value in the design itself, or NaN
 * @param family what tells the runs apart; empty where there is one run
 */
public record Sweep(Axis parameter, double own, Optional<Axis> family, List<Run> runs) {
  private static final int MOST_POINTS_WITH_DOTS = 25;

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
    List<Analysis> analyses = FrequencySweep.of(antenna, frequencies, monitor);
    List<Point> points =
        IntStream.range(0, count)
            .mapToObj(
                i -> Point.of(frequencies[i] / 1e9, Optional.of(Figures.of(analyses.get(i))), ""))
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

  /** The gains, the beamwidths and the sidelobes of a single run, as three charts. */
  public List<XyChart> overview(Requirements requirements) {
    return List.of(
        chart(List.of(KeyFigure.SYSTEM_GAIN), requirements),
        chart(
            List.of(
                KeyFigure.TWO_WAY_BEAMWIDTH,
                KeyFigure.TRANSMIT_BEAMWIDTH,
                KeyFigure.RECEIVE_BEAMWIDTH),
            requirements),
        chart(
            List.of(
                KeyFigure.TWO_WAY_SIDELOBE,
                KeyFigure.TRANSMIT_SIDELOBE,
                KeyFigure.RECEIVE_SIDELOBE),
            requirements));
  }

  /**
   * Figures against the parameter, with the requirement that limits the first. Those of another
   * kind than the first go on the right-hand axis.
   *
   * @throws IllegalArgumentException unless the figures {@link #fitOneChart}
   */
  public XyChart chart(List<KeyFigure> figures, Requirements requirements) {
    if (!fitOneChart(figures)) {
      throw new IllegalArgumentException("a chart takes one or two kinds of figure");
    }
    List<Axis> axes = byKind(figures).stream().map(Sweep::axis).toList();
    String second = axes.size() == 2 ? " and " + axes.get(1).label().toLowerCase(Locale.ROOT) : "";
    XyChart.Builder chart =
        XyChart.builder(
                axes.get(0).label()
                    + second
                    + " against "
                    + parameter.label().replace(":", "").toLowerCase(Locale.ROOT),
                parameter,
                axes.get(0))
            .secondaryY(axes.size() == 2 ? axes.get(1) : null);
    for (int run = 0; run < runs.size(); run++) {
      for (KeyFigure figure : figures) {
        Series series = series(run, figure, figures);
        chart.add(kind(figure).equals(kind(figures.get(0))) ? series : series.onSecondaryAxis());
      }
    }
    limit(figures.get(0), requirements)
        .ifPresent(
            level ->
                chart.add(
                    new Mark.Level(
                        level,
                        "Required " + figures.get(0).label().toLowerCase(Locale.ROOT),
                        Tone.RED)));
    if (Double.isFinite(own)) {
      chart.add(new Mark.Position(own, "This design", Tone.GREY));
    }
    return chart.build();
  }

  private Series series(int index, KeyFigure figure, List<KeyFigure> figures) {
    Run run = runs.get(index);
    String member =
        family
            .map(axis -> axis.label() + " = " + Numbers.withUnit(run.member().text(), axis.unit()))
            .orElse("");
    String name =
        family.isEmpty()
            ? figure.label()
            : figures.size() == 1 ? member : figure.label() + ", " + member;
    int place = figures.indexOf(figure);
    Series series =
        Series.line(
            name,
            run.points().stream().mapToDouble(Point::value).toArray(),
            run.points().stream().mapToDouble(point -> point.figure(figure)).toArray(),
            Tone.series(family.isEmpty() ? place : index));
    if (family.isPresent() && place > 0) {
      return series.withStyle(place % 2 == 1 ? Series.Style.DASHED : Series.Style.DOTTED);
    }
    if (figure == KeyFigure.ELEMENT_COUNT) {
      return series.withStyle(Series.Style.STEPS);
    }
    return run.points().size() <= MOST_POINTS_WITH_DOTS
        ? series.withStyle(Series.Style.LINE_AND_POINTS)
        : series;
  }

  /**
   * Whether the figures are of one or two kinds, such as gains and sidelobes: one for each axis.
   */
  public static boolean fitOneChart(List<KeyFigure> figures) {
    return !figures.isEmpty() && byKind(figures).size() <= 2;
  }

  private static Collection<List<KeyFigure>> byKind(List<KeyFigure> figures) {
    return figures.stream()
        .collect(Collectors.groupingBy(Sweep::kind, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The last word of the label, such as "gain". */
  private static String kind(KeyFigure figure) {
    return figure.label().replaceFirst(".* ", "");
  }

  private static Axis axis(List<KeyFigure> alike) {
    String kind = kind(alike.get(0));
    return alike.size() == 1
        ? alike.get(0).axis()
        : Axis.of(
            kind.substring(0, 1).toUpperCase(Locale.ROOT) + kind.substring(1), alike.get(0).unit());
  }

  private static OptionalDouble limit(KeyFigure figure, Requirements requirements) {
    return switch (figure) {
      case SYSTEM_GAIN -> requirements.minGainDb();
      case TWO_WAY_SIDELOBE -> requirements.maxSidelobeDb();
      case TWO_WAY_BEAMWIDTH -> requirements.maxBeamwidthDeg();
      default -> OptionalDouble.empty();
    };
  }
}
