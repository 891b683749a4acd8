package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Band;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.tolerance.Yield;
import org.ringarray.operations.SweepAxis;
import org.ringarray.operations.SweepResult;

/** Draws a sweep's figures, with one axis for each {@link Figure.Kind}. */
public final class SweepCharts {
  private static final int MOST_POINTS_WITH_DOTS = 25;

  /** In a family the colour tells the member, which leaves solid, dashed and dotted lines. */
  private static final int MOST_FIGURES_OF_A_FAMILY = 3;

  private SweepCharts() {}

  /** The gains, the beamwidths and the sidelobes of a single run, as three charts. */
  public static List<XyChart> overview(SweepResult sweep) {
    return panels(
        sweep,
        List.of(
            Figure.SYSTEM_GAIN,
            Figure.TWO_WAY_BEAMWIDTH,
            Figure.TRANSMIT_BEAMWIDTH,
            Figure.RECEIVE_BEAMWIDTH,
            Figure.TWO_WAY_SIDELOBE,
            Figure.TRANSMIT_SIDELOBE,
            Figure.RECEIVE_SIDELOBE));
  }

  /** One chart if its two axes can take the figures, or else one for each kind. */
  public static List<XyChart> panels(SweepResult sweep, List<Figure> asked) {

    List<Figure> figures = asked.stream().distinct().toList();
    List<List<Figure>> kinds =
        List.copyOf(
            figures.stream()
                .collect(
                    Collectors.groupingBy(Figure::kind, LinkedHashMap::new, Collectors.toList()))
                .values());
    int most = sweep.request().family().isPresent() ? MOST_FIGURES_OF_A_FAMILY : figures.size();
    // Across two axes, a required level would seem to limit the other axis's curves too.
    boolean limited = figures.stream().anyMatch(figure -> limit(figure, sweep).isPresent());
    if (kinds.size() == 2 && figures.size() <= most && !limited) {
      return List.of(chart(sweep, kinds.get(0), kinds.get(1)));
    }
    List<XyChart> panels = new ArrayList<>();
    for (List<Figure> alike : kinds) {
      for (int first = 0; first < alike.size(); first += most) {
        List<Figure> shown = alike.subList(first, Math.min(first + most, alike.size()));
        panels.add(chart(sweep, shown, List.of()));
      }
    }
    return panels;
  }

  private static XyChart chart(SweepResult sweep, List<Figure> left, List<Figure> right) {
    String second =
        right.isEmpty() ? "" : " and " + axis(right, sweep).label().toLowerCase(Locale.ROOT);
    Axis x = SweepTables.axis(sweep.request().axis());
    String parameter =
        x.label().replace("Tolerances: ", "").replace(":", "").toLowerCase(Locale.ROOT);
    XyChart.Builder chart =
        XyChart.builder(
                axis(left, sweep).label() + second + " against " + parameter, x, axis(left, sweep))
            .secondaryY(right.isEmpty() ? null : axis(right, sweep));
    List<Figure> figures = Stream.concat(left.stream(), right.stream()).toList();
    for (int run = 0; run < sweep.curveCount(); run++) {
      for (Figure figure : figures) {
        Series series = series(sweep, run, figure, figures);
        chart.add(left.contains(figure) ? series : series.onSecondaryAxis());
      }
    }
    for (Figure figure : left) {
      String label = "Required " + figure.label().toLowerCase(Locale.ROOT);
      limit(figure, sweep).ifPresent(level -> chart.add(new Mark.Level(level, label, Tone.RED)));
    }
    if (left.contains(Figure.YIELD) && sweep.curveCount() == 1) {
      markYield(chart, sweep);
    }
    double own = sweep.request().axis().valueIn(sweep.request().design());
    if (Double.isFinite(own)) {
      chart.add(new Mark.Position(own, "This design", Tone.GREY));
    }
    return chart.build();
  }

  private static void markYield(XyChart.Builder chart, SweepResult sweep) {
    SweepAxis axis = sweep.request().axis();
    Function<ToDoubleFunction<Yield>, double[]> percent =
        end ->
            sweep.points().stream()
                .mapToDouble(
                    point -> 100 * point.passes().map(end::applyAsDouble).orElse(Double.NaN))
                .toArray();
    if (sweep.points().stream().allMatch(point -> point.passes().isPresent())) {
      chart.add(
          new Band(
              "95 % confidence",
              SweepTables.values(axis),
              percent.apply(Yield::low),
              percent.apply(Yield::high),
              Tone.series(0)));
    }
    SweepTables.leastYieldAt(sweep)
        .ifPresent(
            at ->
                chart.add(
                    new Mark.Point(
                        at,
                        limit(Figure.YIELD, sweep).orElseThrow(),
                        SweepTables.withUnit(at, axis),
                        Tone.RED)));
  }

  private static Series series(SweepResult sweep, int index, Figure figure, List<Figure> figures) {
    Optional<SweepAxis> family = sweep.request().family();
    String name =
        family.isEmpty()
            ? figure.label()
            : (figures.size() == 1 ? "" : figure.label() + ", ") + member(family.get(), index);
    int place = figures.indexOf(figure);
    Series series =
        Series.line(
            name,
            SweepTables.values(sweep.request().axis()),
            sweep.curve(index).stream().mapToDouble(point -> point.value(figure)).toArray(),
            Tone.series(family.isEmpty() ? place : index));
    if (family.isPresent() && place > 0) {
      return series.withStyle(place % 2 == 1 ? Series.Style.DASHED : Series.Style.DOTTED);
    }
    if (figure == Figure.ELEMENT_COUNT) {
      return series.withStyle(Series.Style.STEPS);
    }
    return sweep.curve(index).size() <= MOST_POINTS_WITH_DOTS
        ? series.withStyle(Series.Style.LINE_AND_POINTS)
        : series;
  }

  private static String member(SweepAxis family, int index) {
    return family.parameter().label()
        + " = "
        + SweepTables.withUnit(family.values().get(index).number(), family);
  }

  private static Axis axis(List<Figure> alike, SweepResult sweep) {
    Figure first = alike.get(0);
    if (first == Figure.YIELD) {
      return SweepTables.axis(first, sweep).withRange(new Range(0, 104));
    }
    return alike.size() == 1
        ? SweepTables.axis(first, sweep)
        : Axis.of(first.kind().label(), first.unit());
  }

  private static OptionalDouble limit(Figure figure, SweepResult sweep) {
    Requirements requirements = sweep.request().design().requirements();
    // The isolation's limit is a margin, and so no level on the chart.
    return figure == Figure.ISOLATION ? OptionalDouble.empty() : requirements.limit(figure);
  }
}
