package org.ringarray.report.content;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Range;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.model.parameter.ParameterDiff;
import org.ringarray.operations.Comparison;
import org.ringarray.operations.DesignFigures;
import org.ringarray.operations.NearBeam;

/** Two versions of a design side by side. */
public record ComparisonContent(Comparison comparison, String beforeName, String afterName) {
  /** What the user changed, which needs neither design to be valid. */
  public Optional<Table> parameters() {
    return comparison.changes().map(this::parameters);
  }

  private Table parameters(List<ParameterDiff.Change> changes) {
    if (changes.isEmpty()) {
      return Table.builder("Parameters").note("No parameter differs.").build();
    }
    Function<String, Cell> value = text -> text.isEmpty() ? Cell.ABSENT : Cell.of(text);
    return TableColumns.of("Parameters", changes)
        .text("Part", ParameterDiff.Change::section)
        .text("Parameter", ParameterDiff.Change::label)
        .styledText(beforeName, change -> value.apply(change.before()))
        .styledText(afterName, change -> value.apply(change.after()))
        .build();
  }

  /** Every {@link Figure} and verdict of both, and its change. */
  public Table figures() {
    return SideBySide.withChange(beforeName, afterName, comparison.figures());
  }

  /** The figures and verdicts of any number of designs, with a column for each name. */
  public static Table sideBySide(String title, List<String> names, List<DesignFigures> designs) {
    return SideBySide.of(title, names, designs);
  }

  /** The overlay in the plane of the later version's beam. */
  public XyChart overlay(Curve curve, Monitor monitor) {
    return overlay(curve, NearBeam.planeDeg(comparison.after().analysis().orElseThrow()), monitor);
  }

  /** One pattern of both in the plane φ, as gain, so that a loss shows. */
  public XyChart overlay(Curve curve, double phiDeg, Monitor monitor) {
    Analysis before = comparison.before().analysis().orElseThrow();
    Analysis after = comparison.after().analysis().orElseThrow();
    Range theta =
        Range.symmetric(
            Math.max(CutCharts.nearBeam(before).max(), CutCharts.nearBeam(after).max()));
    PatternFigures first = before.figures(curve.side());
    PatternFigures second = after.figures(curve.side());
    Range relative =
        CutCharts.relativeLevels(
            Math.min(first.peakSidelobeDb().orElse(-20), second.peakSidelobeDb().orElse(-20)));
    Range gain =
        new Range(
            Math.min(first.gainDb(), second.gainDb()) + relative.min(),
            Math.max(first.gainDb(), second.gainDb()) + relative.max());
    return XyChart.builder(
            curve.label() + " pattern in the plane φ = " + Wording.degrees(phiDeg),
            CutCharts.thetaAxis(theta),
            Axis.of("Gain", Wording.gainUnit(curve.side()), gain))
        .add(
            CutCharts.series(before, curve, phiDeg, theta, CutCharts.Scale.GAIN, monitor)
                .withName(beforeName)
                .withTone(Tone.GREY)
                .dashed())
        .add(
            CutCharts.series(after, curve, phiDeg, theta, CutCharts.Scale.GAIN, monitor)
                .withName(afterName))
        .build();
  }
}
