package org.ringarray.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Range;
import org.ringarray.charts.Table;
import org.ringarray.engine.analysis.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.report.content.BudgetContent;
import org.ringarray.report.content.KeyFigure;
import org.ringarray.report.content.Sweep;
import org.ringarray.report.content.ToleranceContent;
import org.ringarray.report.document.Document.Block;
import org.ringarray.report.document.Document.Figure;
import org.ringarray.report.document.Document.Listing;
import org.ringarray.report.document.Document.Section;

/** The sections of a report on a band of frequencies, the radar budget and the tolerances. */
record HardwareSections(Subject subject, Monitor monitor) {
  private static final int CHART_HEIGHT = 280;
  private static final int SMALL_CHART_HEIGHT = 220;
  private static final double HALF_BAND = 0.05;

  /** Each frequency costs a whole analysis, which takes seconds for an array above this size. */
  private static final int MOST_ELEMENTS_FOR_FINE_BAND = 500;

  Section band() {
    Antenna antenna = subject.antenna();
    double hertz = antenna.frequencyHz();
    int points = antenna.elementCount() <= MOST_ELEMENTS_FOR_FINE_BAND ? 5 : 3;
    Sweep sweep =
        Sweep.ofBand(
            antenna, new Range(hertz * (1 - HALF_BAND), hertz * (1 + HALF_BAND)), points, monitor);
    Table figures =
        sweep.table(
            List.of(
                KeyFigure.SYSTEM_GAIN, KeyFigure.TWO_WAY_BEAMWIDTH, KeyFigure.TWO_WAY_SIDELOBE));
    String note =
        "The metal, the illuminations and the steering direction stay fixed while the frequency changes by 5 % each way.";
    return Section.of(
        "Across the band",
        new Listing(new Table("", figures.columns(), figures.rows(), List.of(note))));
  }

  Optional<Section> budget() {
    return subject
        .budget()
        .map(
            budget ->
                Section.of(
                    "Radar budget",
                    new Listing(BudgetContent.inputs(budget.parameters())),
                    new Listing(BudgetContent.results(budget)),
                    new Listing(BudgetContent.byRange(budget, BudgetContent.usualRanges())),
                    new Figure(
                        BudgetContent.reflectivity(budget),
                        CHART_HEIGHT,
                        "The weakest weather that fills a range cell and gives the required SNR, for Rayleigh scattering."),
                    new Figure(
                        BudgetContent.signalToNoise(budget),
                        CHART_HEIGHT,
                        "A point target at the two-way peak, with the range at which it is just detected.")));
  }

  Optional<Section> tolerances() {
    return subject.trials().map(this::tolerances);
  }

  private Section tolerances(MonteCarlo trials) {
    Requirements requirements = subject.design().requirements();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Listing(ToleranceContent.inputs(trials.tolerances(), subject.antenna())));
    blocks.add(new Listing(ToleranceContent.percentiles(trials)));
    if (!requirements.isEmpty()) {
      blocks.add(new Listing(ToleranceContent.yields(trials, requirements)));
    }
    blocks.add(
        new Figure(
            ToleranceContent.band(trials, Side.TWO_WAY, requirements),
            CHART_HEIGHT,
            "At each angle, nine trials in ten lie within the band."));
    blocks.add(
        new Figure(
            Stream.of(ToleranceContent.Scatter.GAIN_LOSS, ToleranceContent.Scatter.SIDELOBE)
                .<Chart>map(scatter -> ToleranceContent.distribution(trials, scatter, requirements))
                .toList(),
            SMALL_CHART_HEIGHT,
            "The share of the trials that stay at or below each value."));
    blocks.add(
        new Listing(
            ToleranceContent.worstFailures(
                WorstOutages.forOneAndTwo(subject.analysis(), monitor))));
    return new Section("Tolerances", blocks);
  }
}
