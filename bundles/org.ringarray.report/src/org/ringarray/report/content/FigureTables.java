package org.ringarray.report.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.Lobe;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;

/** The figures of merit of one antenna. */
public final class FigureTables {
  private FigureTables() {}

  /** One row for each {@link Figure}, with its change from an earlier state where one is given. */
  public static Table keyFigures(Analysis analysis, Optional<Analysis> before) {
    Table.Builder table =
        Table.builder("Key figures").text("Figure").number("OptionValue", "Change");
    for (Figure figure : Figure.ofAntenna()) {
      Cell change =
          before
              .map(earlier -> FigureCells.change(figure, figure.of(earlier), figure.of(analysis)))
              .orElse(Cell.EMPTY);
      table.row(figure.label(), FigureCells.of(figure, analysis), change);
    }
    return table.build();
  }

  /** Every figure of the three patterns, in one table. */
  public static Table all(Analysis analysis) {
    Table.Builder table = bySide("Figures of merit");
    Stream.of(gain(analysis), beam(analysis), sidelobes(analysis))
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
    Table.Builder table = bySide("Gain");
    row(table, "Gain at the peak (dBi)", analysis, f -> Cell.of(f.gainDb(), 2));
    if (hasLosses(analysis)) {
      row(table, "Directivity (dBi)", analysis, f -> Cell.of(f.directivityDb(), 2));
      row(table, "Loss (dB)", analysis, f -> Cell.of(f.directivityDb() - f.gainDb(), 2));
    }
    row(table, "Gain on the axis (dBi)", analysis, FigureTables::onAxis);
    row(
        table,
        "Aperture efficiency (%)",
        analysis,
        f -> Cell.of(100 * f.apertureEfficiency().orElse(Double.NaN), 1));
    return table
        .note(
            "The two-way gain, or system gain, is the peak of the product of both patterns. The transmit aperture efficiency refers to the summed area of the elements.")
        .build();
  }

  public static Table beam(Analysis analysis) {
    Table.Builder table = bySide("Beam");
    row(table, "Direction of the peak", analysis, f -> Cell.of(Wording.direction(f.peak())));
    row(table, "Half-power beamwidth (°)", analysis, f -> angle(f.beamwidthDeg()));
    row(table, "First null, from the peak (°)", analysis, f -> angle(f.firstNullDeg()));
    return table
        .note(
            "Widths lie in the plane through the axis and the peak, which is φ = 0 for a beam on the axis.")
        .build();
  }

  public static Table sidelobes(Analysis analysis) {
    Table.Builder table = bySide("Sidelobes");
    row(table, "First sidelobe (dB)", analysis, f -> level(f.firstSidelobe()));
    row(table, "First sidelobe's direction", analysis, f -> direction(f.firstSidelobe()));
    row(table, "Peak sidelobe (dB)", analysis, f -> level(f.peakSidelobe()));
    row(table, "Peak sidelobe's direction", analysis, f -> direction(f.peakSidelobe()));
    row(
        table,
        "Integrated sidelobes (dB)",
        analysis,
        f -> Cell.of(f.integratedSidelobeDb().orElse(Double.NaN), 2));
    return table
        .note(
            "Levels are relative to each pattern's peak. The peak sidelobe is the highest in the whole forward hemisphere; the integrated level is the power outside the main lobe over the power within it.")
        .build();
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

  private static void row(
      Table.Builder table, String name, Analysis analysis, Function<PatternFigures, Cell> cell) {
    table.row(
        name,
        cell.apply(analysis.receive()),
        cell.apply(analysis.transmit()),
        cell.apply(analysis.twoWay()));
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
    double[] outer = {antenna.outerRadius(), equalGain.outerRadius(), equalSize.outerRadius()};
    double[] dish = {
      antenna.receiver().radius(), equalGain.dish().radius(), equalSize.dish().radius()
    };
    Map<String, IntFunction<Cell>> rows = new LinkedHashMap<>();
    rows.put(FigureCells.title(Figure.SYSTEM_GAIN), i -> Cell.of(systems.get(i).gainDb(), 2));
    rows.put("Overall width (mm)", i -> Wording.millimetreCell(2 * outer[i], antenna, 1));
    rows.put("Overall width (λ)", i -> Cell.of(2 * outer[i], 2));
    rows.put("Dish diameter (mm)", i -> Wording.millimetreCell(2 * dish[i], antenna, 1));
    rows.put(
        FigureCells.title(Figure.TWO_WAY_BEAMWIDTH), i -> angle(systems.get(i).beamwidthDeg()));
    rows.put(FigureCells.title(Figure.TWO_WAY_SIDELOBE), i -> level(systems.get(i).peakSidelobe()));
    Table.Builder table =
        Table.builder("Against two dishes side by side")
            .text("")
            .number("This design", "Equal gain", "Equal size");
    rows.forEach((name, cell) -> table.row(name, cell.apply(0), cell.apply(1), cell.apply(2)));
    return table.note(twoDishesVerdict(analysis, equalGain, equalSize)).build();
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
