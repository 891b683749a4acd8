package org.ringarray.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.charts.Tone;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Scatter;
import org.ringarray.model.design.Design;
import org.ringarray.operations.Assessment;
import org.ringarray.report.content.CentreHornContent;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.Verdicts;
import org.ringarray.report.content.Wording;
import org.ringarray.report.document.Document.Highlight;

/** A report's first section: the verdict, the main figures, and one line on each topic. */
final class Summary {
  private Summary() {}

  static Document.Section of(Assessment assessment) {
    Analysis analysis = assessment.analysis();
    List<Highlight> highlights = new ArrayList<>();
    for (Figure figure : FigureCells.MAIN) {
      highlights.add(new Highlight(figure.label(), FigureCells.of(figure, analysis).text()));
    }
    highlights.add(
        new Highlight(
            "Overall diameter",
            Numbers.significant(2 * Figure.OUTER_RADIUS.of(analysis), 4) + " mm"));
    var section = new Document.Section("Summary").add(banner(assessment));
    Idealisation.of(assessment.antenna())
        .ifPresent(note -> section.add(new Document.Banner(note, Tone.ORANGE)));
    section.add(new Document.Highlights(highlights));
    if (!assessment.verdicts().isEmpty()) {
      Table table = Verdicts.table(assessment.verdicts());
      List<String> notes = new ArrayList<>(table.notes());
      if (assessment.design().band().isPresent()) {
        notes.add(
            "Each verdict is the worst across the band; the other figures hold at "
                + Wording.frequency(assessment.antenna().frequencyHz())
                + ".");
      }
      section.table(new Table(table.title(), table.columns(), table.rows(), notes));
    }
    return section.table(topics(assessment));
  }

  private static Document.Banner banner(Assessment assessment) {
    Design design = assessment.design();
    if (!design.isValid()) {
      return new Document.Banner(
          "The design is invalid and cannot be built as it stands: "
              + design.errors().get(0).message()
              + ".",
          Tone.RED);
    }
    List<Verdict> verdicts = assessment.verdicts();
    int warnings = design.findings().size();
    String valid =
        "The design is valid"
            + (warnings == 0 ? "" : ", with " + Wording.count(warnings, "warning") + ",");
    if (verdicts.isEmpty()) {
      return new Document.Banner(
          valid + " and states no requirements.", warnings == 0 ? Tone.BLUE : Tone.ORANGE);
    }
    String where =
        design
            .band()
            .map(band -> " across " + Verdicts.band(band))
            .orElse(" at " + Wording.frequency(assessment.antenna().frequencyHz()));
    if (!verdicts.stream().allMatch(Verdict::passed)) {
      return new Document.Banner(valid + " but " + failures(verdicts) + where + ".", Tone.RED);
    }
    boolean ideal = Idealisation.of(assessment.antenna()).isPresent();
    String met =
        (ideal ? " and with ideal apertures it meets " : " and meets ")
            + (verdicts.size() == 1 ? "its requirement" : "all its requirements")
            + where
            + (ideal ? ". That does not show that the built antenna will." : ".");
    Optional<String> lowYield =
        assessment
            .lowYield()
            .map(
                low ->
                    "The yield is low: only "
                        + FigureCells.of(Figure.YIELD, low.actual().orElseThrow()).text()
                        + " of the tolerance trials pass. ");
    return new Document.Banner(
        lowYield.orElse("") + valid + met,
        ideal || warnings > 0 || lowYield.isPresent() ? Tone.ORANGE : Tone.GREEN);
  }

  /** A requirement without a figure is not met, but neither is it known to be missed. */
  private static String failures(List<Verdict> verdicts) {
    List<Verdict> failed = verdicts.stream().filter(verdict -> !verdict.passed()).toList();
    long missed = failed.stream().filter(verdict -> verdict.actual().isPresent()).count();
    long open = failed.size() - missed;
    String all = " of its " + verdicts.size() + " requirements";
    if (verdicts.size() == 1) {
      return (missed > 0 ? "misses" : "cannot be judged on") + " its requirement";
    }
    if (missed == 0) {
      return "cannot be judged on " + open + all;
    }
    return "misses "
        + missed
        + all
        + (open == 0 ? "" : " and cannot be judged on " + open + " more");
  }

  private static Table topics(Assessment assessment) {
    Antenna antenna = assessment.antenna();
    Requirements limits = assessment.design().requirements();
    Table.Builder table = Table.builder("In brief").text("", "");
    var standing = new Standing(assessment.rivals());
    standing.againstOptimum().ifPresent(text -> table.row("Optimum", text));
    table.row("Two dishes", standing.againstDishes());
    CentreHornContent.price(antenna).ifPresent(price -> table.row("Centre horn", price));
    assessment.budget().ifPresent(result -> table.row("Radar", radar(result.budget(), limits)));
    assessment
        .trials()
        .ifPresent(trials -> table.row("Tolerances", tolerances(trials, assessment.yieldShare())));
    String farField = Wording.distance(antenna.farFieldMetres());
    table.row("Validity", "The patterns hold in the far field, beyond " + farField + ".");
    return table.build();
  }

  private static String radar(RadarBudget budget, Requirements limits) {
    double range = budget.detectionRangeM();
    OptionalDouble leakage = budget.isolation().desensitisationDb();
    double weatherRange = Math.max(limits.reflectivityRangeM(), budget.leastRangeM());
    return "The EIRP is "
        + Numbers.fixed(budget.eirpDbw(), 1)
        + " dBW. The point target is "
        + (Double.isNaN(range)
            ? "lost within " + Wording.distance(budget.leastRangeM())
            : "detected to " + Wording.distance(range))
        + ", and weather is seen down to "
        + Numbers.fixed(budget.leastReflectivityDbz(weatherRange), 1)
        + " dBZ at "
        + Wording.distance(weatherRange)
        + (leakage.isPresent()
            ? ". Leakage costs " + Numbers.fixed(leakage.getAsDouble(), 2) + " dB."
            : ". Leakage is not counted.");
  }

  private static String tolerances(MonteCarlo trials, Optional<Double> yieldShare) {
    double loss = Scatter.GAIN_LOSS.of(trials).percentile(95).orElseThrow();

    return "Of "
        + Wording.count(trials.trials().size(), "trial")
        + (loss >= -Decibels.FLOOR
            ? ", over 5 % radiate nothing"
            : ", 95 % lose at most " + Numbers.fixed(loss, 2) + " dB of gain")
        + yieldShare
            .map(share -> ", and " + Numbers.fixed(100 * share, 1) + " % meet every requirement.")
            .orElse(".");
  }
}
