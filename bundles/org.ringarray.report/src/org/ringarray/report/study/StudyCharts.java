package org.ringarray.report.study;

import java.util.List;
import org.ringarray.charts.Axis;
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

  /** Point i of its one series is the design of {@code result.reached().get(i)}. */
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
    Range asked = Range.of(result.points().stream().mapToDouble(StudyTables::limitDb)).padded(0.04);
    return XyChart.builder(
            "Trade-off within "
                + units.inTitle(base.envelopeRadius(), result.points().get(0).best().antenna())
                + ", "
                + rings,
            Axis.of("Two-way sidelobe at most", "dB", asked),
            Axis.of(measure, "dB"))
        .add(
            Series.line(measure, limits, scores, Tone.BLUE).withStyle(Series.Style.LINE_AND_POINTS))
        .build();
  }
}
