package org.ringarray.report.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.report.content.Wording;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.TradeoffResult;

/** The charts of the design studies. */
public final class StudyCharts {
  private StudyCharts() {}

  /**
   * Point i of its one series is the design of {@code result.reached().get(i)}. Where no limit is
   * met, a mark shows the nearest design.
   */
  public static XyChart tradeoff(TradeoffResult result, StudyUnits units) {
    OptimizeRequest base = result.request().base();
    List<OptimizeResult> reached = result.reached();
    double[] limits = reached.stream().mapToDouble(StudyTables::limitDb).toArray();
    double[] scores = reached.stream().mapToDouble(point -> base.scoreDb(point.best())).toArray();
    String measure = StudyTables.name(base.objective());
    String rings =
        (base.rings() > 1 ? "up to " : "")
            + Wording.count(base.rings(), "ring")
            + (base.constraints().allowsCentre() ? ", centre horn" : "")
            + (base.constraints().allowsShaping() ? ", shaped dish" : "")
            + (base.metal().isPresent() ? ", in metal" : "");
    Optional<Mark.Point> nearest = reached.isEmpty() ? nearest(result) : Optional.empty();
    Range asked =
        Range.of(
                DoubleStream.concat(
                    result.points().stream().mapToDouble(StudyTables::limitDb),
                    nearest.stream().mapToDouble(Mark.Point::x)))
            .padded(0.04);
    XyChart.Builder chart =
        XyChart.builder(
            "Trade-off within "
                + units.inTitle(base.envelopeRadius(), result.points().get(0).best().antenna())
                + ", "
                + rings,
            Axis.of("Two-way sidelobe at most", "dB", asked),
            Axis.of(
                measure, "dB", nearest.map(it -> new Range(it.y() - 1, it.y() + 1)).orElse(null)));
    nearest.ifPresent(chart::add);
    return chart
        .add(
            Series.line(measure, limits, scores, Tone.BLUE).withStyle(Series.Style.LINE_AND_POINTS))
        .build();
  }

  private static Optional<Mark.Point> nearest(TradeoffResult result) {
    OptimizeRequest base = result.request().base();
    return result.designs().stream()
        .filter(design -> design.sidelobeDb().isPresent())
        .min(Comparator.comparingDouble(design -> design.sidelobeDb().getAsDouble()))
        .map(
            it ->
                new Mark.Point(
                    it.sidelobeDb().getAsDouble(), base.scoreDb(it), "Nearest design", Tone.RED));
  }
}
