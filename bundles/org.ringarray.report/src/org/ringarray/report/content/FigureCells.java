package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.figure.Figure;
import org.ringarray.model.design.Design;
import org.ringarray.operations.DesignFigures;

/** The catalogue's figures in tables and on axes. */
public final class FigureCells {
  /** What sums a design up. */
  public static final List<Figure> MAIN =
      List.of(Figure.SYSTEM_GAIN, Figure.TWO_WAY_SIDELOBE, Figure.TWO_WAY_BEAMWIDTH);

  public static final List<Figure> MAIN_AND_COUNT =
      Stream.concat(MAIN.stream(), Stream.of(Figure.ELEMENT_COUNT)).toList();

  private static final List<Figure> TELLING =
      List.of(Figure.LEAST_REFLECTIVITY, Figure.YIELD, Figure.EIRP);

  private static final Cell PENDING = Cell.of("pending").as(Cell.Status.MUTED);

  private FigureCells() {}

  /** Those of the antenna, and of the radar if the design has one. */
  public static List<Figure> allOf(Design design) {
    return Stream.of(Figure.values())
        .filter(
            figure ->
                figure.isOfRadar()
                    ? design.radar().isPresent()
                    : design
                        .antenna()
                        .map(Figure::ofAntenna)
                        .orElse(Figure.ofAntenna())
                        .contains(figure))
        .toList();
  }

  public static Axis axis(Figure figure) {
    return Axis.of(figure.label(), figure.unit());
  }

  /** The label with its unit, for a row or a column of bare numbers. */
  public static String title(Figure figure) {
    return axis(figure).title();
  }

  public static Cell of(Figure figure, Analysis analysis) {
    return of(figure, figure.of(analysis));
  }

  public static Cell of(Figure figure, double value) {
    return Cell.of(value, figure.decimalsFor(value), figure.unit());
  }

  public static Cell bare(Figure figure, double value) {
    return Cell.of(value, figure.decimalsFor(value));
  }

  public static Cell change(Figure figure, Analysis before, Analysis after) {
    return change(figure, figure.of(before), figure.of(after));
  }

  /** The difference, good or bad where one direction is better; empty where it rounds to zero. */
  public static Cell change(Figure figure, double before, double after) {
    if (Double.isNaN(before) != Double.isNaN(after)) {
      return Cell.of(Double.isNaN(after) ? "gone" : "new");
    }
    double change = after - before;
    int shown = figure.decimalsFor(after);
    if (!(Math.abs(change) >= 0.5 * StrictMath.pow(10, -shown))) {
      return Cell.EMPTY;
    }
    Cell cell = Cell.signed(change, shown, figure.unitOfChange());
    return figure.betterSign() == 0
        ? cell
        : cell.as(change * figure.betterSign() > 0 ? Cell.Status.GOOD : Cell.Status.BAD);
  }

  /** Between versions whose reflectivities are at one range. */
  static Cell change(Figure figure, DesignFigures before, DesignFigures after) {
    return before.isPending(figure) || after.isPending(figure)
        ? Cell.EMPTY
        : change(figure, before.value(figure), after.value(figure));
  }

  /**
   * The main figures, EIRP, reflectivity and yield where there are any, and all that are required.
   */
  static List<Figure> thatMatter(List<DesignFigures> designs) {
    Set<Figure> figures = new LinkedHashSet<>(MAIN);
    TELLING.stream().filter(figure -> anyHas(figure, designs)).forEach(figures::add);
    designs.forEach(design -> figures.addAll(design.requirements().limits().keySet()));
    return List.copyOf(figures);
  }

  static boolean anyHas(Figure figure, List<DesignFigures> designs) {
    return designs.stream()
        .anyMatch(design -> design.isPending(figure) || Double.isFinite(design.value(figure)));
  }

  /** With the range of a reflectivity, if all have the same. */
  static String label(Figure figure, List<DesignFigures> designs) {
    List<Double> ranges = ranges(designs);
    return ranges.size() == 1 ? Verdicts.label(figure, ranges.get(0)) : figure.label();
  }

  /** With the range of a reflectivity, unless the {@link #label} has it. */
  static Cell among(Figure figure, DesignFigures design, List<DesignFigures> designs) {
    Cell cell = design.isPending(figure) ? PENDING : of(figure, design.value(figure));
    if (figure == Figure.LEAST_REFLECTIVITY
        && Double.isFinite(cell.value())
        && ranges(designs).size() > 1) {
      return new Cell(cell.text() + at(design.rangeM()), cell.value(), cell.status());
    }
    return figure == Figure.YIELD && design.hasLowYield() ? cell.as(Cell.Status.WARNING) : cell;
  }

  static String at(double rangeM) {
    return " at " + Numbers.trimmed(rangeM, 3) + " m";
  }

  /** The different ones at which their reflectivities hold. */
  static List<Double> ranges(List<DesignFigures> designs) {
    return designs.stream()
        .filter(design -> Double.isFinite(design.value(Figure.LEAST_REFLECTIVITY)))
        .map(DesignFigures::rangeM)
        .distinct()
        .toList();
  }

  /** On all of a design's requirements. */
  static Cell verdict(DesignFigures design) {
    Optional<Boolean> met = design.meetsRequirements();
    if (met.orElse(false) && design.hasLowYield()) {
      return Cell.of("pass, low yield").as(Cell.Status.WARNING);
    }
    return met.map(Verdicts::outcome)
        .orElse(design.requirements().isEmpty() ? Cell.ABSENT : PENDING);
  }

  /** Sentences on what the figures and verdicts of these designs rest on. */
  public static List<String> basis(List<DesignFigures> designs) {
    List<String> notes = new ArrayList<>();
    if (designs.stream().anyMatch(design -> design.requirements().band().isPresent())) {
      notes.add(
          "Figures are at the centre frequency; a requirement is judged by the worst in the design's band.");
    }
    Idealisation.ofMetal(designs.stream().map(DesignFigures::antenna)).ifPresent(notes::add);
    if (anyHas(Figure.YIELD, designs)) {
      notes.add(
          "Yield is the share of tolerance trials that meet the design's other requirements.");
    }
    return notes;
  }
}
