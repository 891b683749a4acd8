package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.Air;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.engine.tolerance.Yield;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.operations.SweepAxis;
import org.ringarray.operations.SweepRequest;
import org.ringarray.operations.SweepResult;

/** A sweep's figures as a table, and the words that its charts share. */
public final class SweepTables {
  private SweepTables() {}

  /** One row a point, with a column for each of the figures. */
  public static Table of(SweepResult sweep, List<Figure> figures) {
    SweepRequest request = sweep.request();
    List<SweepResult.Point> points = sweep.points();
    double[] values = values(request.axis());
    var table = TableColumns.of("", points.size());
    request
        .family()
        .ifPresent(
            family -> table.number(axis(family).title(), i -> member(family, i / values.length)));
    table.number(axis(request.axis()).title(), decimals(values), i -> values[i % values.length]);
    for (Figure figure : figures) {
      table.number(
          axis(figure, sweep).title(), i -> FigureCells.bare(figure, points.get(i).value(figure)));
    }
    if (!sweep.errors().isEmpty()) {
      table.styledText(
          "Problem", i -> Cell.of(points.get(i).error().orElse("")).as(Cell.Status.BAD));
    }
    return table.build();
  }

  /** How many points are invalid, and why the first is; empty if none is. */
  public static String errors(SweepResult sweep) {
    List<String> errors = sweep.errors();
    return errors.isEmpty()
        ? ""
        : Wording.count(errors.size(), "invalid point") + "; the first: " + errors.get(0);
  }

  /** The parameters that can be swept, with their present values. */
  public static Table choices(Design design) {
    return TableColumns.of("Parameters", Parameter.allOf(design))
        .text("Name", Parameter::id)
        .text("Meaning", Parameter::label)
        .styledText(
            "Value",
            it -> it.valueIn(design).map(Quantity::display).map(Cell::of).orElse(Cell.ABSENT))
        .note(
            "Any element has its own too, such as ring1.element3.amplitude and ring1.element3.phase.")
        .build();
  }

  static Axis axis(SweepAxis swept) {
    return Axis.of(swept.parameter().label(), swept.unitSymbol());
  }

  static double[] values(SweepAxis swept) {
    return swept.values().stream().mapToDouble(Quantity::number).toArray();
  }

  static Cell member(SweepAxis family, int curve) {
    return Cell.exact(family.values().get(curve).number());
  }

  /** A figure's axis, with the range at which a reflectivity holds. */
  static Axis axis(Figure figure, SweepResult sweep) {
    double range = sweep.request().design().requirements().reflectivityRangeM();
    return Axis.of(Verdicts.label(figure, range), figure.unit());
  }

  /** What the figures rest on, and why some of the radar's are missing or may mislead. */
  public static List<String> notes(SweepResult sweep, List<Figure> figures) {
    List<String> notes = new ArrayList<>();
    Idealisation.of(sweep.points().stream().flatMap(point -> point.figures().stream()))
        .ifPresent(notes::add);
    Idealisation.ofMetal(sweep.points().stream().flatMap(point -> point.figures().stream()))
        .ifPresent(notes::add);
    for (Figure figure : figures) {
      sweep
          .request()
          .design()
          .antenna()
          .flatMap(figure::unknownIn)
          .ifPresent(why -> notes.add(figure.label() + ": " + why + "."));
    }
    if (figures.contains(Figure.YIELD)) {
      notes.add(yieldNote(sweep));
      leastYieldAt(sweep)
          .ifPresent(
              at ->
                  notes.add(
                      "It crosses the least yield near "
                          + withUnit(at, sweep.request().axis())
                          + "."));
    } else if (sweep.request().variesTolerance()) {
      notes.add("A tolerance changes no figure but the yield.");
    }
    if (figures.stream().noneMatch(Figure::isOfRadar)) {
      return notes;
    }
    Optional<RadarParameters> radar = sweep.request().design().radar();
    if (radar.isEmpty()) {
      notes.add("The design has no usable radar, and so none of its figures.");
    } else if (sweep.request().parameters().stream().anyMatch(Parameter::changesTheMetal)
        && radar.get().coupling().isPresent()) {
      notes.add("The S-parameters stay those of the coupling file, though the metal changes.");
    }
    if (radar.flatMap(RadarParameters::air).filter(air -> air.cloudGPerM3() > 0).isPresent()
        && sweep.points().stream()
            .flatMap(point -> point.figures().stream())
            .anyMatch(it -> it.antenna().frequencyHz() > Air.HIGHEST_FOR_CLOUD_HZ)) {
      notes.add(AirContent.EXTRAPOLATED);
    }
    sweep.points().stream()
        .flatMap(point -> point.couplingError().stream())
        .findFirst()
        .ifPresent(error -> notes.add("Some points have no radar figures; at the first, " + error));
    return notes;
  }

  private static String yieldNote(SweepResult sweep) {
    List<Yield> yields = sweep.points().stream().flatMap(point -> point.passes().stream()).toList();
    if (yields.isEmpty()) {
      return "No point has a yield. It is counted only if it is chosen before the run.";
    }
    double doubt =
        yields.stream()
            .mapToDouble(it -> Math.max(it.high() - it.share(), it.share() - it.low()))
            .max()
            .orElseThrow();
    boolean tuned = sweep.request().parameters().stream().anyMatch(Parameter::isFrequency);
    return "Each yield rests on the same "
        + Wording.count(yields.get(0).trials(), "trial")
        + (tuned ? ", at its frequency alone" : "")
        + ", and is good to "
        + Numbers.fixed(100 * doubt, 1)
        + " points with 95 % confidence.";
  }

  /**
   * Where a single curve first crosses the least yield, between its points; empty if it does not.
   */
  static OptionalDouble leastYieldAt(SweepResult sweep) {
    double least = sweep.request().design().requirements().limit(Figure.YIELD).orElse(Double.NaN);
    double[] x = values(sweep.request().axis());
    for (int i = 1; i < x.length && sweep.curveCount() == 1; i++) {
      double before = sweep.points().get(i - 1).value(Figure.YIELD) - least;
      double after = sweep.points().get(i).value(Figure.YIELD) - least;
      if (before >= 0 && after < 0 || before < 0 && after >= 0) {
        return OptionalDouble.of(
            Rounding.significant(x[i - 1] + (x[i] - x[i - 1]) * before / (before - after), 3));
      }
    }
    return OptionalDouble.empty();
  }

  static String withUnit(double value, SweepAxis axis) {
    return Numbers.withUnit(Cell.exact(value).text(), axis.unitSymbol());
  }

  /** The fewest decimals that show every value, up to six. */
  private static int decimals(double[] values) {
    return Arrays.stream(values)
        .mapToInt(value -> Numbers.trimmed(value, 6).replaceFirst("^[^.]*\\.?", "").length())
        .max()
        .orElse(0);
  }

  /** The columns of a sweep across the band: those that the antenna's apertures give. */
  public static List<Figure> acrossBand(Antenna antenna) {
    return Stream.of(
            Figure.SYSTEM_GAIN,
            Figure.TWO_WAY_BEAMWIDTH,
            Figure.TWO_WAY_SIDELOBE,
            Figure.CROSS_POLAR,
            Figure.RETURN_LOSS)
        .filter(figure -> figure.unknownIn(antenna).isEmpty())
        .toList();
  }
}
