package org.ringarray.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Table;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.operations.Assessment;
import org.ringarray.operations.BudgetRequest;
import org.ringarray.operations.NearRangeRequest;
import org.ringarray.report.content.BudgetCharts;
import org.ringarray.report.content.BudgetContent;
import org.ringarray.report.content.IsolationContent;
import org.ringarray.report.content.NearRangeContent;
import org.ringarray.report.content.SweepTables;
import org.ringarray.report.content.ToleranceContent;
import org.ringarray.report.document.Document.Block;
import org.ringarray.report.document.Document.Listing;
import org.ringarray.report.document.Document.Picture;
import org.ringarray.report.document.Document.Section;

/** The sections of a report on a band of frequencies, the radar budget and the tolerances. */
record HardwareSections(Assessment assessment) {
  private static final int CHART_HEIGHT = 280;
  private static final int SMALL_CHART_HEIGHT = 220;

  Section band() {
    Table figures =
        SweepTables.of(
            assessment.band(),
            List.of(Figure.SYSTEM_GAIN, Figure.TWO_WAY_BEAMWIDTH, Figure.TWO_WAY_SIDELOBE));
    String note =
        "The metal, the illuminations and the steering direction stay fixed while the frequency changes by 5 % each way.";
    return Section.of(
        "Across the band",
        new Listing(new Table("", figures.columns(), figures.rows(), List.of(note))));
  }

  Optional<Section> budget(Monitor monitor) {
    return assessment.budget().map(result -> budget(result, monitor));
  }

  private Section budget(BudgetRequest.Result result, Monitor monitor) {
    RadarBudget budget = result.budget();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Listing(BudgetContent.inputs(budget.parameters())),
                new Listing(BudgetContent.results(budget)),
                new Listing(IsolationContent.table(budget))));
    IsolationContent.acrossBand(budget)
        .ifPresent(
            chart ->
                blocks.add(
                    new Picture(
                        chart,
                        CHART_HEIGHT,
                        "The coupling file's S-parameters, summed for this design's feeds and steering.")));
    blocks.addAll(
        List.of(
            new Listing(BudgetContent.byRange(result)),
            new Listing(BudgetContent.corrections(result)),
            new Picture(
                BudgetCharts.reflectivity(budget, assessment.design().requirements(), monitor),
                CHART_HEIGHT,
                "The weakest weather that fills a range cell and gives the required SNR, for Rayleigh scattering."),
            new Picture(
                BudgetCharts.signalToNoise(budget),
                CHART_HEIGHT,
                "A point target at the two-way peak, with the range at which it is just detected."),
            new Picture(
                NearRangeContent.chart(NearRangeRequest.of(assessment.antenna()).run(monitor)),
                CHART_HEIGHT,
                "The budget includes these corrections. Two touching dishes of the same gain lose their echo to parallax.")));
    return new Section("Radar budget", blocks);
  }

  Optional<Section> tolerances() {
    return assessment.trials().map(this::tolerances);
  }

  private Section tolerances(MonteCarlo trials) {
    Requirements requirements = assessment.design().requirements();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Listing(ToleranceContent.inputs(trials.tolerances(), assessment.antenna())));
    blocks.add(new Listing(ToleranceContent.percentiles(trials)));
    if (!requirements.isEmpty()) {
      blocks.add(new Listing(ToleranceContent.yields(trials, requirements)));
    }
    blocks.add(
        new Picture(
            ToleranceContent.band(trials, Side.TWO_WAY, requirements),
            CHART_HEIGHT,
            "At each angle, nine trials in ten lie within the band."));
    blocks.add(
        new Picture(
            Stream.of(ToleranceContent.Scatter.GAIN_LOSS, ToleranceContent.Scatter.SIDELOBE)
                .<Chart>map(scatter -> ToleranceContent.distribution(trials, scatter, requirements))
                .toList(),
            SMALL_CHART_HEIGHT,
            "The share of the trials that stay at or below each value."));
    if (trials.hasCoupling()) {
      blocks.add(
          new Picture(
              ToleranceContent.distribution(
                  trials, ToleranceContent.Scatter.ISOLATION, requirements),
              SMALL_CHART_HEIGHT,
              "Errors of the feeds undo the cancellation of their leakage."));
    }
    blocks.add(new Listing(ToleranceContent.worstFailures(assessment.outages())));
    return new Section("Tolerances", blocks);
  }
}
