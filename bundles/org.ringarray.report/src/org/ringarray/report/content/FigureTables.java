package org.ringarray.report.content;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.Lobe;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.analysis.WaveFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;

/** The figures of merit of one antenna. */
public final class FigureTables {
  private FigureTables() {}

  /** One row for each {@link Figure}, with its change from an earlier state where one is given. */
  public static Table keyFigures(Analysis analysis, Optional<Analysis> before) {
    return TableColumns.of("Key figures", Figure.ofAntenna(analysis.antenna()))
        .text("Figure", Figure::label)
        .number("Value", figure -> FigureCells.of(figure, analysis))
        .number(
            "Change",
            figure ->
                before.map(old -> FigureCells.change(figure, old, analysis)).orElse(Cell.EMPTY))
        .build();
  }

  /** Every figure of the three patterns, in one table. */
  public static Table all(Analysis analysis) {
    Table.Builder table = bySide("Figures of merit");
    Stream.concat(
            Stream.of(gain(analysis), beam(analysis), sidelobes(analysis)),
            polarisation(analysis).stream())
        .flatMap(part -> part.rows().stream())
        .forEach(table::row);
    return table
        .note(
            "Two-way gain is the system gain. Sidelobes are relative to each pattern's peak, over the whole forward hemisphere.")
        .note(
            "The figures hold in the far field, beyond "
                + Wording.distance(analysis.antenna().farFieldMetres())
                + ".")
        .build();
  }

  public static Table gain(Analysis analysis) {
    List<PatternFigures> sides = sides(analysis);
    Table.Builder table = bySide("Gain");
    table.row("Gain at the peak (dBi)", sides, f -> Cell.of(f.gainDb(), 2));
    if (hasLosses(analysis)) {
      table.row("Directivity (dBi)", sides, f -> Cell.of(f.directivityDb(), 2));
      table.row("Loss (dB)", sides, f -> Cell.of(f.directivityDb() - f.gainDb(), 2));
    }
    return table
        .row("Gain on the axis (dBi)", sides, FigureTables::onAxis)
        .row("Aperture efficiency (%)", sides, FigureTables::efficiency)
        .note(
            "The two-way gain, or system gain, is the peak of the product of both patterns. The transmit aperture efficiency refers to the summed area of the elements.")
        .build();
  }

  public static Table beam(Analysis analysis) {
    List<PatternFigures> sides = sides(analysis);
    return bySide("Beam")
        .row("Direction of the peak", sides, f -> Cell.of(Wording.direction(f.peak())))
        .row("Half-power beamwidth (°)", sides, f -> angle(f.beamwidthDeg()))
        .row("First null, from the peak (°)", sides, f -> angle(f.firstNullDeg()))
        .note(
            "Widths lie in the plane through the axis and the peak, which is φ = 0 for a beam on the axis.")
        .build();
  }

  public static Table sidelobes(Analysis analysis) {
    List<PatternFigures> sides = sides(analysis);
    return bySide("Sidelobes")
        .row("First sidelobe (dB)", sides, f -> level(f.firstSidelobe()))
        .row("First sidelobe's direction", sides, f -> direction(f.firstSidelobe()))
        .row("Peak sidelobe (dB)", sides, FigureTables::peakSidelobe)
        .row("Peak sidelobe's direction", sides, f -> direction(f.peakSidelobe()))
        .row(
            "Integrated sidelobes (dB)",
            sides,
            f -> Cell.of(f.integratedSidelobeDb().orElse(Double.NaN), 2))
        .note(
            "Levels are relative to each pattern's peak. The peak sidelobe is the highest in the whole forward hemisphere; the integrated level is the power outside the main lobe over the power within it.")
        .build();
  }

  /** Empty if no aperture tells its polarisation. */
  public static Optional<Table> polarisation(Analysis analysis) {
    WaveFigures wave = analysis.wave();
    Table.Builder table = bySide("Polarisation and match");
    addKnown(
        table,
        Figure.CROSS_POLAR,
        wave.receive().crossPolarDb(),
        wave.transmit().crossPolarDb(),
        Double.NaN);
    addKnown(
        table,
        Figure.RETURN_LOSS,
        wave.receive().returnLossDb(),
        wave.transmit().returnLossDb(),
        Double.NaN);
    addKnown(table, Figure.LDR_FLOOR, Double.NaN, Double.NaN, wave.ldrFloorDb());
    table.note(
        "Cross-polar levels are relative to the co-polar peak. The LDR floor is the linear depolarisation ratio that the antenna gives to spherical drops.");
    Idealisation.ofImports(analysis.antenna()).ifPresent(table::note);
    Idealisation.ofMetal(analysis).ifPresent(table::note);
    return Optional.of(table.build()).filter(built -> !built.rows().isEmpty());
  }

  private static void addKnown(Table.Builder table, Figure figure, Double... sides) {
    if (Stream.of(sides).anyMatch(Double::isFinite)) {
      table.row(
          FigureCells.title(figure), List.of(sides), value -> FigureCells.bare(figure, value));
    }
  }

  private static boolean hasLosses(Analysis analysis) {
    return analysis.twoWay().directivityDb() - analysis.twoWay().gainDb() > 1e-9
        || Math.abs(analysis.receive().directivityDb() - analysis.receive().gainDb()) > 1e-9;
  }

  private static Table.Builder bySide(String title) {
    return Table.builder(title)
        .text("")
        .number(Curve.RECEIVE.label(), Curve.TRANSMIT.label(), Curve.TWO_WAY.label());
  }

  private static List<PatternFigures> sides(Analysis analysis) {
    return List.of(analysis.receive(), analysis.transmit(), analysis.twoWay());
  }

  static Cell efficiency(PatternFigures figures) {
    return Cell.of(100 * figures.apertureEfficiency().orElse(Double.NaN), 1);
  }

  static Cell peakSidelobe(PatternFigures figures) {
    return level(figures.peakSidelobe());
  }

  private static Cell onAxis(PatternFigures figures) {
    return figures.hasNullOnAxis()
        ? Cell.of("null").as(Cell.Status.MUTED)
        : Cell.of(figures.boresightGainDb(), 2);
  }

  private static Cell angle(OptionalDouble degrees) {
    return FigureCells.bare(Figure.TWO_WAY_BEAMWIDTH, degrees.orElse(Double.NaN));
  }

  private static Cell level(Optional<Lobe> lobe) {
    return lobe.map(found -> Cell.of(found.levelDb(), 2)).orElse(Cell.ABSENT);
  }

  private static Cell direction(Optional<Lobe> lobe) {
    return lobe.map(found -> Cell.of(Wording.direction(found.direction()))).orElse(Cell.ABSENT);
  }

  /** The antenna beside the pairs of dishes that match its gain and its size. */
  public static Table twoDishes(Analysis analysis, TwoDishes equalGain, TwoDishes equalSize) {
    Antenna antenna = analysis.antenna();
    List<PatternFigures> systems =
        List.of(analysis.twoWay(), equalGain.twoWay(), equalSize.twoWay());
    var outer = List.of(antenna.outerRadius(), equalGain.outerRadius(), equalSize.outerRadius());
    var dishes = List.of(antenna.receiver(), equalGain.dish(), equalSize.dish());
    Function<Double, Cell> diameter = radius -> Wording.millimetreCell(2 * radius, antenna, 1);
    return Table.builder("Against two dishes side by side")
        .text("")
        .number("This design", "Equal gain", "Equal size")
        .row(
            FigureCells.title(Figure.SYSTEM_GAIN),
            systems,
            f -> FigureCells.bare(Figure.SYSTEM_GAIN, f.gainDb()))
        .row("Overall width (mm)", outer, diameter)
        .row("Overall width (λ)", outer, radius -> Cell.of(2 * radius, 2))
        .row("Dish diameter (mm)", dishes, dish -> diameter.apply(dish.radius()))
        .row(FigureCells.title(Figure.TWO_WAY_BEAMWIDTH), systems, f -> angle(f.beamwidthDeg()))
        .row(FigureCells.title(Figure.TWO_WAY_SIDELOBE), systems, FigureTables::peakSidelobe)
        .note(twoDishesVerdict(analysis, equalGain, equalSize))
        .build();
  }

  public static String twoDishesVerdict(
      Analysis analysis, TwoDishes equalGain, TwoDishes equalSize) {
    double advantage = analysis.twoWay().gainDb() - equalSize.twoWay().gainDb();
    return "Two dishes of the same gain are "
        + Numbers.fixed(equalGain.outerRadius() / analysis.antenna().outerRadius(), 2)
        + " times as wide; two of the same size have "
        + Numbers.fixed(Math.abs(advantage), 2)
        + (advantage >= 0 ? " dB less gain." : " dB more gain.");
  }
}
