package org.ringarray.report.content;

import java.util.List;
import java.util.stream.Stream;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.figure.Figure;
import org.ringarray.model.design.Design;

/** The catalogue's figures in tables and on axes. */
public final class FigureCells {
  /** What sums a design up. */
  public static final List<Figure> MAIN =
      List.of(Figure.SYSTEM_GAIN, Figure.TWO_WAY_SIDELOBE, Figure.TWO_WAY_BEAMWIDTH);

  public static final List<Figure> MAIN_AND_COUNT =
      Stream.concat(MAIN.stream(), Stream.of(Figure.ELEMENT_COUNT)).toList();

  private FigureCells() {}

  /** Those of the antenna, and of the radar if the design has one. */
  public static List<Figure> allOf(Design design) {
    return Stream.of(Figure.values())
        .filter(
            figure ->
                figure.isOfRadar()
                    ? design.radar().isPresent()
                    : Figure.ofAntenna().contains(figure))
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
}
