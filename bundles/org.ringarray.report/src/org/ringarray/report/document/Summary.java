package org.ringarray.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.charts.Tone;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Scatter;
import org.ringarray.model.design.Design;
import org.ringarray.operations.Assessment;
import org.ringarray.report.content.CentreHornContent;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.FigureTables;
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
      section.table(Verdicts.table(assessment.verdicts()));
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
    int stated = assessment.verdicts().size();
    long missed = assessment.verdicts().stream().filter(verdict -> !verdict.passed()).count();
    int warnings = design.findings().size();
    String valid =
        "The design is valid"
            + (warnings == 0 ? "" : ", with " + Wording.count(warnings, "warning") + ",");
    if (missed > 0) {
      String which =
          stated == 1 ? "its requirement." : missed + " of its " + stated + " requirements.";
      return new Document.Banner(valid + " but misses " + which, Tone.RED);
    }
    String met = stated == 1 ? " and meets its requirement." : " and meets all its requirements.";
    return new Document.Banner(
        valid + (stated == 0 ? " and states no requirements." : met),
        warnings == 0 ? Tone.GREEN : Tone.ORANGE);
  }

  private static Table topics(Assessment assessment) {
    Antenna antenna = assessment.antenna();
    Requirements limits = assessment.design().requirements();
    Table.Builder table = Table.builder("In brief").text("", "");
    table.row("Optimum", standing(assessment));
    table.row(
        "Two dishes",
        FigureTables.twoDishesVerdict(
            assessment.analysis(), assessment.equalGain(), assessment.equalSize()));
    CentreHornContent.price(antenna).ifPresent(price -> table.row("Centre horn", price));
    assessment.budget().ifPresent(result -> table.row("Radar", radar(result.budget(), limits)));
    assessment.trials().ifPresent(trials -> table.row("Tolerances", tolerances(trials, limits)));
    String farField = Wording.distance(antenna.farFieldMetres());
    table.row("Validity", "The patterns hold in the far field, beyond " + farField + ".");
    return table.build();
  }

  /** Against the optimum, which has the same hardware and so the same losses. */
  static String standing(Assessment assessment) {
    if (assessment.optimum().isEmpty()) {
      return "The system is outside the sizes for which an optimum is computed.";
    }
    PatternFigures own = assessment.analysis().twoWay();
    double bestDb = assessment.optimum().get().twoWay().gainDb();
    double shortfall = bestDb - own.gainDb();

    String best =
        "the best that one ring of this hardware gives in this size, "
            + Numbers.fixed(bestDb, 2)
            + " dB";
    if (Math.abs(shortfall) < 0.005) {
      return "The gain is " + best + ".";
    }
    return "The gain is "
        + Numbers.fixed(Math.abs(shortfall), 2)
        + (shortfall > 0 ? " dB below " : " dB above ")
        + best
        + ".";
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

  private static String tolerances(MonteCarlo trials, Requirements requirements) {
    double loss = Scatter.GAIN_LOSS.of(trials).percentile(95).orElseThrow();
    String yield = Numbers.fixed(100 * trials.yieldAgainst(requirements), 1);
    return "Of "
        + Wording.count(trials.trials().size(), "trial")
        + (loss >= -Decibels.FLOOR
            ? ", over 5 % radiate nothing"
            : ", 95 % lose at most " + Numbers.fixed(loss, 2) + " dB of gain")
        + (requirements.isEmpty() ? "." : ", and " + yield + " % meet every requirement.");
  }
}
