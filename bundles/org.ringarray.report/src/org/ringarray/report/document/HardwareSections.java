package org.ringarray.report.document;

import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Table;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Scatter;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.Assessment;
import org.ringarray.operations.BudgetRequest;
import org.ringarray.operations.NearRangeRequest;
import org.ringarray.report.content.AirContent;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.BudgetCharts;
import org.ringarray.report.content.BudgetContent;
import org.ringarray.report.content.IsolationContent;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.NearRangeContent;
import org.ringarray.report.content.SweepTables;
import org.ringarray.report.content.ToleranceContent;
import org.ringarray.report.content.Verdicts;
import org.ringarray.report.document.Document.Picture;
import org.ringarray.report.document.Document.Section;

/** The sections of a report on a band of frequencies, the radar budget and the tolerances. */
record HardwareSections(Assessment assessment) {
  private static final int CHART_HEIGHT = 280;
  private static final int SMALL_CHART_HEIGHT = 220;

  Section band(Monitor monitor) {
    Table figures = SweepTables.of(assessment.band(), SweepTables.acrossBand(assessment.antenna()));
    String note =
        "The metal, the illuminations and the steering direction stay fixed while the frequency "
            + assessment
                .design()
                .band()
                .map(band -> "runs through the design's band, " + Verdicts.band(band) + ".")
                .orElse(
                    "changes by 5 % each way. The design states no band, so nothing is judged here.");
    Section section =
        new Section("Across the band")
            .table(new Table("", figures.columns(), figures.rows(), List.of(note)));
    return MetalContent.parts(assessment.antenna()).isEmpty()
        ? section
        : section.add(returnLoss(monitor));
  }

  /** A dish is shown where it has been solved already: for the verdicts, or else for the table. */
  private Picture returnLoss(Monitor monitor) {
    Design design = assessment.design();
    boolean judged = design.band().isPresent() && !assessment.verdicts().isEmpty();
    List<Double> dishHz =
        judged
            ? MetalContent.frequencies(design)
            : assessment.band().request().axis().values().stream().map(Quantity::value).toList();
    boolean coarse =
        dishHz.size() < MetalContent.frequencies(design).size()
            && MetalContent.parts(assessment.antenna()).stream()
                .anyMatch(ApertureCharts.Part::isMetalDish);
    return new Picture(
        List.of(MetalContent.returnLoss(design, dishHz, monitor)),
        CHART_HEIGHT,
        "Each aperture alone, at its waveguide; higher is better."
            + (coarse
                ? " The dish is solved only at the dots, and its echo ripples between them; a band with a requirement resolves that."
                : ""));
  }

  Section budget(Monitor monitor) {
    var section = new Section("Radar budget");
    if (assessment.budget().isEmpty()) {
      return section;
    }
    BudgetRequest.Result result = assessment.budget().get();
    RadarBudget budget = result.budget();
    section
        .table(BudgetContent.inputs(budget))
        .table(BudgetContent.results(budget))
        .table(IsolationContent.table(budget));
    String coupling =
        "The coupling file's S-parameters, summed for this design's feeds and steering.";
    IsolationContent.acrossBand(budget)
        .ifPresent(chart -> section.picture(chart, CHART_HEIGHT, coupling));
    section.table(BudgetContent.byRange(result)).table(BudgetContent.corrections(result));
    AirContent.tables(result).forEach(section::table);
    return section
        .picture(
            BudgetCharts.reflectivity(budget, assessment.design().requirements(), monitor),
            CHART_HEIGHT,
            "The weakest weather that fills a range cell and gives the required SNR, for Rayleigh scattering.")
        .picture(
            BudgetCharts.signalToNoise(budget),
            CHART_HEIGHT,
            "A point target at the two-way peak, with the range at which it is just detected.")
        .picture(
            NearRangeContent.chart(NearRangeRequest.of(assessment.antenna()).run(monitor)),
            CHART_HEIGHT,
            "The budget includes these corrections. Two touching dishes of the same gain lose their echo to parallax.");
  }

  Section tolerances(Monitor monitor) {
    var section = new Section("Tolerances");
    if (assessment.trials().isEmpty()) {
      return section;
    }
    MonteCarlo trials = assessment.trials().get();
    Requirements requirements = assessment.design().requirements();
    ToleranceContent.tables(trials, requirements, monitor).forEach(section::table);
    section.picture(
        ToleranceContent.band(trials, Side.TWO_WAY, requirements),
        CHART_HEIGHT,
        "At each angle, nine trials in ten lie within the shaded area.");
    section.add(
        new Picture(
            List.of(
                ToleranceContent.distribution(trials, Scatter.GAIN_LOSS, requirements),
                ToleranceContent.distribution(trials, Scatter.SIDELOBE, requirements)),
            SMALL_CHART_HEIGHT,
            "The share of the trials that stay at or below each value."));
    if (trials.hasCoupling()) {
      section.picture(
          ToleranceContent.distribution(trials, Scatter.ISOLATION, requirements),
          SMALL_CHART_HEIGHT,
          "Errors of the feeds undo the cancellation of their leakage.");
    }
    return section.table(ToleranceContent.worstFailures(assessment.outages()));
  }
}
