package org.ringarray.report.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Cell.Status;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.radar.RadarFigures;
import org.ringarray.model.field.ProfileText;
import org.ringarray.operations.study.Optimum;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.Verdicts;
import org.ringarray.report.content.Wording;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.TradeoffResult;
import org.ringarray.studies.paper.PublishedResult;

/** The tables of the design studies. Those made {@code withCosts} also state the power ratio. */
public final class StudyTables {
  private StudyTables() {}

  public static Table summary(OptimizeResult result, StudyUnits units, List<String> notes) {
    return summary(Optimum.of(result), units, notes);
  }

  /** The figures of the best design of a search that has not ended. */
  public static Table soFar(OptimizeResult result, StudyUnits units) {
    return figures("Best design so far", result.best(), units).note(StudyNotes.UNFINISHED).build();
  }

  /** The figures of the best design, with those that its requirements name. */
  public static Table summary(Optimum optimum, StudyUnits units, List<String> notes) {
    OptimizeResult result = optimum.search();
    OptimizeRequest request = result.request();
    Candidate best = result.best();
    String within = " within " + units.inSentence(request.envelopeRadius(), best.antenna());
    var table = figures((optimum.met() ? "Best design" : "Closest design") + within, best, units);
    if (request.objective() == Objective.EIRP) {
      table.row(name(Objective.EIRP), Cell.of(best.scoreDb(Objective.EIRP), 3, "dB"));
      table.note("The EIRP is relative to the power of one amplifier at full drive.");
    }
    optimum.solved().ifPresent(solved -> addWaves(table, solved, optimum.verdicts()));
    for (Verdict verdict : optimum.verdicts()) {
      if (!Figure.ofAntenna().contains(verdict.figure())) {
        addRow(table, Verdicts.label(verdict.figure(), verdict.rangeM()), verdict);
      }
    }
    optimum.freshYield().ifPresent(fresh -> addRow(table, "Yield in fresh trials", fresh));
    if (!optimum.met()) {
      table.note(shortfall(optimum));
    }
    notes.forEach(table::note);
    return table.build();
  }

  /** Those figures of polarisation and match that are known, and that no verdict states. */
  private static void addWaves(Table.Builder table, AntennaFigures solved, List<Verdict> verdicts) {
    for (Figure figure : Figure.ofAntenna(solved.antenna())) {
      if (!Figure.ofAntenna().contains(figure)
          && verdicts.stream().noneMatch(it -> it.figure() == figure)) {
        table.row(figure.label(), FigureCells.of(figure, figure.of(solved, RadarFigures.NONE)));
      }
    }
  }

  private static void addRow(Table.Builder table, String label, Verdict verdict) {
    table.row(label, FigureCells.of(verdict.figure(), verdict.actual().orElse(Double.NaN)));
  }

  /** Names the limits that bind, and how close the nearest design comes. */
  public static String shortfall(Optimum optimum) {
    if (optimum.binding().isEmpty()) {
      return shortfall(optimum.search());
    }
    boolean inTrials =
        optimum.verdicts().stream().anyMatch(verdict -> verdict.figure() == Figure.YIELD);
    return "No design was found that meets the need. "
        + (optimum.binding().size() == 1 ? "The limit that binds: " : "The limits that bind: ")
        + optimum.binding().stream()
            .map(verdict -> Verdicts.requirement(verdict) + reached(verdict, inTrials))
            .collect(Collectors.joining("; "))
        + ".";
  }

  private static String reached(Verdict verdict, boolean inTrials) {
    if (verdict.actual().isEmpty()) {
      return ", for which the design lacks the figure";
    }
    return ", where the nearest design holds "
        + FigureCells.of(verdict.figure(), verdict.actual().getAsDouble()).text()
        + (inTrials && verdict.figure() != Figure.YIELD ? " at that yield" : "");
  }

  /** Says that the sidelobe limit was not met, and how close the search came. */
  public static String shortfall(OptimizeResult result) {
    OptimizeRequest request = result.request();

    return "No design with %s was found that has two-way sidelobes of %s dB; the best found has %s dB. Raise the limit."
        .formatted(
            request.rings() == 1 ? "one ring" : "up to " + request.rings() + " rings",
            Numbers.trimmed(limitDb(result), 3),
            Numbers.fixed(result.best().sidelobeDb().orElseThrow(), 3));
  }

  public static Table summary(MatchResult result, StudyUnits units, List<String> notes) {
    Antenna antenna = result.best().antenna();
    var table =
        figures(
            "Smallest system with a gain of " + Numbers.fixed(result.request().gainDb(), 3) + " dB",
            result.best(),
            units);
    notes.forEach(table::note);
    OptionalDouble radius = result.request().dishRadius();
    if (radius.isPresent()) {
      table.row(
          "Radius of each of the two dishes", units.inSentence(radius.getAsDouble(), antenna));
      table.row("Size reduction 2 Rin / Ra", Cell.of(result.sizeReduction().orElseThrow(), 3));
    }
    return table.build();
  }

  private static Table.Builder figures(String title, Candidate design, StudyUnits units) {
    Antenna antenna = design.antenna();
    Aperture dish = antenna.receiver();
    var table =
        Table.builder(title)
            .text("", "")
            .row(Figure.SYSTEM_GAIN.label(), Cell.of(design.gainDb(), 3, "dB"))
            .row(
                Figure.TWO_WAY_SIDELOBE.label(),
                FigureCells.of(Figure.TWO_WAY_SIDELOBE, sidelobeDb(design)))
            .row(
                "Amplifiers",
                antenna.elementCount()
                    + ", power ratio "
                    + Numbers.trimmed(antenna.powerRatio(), 2))
            .row(
                Figure.TWO_WAY_BEAMWIDTH.label(),
                Cell.significant(design.twoWay().beamwidthDeg().orElse(Double.NaN), 3, "°"))
            .row(Figure.OUTER_RADIUS.label(), units.inSentence(antenna.outerRadius(), antenna))
            .row("Receiver radius", units.inSentence(dish.radius(), antenna));
    dish.pedestal().ifPresent(it -> table.row("Receiver taper τ", Numbers.trimmed(it.taper(), 4)));
    dish.profile().ifPresent(it -> table.row("Receiver profile", ProfileText.of(it.values())));
    if (dish.blockageRadius() > 0) {
      table.row("Blockage radius", units.inSentence(dish.blockageRadius(), antenna));
    }
    String rings = Wording.count(antenna.rings().size(), "ring");
    String centre = antenna.centre().isPresent() ? " and the centre" : "";
    table.row(Figure.ELEMENT_COUNT.label(), antenna.elementCount() + " in " + rings + centre);
    if (dish.isMetal()) {
      table.row("Receiver", dish.label());
    }
    StudyNotes.metalHorns(antenna)
        .forEach(
            (name, horn) ->
                table.row(
                    name,
                    "%s, %s long, return loss %s"
                        .formatted(
                            horn.label(),
                            units.inSentence(horn.length(), antenna),
                            StudyNotes.returnLoss(horn))));
    return table;
  }

  public static Table rings(Antenna antenna, StudyUnits units) {
    List<Ring> rings = antenna.transmitters();
    int first = antenna.centre().isPresent() ? 0 : 1;
    var table =
        TableColumns.of("Rings", rings.size())
            .number("Ring", 0, i -> first + i)
            .number("Elements", 0, i -> rings.get(i).count());
    units.addColumns(table, "r", antenna, i -> rings.get(i).element().radius());
    units.addColumns(table, "Rc", antenna, i -> rings.get(i).radius());
    table
        .number("Rotation (°)", 2, i -> rings.get(i).rotationDeg())
        .number("Amplitude", 4, i -> rings.get(i).amplitude())
        .number("Phase (°)", 0, i -> rings.get(i).phaseDeg());
    antenna.centre().ifPresent(horn -> table.note("Ring 0 is the centre horn."));
    return table
        .note("r is the radius of an element, Rc that of the circle of their centres.")
        .build();
  }

  /** Row 0 is the best design, and the runners-up follow in their order. */
  public static Table candidates(OptimizeResult result, boolean withCosts, StudyUnits units) {
    OptimizeRequest request = result.request();
    double bestDb = request.scoreDb(result.best());
    var table =
        TableColumns.of(
                "The best and its runners-up",
                Stream.concat(Stream.of(result.best()), result.runnersUp().stream()).toList())
            .number("Behind (dB)", 3, design -> bestDb - request.scoreDb(design));
    addDesignColumns(table, design -> design, request, withCosts, units);
    return table.build();
  }

  /** Row i is {@code result.points().get(i)}. */
  public static Table tradeoff(TradeoffResult result, boolean withCosts, StudyUnits units) {
    OptimizeRequest request = result.request().base();
    var table =
        TableColumns.of("Gain against two-way sidelobe", result.points())
            .number("Limit (dB)", 2, StudyTables::limitDb);
    addDesignColumns(table, OptimizeResult::best, request, withCosts, units);
    table.styledText(
        "Limit met",
        point -> point.met() ? Cell.of("yes").as(Status.GOOD) : Cell.of("no").as(Status.BAD));
    if (result.reached().size() < result.points().size()) {
      table.note("Where a limit is not met, the row shows the design that came closest.");
    }
    return table.build();
  }

  public static Table published(List<PublishedResult> results) {
    return TableColumns.of("Published and computed", results)
        .text("Case", PublishedResult::subject)
        .number("Published", result -> Cell.of(result.published()))
        .number("Computed", result -> Cell.of(result.computed(), result.decimals(), result.unit()))
        .build();
  }

  private static <T> void addDesignColumns(
      TableColumns<T> table,
      Function<T, Candidate> design,
      OptimizeRequest request,
      boolean withCosts,
      StudyUnits units) {
    Function<T, Antenna> antenna = design.andThen(Candidate::antenna);
    if (request.objective() != Objective.GAIN) {
      String heading = request.objective() == Objective.EIRP ? "EIRP × Grx (dB)" : "Echo (dB)";
      table.number(heading, 3, row -> request.scoreDb(design.apply(row)));
    }
    table.number("Gain (dB)", 3, row -> design.apply(row).gainDb());
    table.number("Sidelobe (dB)", 2, row -> sidelobeDb(design.apply(row)));
    if (withCosts) {
      table.number("Amplifiers", 0, row -> antenna.apply(row).elementCount());
      table.number("Power ratio", 1, row -> antenna.apply(row).powerRatio());
    }
    table.number(
        StudyUnits.heading("Receiver", units.list()),
        antenna.andThen(it -> units.inList(it.receiver().radius(), it)));
    table.text("Elements", row -> elements(antenna.apply(row), units));
  }

  private static double sidelobeDb(Candidate design) {
    return design.sidelobeDb().orElse(Double.NaN);
  }

  /** With many rings only the counts fit a line. */
  private static String elements(Antenna antenna, StudyUnits units) {
    List<Ring> rings = antenna.transmitters();
    if (rings.size() > 3) {
      return rings.stream()
          .map(ring -> String.valueOf(ring.count()))
          .collect(Collectors.joining(" + "));
    }
    return rings.stream()
        .map(
            ring ->
                ring.count()
                    + " × "
                    + units.inList(ring.element().radius(), antenna).text()
                    + " "
                    + units.list().displaySymbol())
        .collect(Collectors.joining(", "));
  }

  static String name(Objective objective) {
    return switch (objective) {
      case GAIN -> Figure.SYSTEM_GAIN.label();
      case EIRP -> "EIRP × receive gain";
      case SENSITIVITY -> "Relative echo";
    };
  }

  static double limitDb(OptimizeResult result) {
    return result.request().maxSidelobeDb().orElseThrow();
  }
}
