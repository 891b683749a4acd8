package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
 * @param family the heading of what tells the runs apart; empty where there is one run
 */
public record Sweep(Axis parameter, double own, String family, List<Run> runs) {
  private static final int MOST_POINTS_WITH_DOTS = 25;

  /**
   * One value of the parameter.
   *
   * @param analysis empty where the design is invalid at this value
   * @param problem why it is invalid; empty where it is valid
   */
  public record Point(double value, Optional<Analysis> analysis, String problem) {
    double figure(KeyFigure figure) {
      return analysis.map(figure::of).orElse(Double.NaN);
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
            .mapToObj(i -> new Point(frequencies[i] / 1e9, Optional.of(analyses.get(i)), ""))
            .toList();
    return new Sweep(
        Axis.of("Frequency", "GHz"),
        antenna.frequencyHz() / 1e9,
        "",
        List.of(new Run(Cell.EMPTY, points)));
  }

  /** One row a point, with a column for each of the figures. */
  public Table table(List<KeyFigure> figures) {
    boolean anyProblem =
        runs.stream().flatMap(run -> run.points().stream()).anyMatch(p -> !p.problem().isEmpty());
    Table.Builder table = Table.builder("");
    if (!family.isEmpty()) {
      table.number(family);
    }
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
   * Figures against the parameter, with the requirement that limits the first. Those whose unit is
   * not the first's go on the right-hand axis.
   *
   * @throws IllegalArgumentException if the figures have more than two units
   */
  public XyChart chart(List<KeyFigure> figures, Requirements requirements) {
    Map<String, List<KeyFigure>> byUnit =
        figures.stream()
            .collect(
                Collectors.groupingBy(KeyFigure::unit, LinkedHashMap::new, Collectors.toList()));
    if (byUnit.size() > 2) {
      throw new IllegalArgumentException(
          "a chart has two axes, but these figures have " + byUnit.size() + " units; choose fewer");
    }
    List<Axis> axes = byUnit.values().stream().map(Sweep::axis).toList();
    XyChart.Builder chart =
        XyChart.builder(
                axes.get(0).label() + " against " + uncapitalised(parameter.label()),
                parameter,
                axes.get(0))
            .secondaryY(axes.size() == 2 ? axes.get(1) : null);
    for (int run = 0; run < runs.size(); run++) {
      for (KeyFigure figure : figures) {
        Series series = series(run, figure, figures);
        chart.add(figure.unit().equals(figures.get(0).unit()) ? series : series.onSecondaryAxis());
      }
    }
    limit(figures.get(0), requirements)
        .ifPresent(level -> chart.add(new Mark.Level(level, "Requirement", Tone.RED)));
    if (Double.isFinite(own)) {
      chart.add(new Mark.Position(own, "This design", Tone.GREY));
    }
    return chart.build();
  }

  private Series series(int index, KeyFigure figure, List<KeyFigure> figures) {
    Run run = runs.get(index);
    String member = family + " " + run.member().text();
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
    if (!family.isEmpty() && place > 0) {
      return series.withStyle(place % 2 == 1 ? Series.Style.DASHED : Series.Style.DOTTED);
    }
    if (figure == KeyFigure.ELEMENT_COUNT) {
      return series.withStyle(Series.Style.STEPS);
    }
    return run.points().size() <= MOST_POINTS_WITH_DOTS
        ? series.withStyle(Series.Style.LINE_AND_POINTS)
        : series;
  }

  /** Named for the one figure, or for the last word that several share. */
  private static Axis axis(List<KeyFigure> figures) {
    if (figures.size() == 1) {
      return figures.get(0).axis();
    }
    Set<String> nouns =
        figures.stream().map(f -> f.label().replaceFirst(".* ", "")).collect(Collectors.toSet());
    String noun = nouns.size() == 1 ? nouns.iterator().next() : "level";
    return Axis.of(
        noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1), figures.get(0).unit());
  }

  private static String uncapitalised(String label) {
    return label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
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
