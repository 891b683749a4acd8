package org.ringarray.report.content;

import org.ringarray.engine.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.report.chart.Axis;
import org.ringarray.report.chart.Range;
import org.ringarray.report.chart.Series;
import org.ringarray.report.chart.Table;
import org.ringarray.report.chart.Tone;
import org.ringarray.report.chart.XyChart;

/** Two versions of a design side by side. */
public record Comparison(String beforeName, Analysis before, String afterName, Analysis after) {

  /** Every {@link KeyFigure} of both, and its change. */
  public Table figures() {
    Table.Builder table =
        Table.builder("Figures").text("Figure").number(beforeName, afterName, "Change");
    for (KeyFigure figure : KeyFigure.values()) {
      table.row(
          figure.label(),
          figure.cell(before),
          figure.cell(after),
          figure.change(figure.of(before), figure.of(after)));
    }
    return table.build();
  }

  /** One pattern of both in the plane φ, as gain, so that a loss shows. */
  public XyChart overlay(Curve curve, double phiDeg, Monitor monitor) {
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
                .withStyle(Series.Style.DASHED))
        .add(
            CutCharts.series(after, curve, phiDeg, theta, CutCharts.Scale.GAIN, monitor)
                .withName(afterName))
        .build();
  }
}
