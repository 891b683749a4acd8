package org.ringarray.report.content;

import org.ringarray.base.Monitor;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.radar.Air;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.operations.BudgetRequest;

/** The radar budget as tables. */
public final class BudgetContent {

  private BudgetContent() {}

  public static Table inputs(RadarBudget budget) {
    RadarParameters radar = budget.parameters();
    return Table.builder("Radar")
        .text("")
        .number("")
        .row("Power per amplifier", prefixed(radar.amplifierPowerW(), "W"))
        .row("Losses outside the antenna", Cell.of(radar.lossesDb(), 2, "dB"))
        .row("Noise figure", Cell.of(radar.noiseFigureDb(), 2, "dB"))
        .row("Integration time", prefixed(radar.integrationTimeS(), "s"))
        .row("Required SNR", Cell.of(radar.requiredSnrDb(), 2, "dB"))
        .row("Cross-section of the point target", Cell.significant(radar.crossSectionM2(), 3, "m²"))
        .row("Range resolution for weather", Cell.significant(radar.rangeResolutionM(), 3, "m"))
        .row("Spectrum width of the weather", Cell.significant(radar.spectrumWidthMps(), 3, "m/s"))
        .row("Dielectric factor |K|²", Cell.significant(radar.dielectricFactor(), 3, ""))
        .row(
            "Attenuation of the air, one way"
                + (radar.air().flatMap(Air::heights).isPresent() ? ", at the radar" : ""),
            Cell.significant(budget.path().dbPerKm(), 3, "dB/km"))
        .build();
  }

  public static Table results(RadarBudget budget) {
    double range = budget.detectionRangeM();
    double error = budget.probertJonesErrorDb().orElse(Double.NaN);
    Cell detection =
        Double.isNaN(range)
            ? Cell.of("under " + Wording.distance(budget.leastRangeM())).as(Cell.Status.WARNING)
            : distance(range);
    Table.Builder table =
        Table.builder("Budget")
            .text("")
            .number("")
            .row("Power of all amplifiers", prefixed(budget.installedPowerW(), "W"))
            .row("Total power fed", prefixed(budget.totalPowerW(), "W"))
            .row("Given away by the amplitude taper", Cell.of(budget.taperLossDb(), 2, "dB"))
            .row(Figure.EIRP.label(), FigureCells.of(Figure.EIRP, budget.eirpDbw()))
            .row("Noise power", Cell.of(budget.noisePowerDbw(), 2, "dBW"))
            .row(
                Figure.DESENSITISATION.label(),
                IsolationContent.desensitisation(budget.isolation()))
            .row("Detection range of the point target", detection)
            .row(Figure.FAR_FIELD.label(), distance(budget.farFieldM()))
            .row("Coherence time of the weather", prefixed(budget.coherenceTimeS(), "s"))
            .row("Lost as the weather decorrelates", Cell.of(budget.decorrelationLossDb(), 2, "dB"))
            .row("Two-way beam solid angle", prefixed(budget.beamSolidAngle(), "sr"))
            .row("Real pattern over Probert-Jones", Cell.signed(error, 2, "dB"));
    if (!Double.isNaN(error)) {
      table.note(
          "Weather figures use the integral of the real two-way pattern. A radar calibrated by the Probert-Jones formula, which assumes Gaussian beams, would read reflectivity "
              + Numbers.fixed(Math.abs(error), 2)
              + (error >= 0 ? " dB too high." : " dB too low."));
    }
    return table.build();
  }

  /** What every figure for weather rests on. */
  public static String weather(RadarBudget budget) {
    RadarParameters radar = budget.parameters();
    return "spectrum width "
        + Numbers.significant(radar.spectrumWidthMps(), 3)
        + " m/s, coherent for "
        + prefixed(budget.coherenceTimeS(), "s").text()
        + ", |K|² = "
        + Numbers.significant(radar.dielectricFactor(), 3);
  }

  private static Cell distance(double metres) {
    return new Cell(Wording.distance(metres), metres, Cell.Status.PLAIN);
  }

  private static Cell prefixed(double value, String unit) {
    String text = Wording.prefixed(value, unit, number -> Numbers.significant(number, 4));
    return new Cell(text, value, Cell.Status.PLAIN);
  }

  public static Table byRange(BudgetRequest.Result result) {
    RadarBudget budget = result.budget();
    boolean offAxis = NearRangeContent.isOffAxis(budget.analysis());
    return withFigures(ranges("Against range", result), budget)
        .note("Weather: " + weather(budget) + ".")
        .note(
            "The figures include the air and the near range"
                + (offAxis ? ", for the point target in the direction of the beam." : ".")
                + " Closer than five diameters, "
                + Wording.distance(budget.leastRangeM())
                + ", there are none.")
        .build();
  }

  /** What the near range and the air do to an echo, at the same ranges. */
  public static Table corrections(BudgetRequest.Result result) {
    return withCorrections(ranges("Corrections to the echo", result), result.budget()).build();
  }

  /** The figures by range and their corrections side by side, for a file. */
  public static Table byRangeWithCorrections(BudgetRequest.Result result) {
    RadarBudget budget = result.budget();
    return AirContent.withCauses(
            withCorrections(withFigures(ranges("Against range", result), budget), budget), budget)
        .build();
  }

  static TableColumns<Double> ranges(String title, BudgetRequest.Result result) {
    return TableColumns.of(title, result.rangesM())
        .number("Range (m)", range -> Cell.significant(range, 3, ""));
  }

  private static TableColumns<Double> withFigures(TableColumns<Double> table, RadarBudget budget) {
    double error = budget.probertJonesErrorDb().orElse(Double.NaN);
    Cell near = Cell.of("near").as(Cell.Status.WARNING);
    return table
        .number("Point target SNR (dB)", 1, budget::snrDb)
        .number(FigureCells.title(Figure.LEAST_REFLECTIVITY), 1, budget::leastReflectivityDbz)
        .number("By Probert-Jones (dBZ)", 1, range -> budget.leastReflectivityDbz(range) + error)
        .styledText("Field", range -> budget.isNearField(range) ? near : Cell.of("far"));
  }

  private static TableColumns<Double> withCorrections(
      TableColumns<Double> table, RadarBudget budget) {
    table
        .number("Near range, point (dB)", 2, budget::nearAxisDb)
        .number("Near range, weather (dB)", 2, range -> budget.nearWeatherDb(range, Monitor.NONE))
        .number("Air (dB)", 2, range -> 0 - budget.attenuationDb(range));
    if (NearRangeContent.isOffAxis(budget.analysis())) {
      table
          .number("Near range, point in the beam (dB)", 2, budget::nearPeakDb)
          .note(NearRangeContent.offAxisNote(budget.analysis()));
    }
    return table;
  }
}
