package org.ringarray.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Cell.Status;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.model.field.ProfileText;
import org.ringarray.report.content.Wording;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.DishChoice;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.TradeoffResult;
import org.ringarray.studies.paper.PublishedResult;

/** The tables of the design studies. Those made {@code withCosts} also state the power ratio. */
public final class StudyTables {
  private StudyTables() {}

  public static Table summary(
      OptimizeResult result, boolean withCosts, StudyUnits units, List<String> notes) {
    OptimizeRequest request = result.request();
    Candidate best = result.best();
    String within = " within " + units.inSentence(request.envelopeRadius(), best.antenna());
    var table =
        figures((result.met() ? "Best design" : "Closest design") + within, best, withCosts, units);
    if (request.objective() == Objective.EIRP) {
      table.row(name(Objective.EIRP), Cell.of(best.scoreDb(Objective.EIRP), 3, "dB"));
      table.note("The EIRP is relative to the power of one amplifier at full drive.");
    }
    if (!result.met()) {
      table.note(shortfall(result));
    }
    notes.forEach(table::note);
    return table.build();
  }

  /** Says that the sidelobe limit was not met, how close the search came, and what may help. */
  public static String shortfall(OptimizeResult result) {
    OptimizeRequest request = result.request();

    return "No design with %s was found that has two-way sidelobes of %s dB; the best found has %s dB. Raise the limit%s."
        .formatted(
            request.rings() == 1 ? "one ring" : "up to " + request.rings() + " rings",
            Numbers.trimmed(limitDb(result), 3),
            Numbers.fixed(result.best().sidelobeDb().orElseThrow(), 3),
            remedies(result));
  }

  private static String remedies(OptimizeResult result) {
    OptimizeRequest request = result.request();
    double smallest = request.constraints().smallestElement();
    boolean heldBack =
        result.best().antenna().rings().stream()
            .anyMatch(ring -> ring.element().radius() < 1.01 * smallest);
    List<String> remedies = new ArrayList<>();
    if (request.rings() < StudyLimits.MOST_RINGS) {
      remedies.add("more rings");
    }
    if (heldBack) {
      remedies.add("elements below " + Numbers.trimmed(smallest, 3) + " λ");
    }
    if (request.constraints().dish().freedom() == DishChoice.Freedom.NONE) {
      remedies.add("another taper for the receiver");
    }
    return remedies.isEmpty() ? "" : ", or try " + String.join(" or ", remedies);
  }

  public static Table summary(
      MatchResult result, boolean withCosts, StudyUnits units, List<String> notes) {
    Antenna antenna = result.best().antenna();
    var table =
        figures(
            "Smallest system with a gain of " + Numbers.fixed(result.request().gainDb(), 3) + " dB",
            result.best(),
            withCosts,
            units);
    notes.forEach(table::note);
    result
        .request()
        .dishRadius()
        .ifPresent(
            radius -> {
              table.row(
                  "Radius of each of the two dishes", Cell.of(units.inSentence(radius, antenna)));
              table.row(
                  "Size reduction 2 Rin / Ra", Cell.of(result.sizeReduction().orElseThrow(), 3));
            });
    return table.build();
  }

  private static Table.Builder figures(
      String title, Candidate design, boolean withCosts, StudyUnits units) {
    Antenna antenna = design.antenna();
    var table =
        Table.builder(title)
            .text("", "")
            .row(Figure.SYSTEM_GAIN.label(), Cell.of(design.gainDb(), 3, "dB"))
            .row(
                Figure.TWO_WAY_SIDELOBE.label(),
                Cell.of(design.sidelobeDb().orElse(Double.NaN), 2, "dB"));
    if (withCosts) {
      table.row(
          "Amplifiers",
          Cell.of(
              antenna.elementCount()
                  + ", power ratio "
                  + Numbers.trimmed(antenna.powerRatio(), 2)));
    }
    table
        .row(
            Figure.TWO_WAY_BEAMWIDTH.label(),
            Cell.significant(design.twoWay().beamwidthDeg().orElse(Double.NaN), 3, "°"))
        .row(Figure.OUTER_RADIUS.label(), Cell.of(units.inSentence(antenna.outerRadius(), antenna)))
        .row("Receiver radius", Cell.of(units.inSentence(antenna.receiver().radius(), antenna)));
    antenna
        .receiver()
        .pedestal()
        .ifPresent(it -> table.row("Receiver taper τ", Cell.of(Numbers.trimmed(it.taper(), 4))));
    antenna
        .receiver()
        .profile()
        .ifPresent(it -> table.row("Receiver profile", Cell.of(ProfileText.of(it.values()))));
    if (antenna.receiver().blockageRadius() > 0) {
      table.row(
          "Blockage radius",
          Cell.of(units.inSentence(antenna.receiver().blockageRadius(), antenna)));
    }
    String rings = Wording.count(antenna.rings().size(), "ring");
    table.row(
        "Elements",
        Cell.of(
            antenna.elementCount()
                + " in "
                + rings
                + (antenna.centre().isPresent() ? " and the centre" : "")));

    return table;
  }

  public static Table rings(Antenna antenna, StudyUnits units) {
    var table = Table.builder("Rings").number("Ring", "Elements");
    for (String length : List.of("r", "Rc")) {
      units.rings().forEach(unit -> table.number(StudyUnits.heading(length, unit)));
    }
    table.number("Rotation (°)", "Amplitude", "Phase (°)");
    int number = antenna.centre().isPresent() ? 0 : 1;
    for (Ring ring : antenna.transmitters()) {
      List<Cell> row = new ArrayList<>(List.of(Cell.of(number++), Cell.of(ring.count())));
      for (double length : List.of(ring.element().radius(), ring.radius())) {
        units.rings().forEach(unit -> row.add(StudyUnits.inRings(length, unit, antenna)));
      }
      row.addAll(
          List.of(
              Cell.of(ring.rotationDeg(), 2),
              Cell.of(ring.amplitude(), 4),
              Cell.of(ring.phaseDeg(), 0)));
      table.row(row);
    }
    antenna.centre().ifPresent(horn -> table.note("Ring 0 is the centre horn."));
    return table
        .note("r is the radius of an element, Rc that of the circle of their centres.")
        .build();
  }

  /** Row 0 is the best design, and the runners-up follow in their order. */
  public static Table candidates(OptimizeResult result, boolean withCosts, StudyUnits units) {
    Objective objective = result.request().objective();
    var table =
        withDesignColumns(
            Table.builder("The best and its runners-up").number("Behind (dB)"),
            objective,
            withCosts,
            units);
    for (Candidate design :
        Stream.concat(Stream.of(result.best()), result.runnersUp().stream()).toList()) {
      table.row(
          row(
              Cell.of(result.best().scoreDb(objective) - design.scoreDb(objective), 3),
              design,
              objective,
              withCosts,
              units));
    }
    return table.build();
  }

  /** Row i is {@code result.points().get(i)}. */
  public static Table tradeoff(TradeoffResult result, boolean withCosts, StudyUnits units) {
    Objective objective = result.request().base().objective();
    var table =
        withDesignColumns(
                Table.builder("Gain against two-way sidelobe").number("Limit (dB)"),
                objective,
                withCosts,
                units)
            .text("Limit met");
    for (OptimizeResult point : result.points()) {
      List<Cell> row = row(Cell.of(limitDb(point), 2), point.best(), objective, withCosts, units);
      row.add(point.met() ? Cell.of("yes").as(Status.GOOD) : Cell.of("no").as(Status.BAD));
      table.row(row);
    }
    if (result.reached().size() < result.points().size()) {
      table.note("Where a limit is not met, the row shows the design that came closest.");
    }
    return table.build();
  }

  public static Table published(List<PublishedResult> results) {
    var table =
        Table.builder("Published and computed").text("Case").number("Published", "Computed");
    for (PublishedResult result : results) {
      table.row(
          result.subject(),
          Cell.of(result.published()),
          Cell.of(result.computed(), result.decimals(), result.unit()));
    }
    return table.build();
  }

  private static Table.Builder withDesignColumns(
      Table.Builder table, Objective objective, boolean withCosts, StudyUnits units) {
    if (objective == Objective.EIRP) {
      table.number("EIRP × Grx (dB)");
    }
    table.number("Gain (dB)", "Sidelobe (dB)");
    if (withCosts) {
      table.number("Amplifiers", "Power ratio");
    }
    return table.number(StudyUnits.heading("Receiver", units.list())).text("Elements");
  }

  private static List<Cell> row(
      Cell first, Candidate design, Objective objective, boolean withCosts, StudyUnits units) {
    List<Cell> row = new ArrayList<>(List.of(first));
    if (objective == Objective.EIRP) {
      row.add(Cell.of(design.scoreDb(objective), 3));
    }
    row.add(Cell.of(design.gainDb(), 3));
    row.add(Cell.of(design.sidelobeDb().orElse(Double.NaN), 2));
    if (withCosts) {
      row.add(Cell.of(design.antenna().elementCount()));
      row.add(Cell.of(design.antenna().powerRatio(), 1));
    }
    row.add(units.inList(design.antenna().receiver().radius(), design.antenna()));
    row.add(Cell.of(elements(design.antenna(), units)));
    return row;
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
    return objective == Objective.EIRP ? "EIRP × receive gain" : Figure.SYSTEM_GAIN.label();
  }

  static double limitDb(OptimizeResult result) {
    return result.request().maxSidelobeDb().orElseThrow();
  }
}
