package org.ringarray.report.content;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.operations.BudgetRequest;

/** The radar budget as tables. */
public final class BudgetContent {

  private BudgetContent() {}

  public static Table inputs(RadarParameters radar) {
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
            "Attenuation of the air, one way",
            Cell.significant(radar.attenuationDbPerKm(), 3, "dB/km"))
        .build();
  }

  public static Table results(RadarBudget budget) {
    double range = budget.detectionRangeM();
    Cell detection =
        Double.isNaN(range)
            ? Cell.of("under " + Wording.distance(budget.leastRangeM())).as(Cell.Status.WARNING)
            : new Cell(Wording.distance(range), range, Cell.Status.PLAIN);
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
            .row(
                Figure.FAR_FIELD.label(),
                new Cell(
                    Wording.distance(budget.farFieldM()), budget.farFieldM(), Cell.Status.PLAIN))
            .row("Coherence time of the weather", prefixed(budget.coherenceTimeS(), "s"))
            .row("Lost as the weather decorrelates", Cell.of(budget.decorrelationLossDb(), 2, "dB"))
            .row("Two-way beam solid angle", prefixed(budget.beamSolidAngle(), "sr"))
            .row(
                "Real pattern over Probert-Jones",
                Cell.signed(budget.probertJonesErrorDb().orElse(Double.NaN), 2, "dB"));
    budget
        .probertJonesErrorDb()
        .ifPresent(
            error ->
                table.note(
                    "Weather figures use the integral of the real two-way pattern. A radar calibrated by the Probert-Jones formula, which assumes Gaussian beams, would read reflectivity "
                        + Numbers.fixed(Math.abs(error), 2)
                        + (error >= 0 ? " dB too high." : " dB too low.")));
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

  /** With four digits, and the prefix from nano to mega that leaves a whole part. */
  private static Cell prefixed(double value, String unit) {
    List<String> prefixes = List.of("n", "µ", "m", "", "k", "M");
    int power = (int) Math.max(-3, Math.min(2, Math.floor(StrictMath.log10(value) / 3 + 1e-12)));
    String digits = Numbers.significant(value / StrictMath.pow(1000, power), 4);
    return new Cell(digits + " " + prefixes.get(power + 3) + unit, value, Cell.Status.PLAIN);
  }

  public static Table byRange(BudgetRequest.Result result) {
    RadarBudget budget = result.budget();
    boolean offAxis = NearRangeContent.isOffAxis(budget.analysis());
    Table.Builder table =
        Table.builder("Against range")
            .number(
                "Range (m)",
                "Point target SNR (dB)",
                FigureCells.title(Figure.LEAST_REFLECTIVITY),
                "By Probert-Jones (dBZ)")
            .text("Field");
    for (double range : result.rangesM()) {
      double least = budget.leastReflectivityDbz(range);
      table.row(
          Cell.significant(range, 3, ""),
          Cell.of(budget.snrDb(range), 1),
          Cell.of(least, 1),
          Cell.of(least + budget.probertJonesErrorDb().orElse(Double.NaN), 1),
          budget.isNearField(range) ? Cell.of("near").as(Cell.Status.WARNING) : Cell.of("far"));
    }
    return table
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
    RadarBudget budget = result.budget();
    boolean offAxis = NearRangeContent.isOffAxis(budget.analysis());
    Table.Builder table =
        Table.builder("Corrections to the echo")
            .number("Range (m)", "Near range, point (dB)", "Near range, weather (dB)", "Air (dB)");
    if (offAxis) {
      table
          .number("Near range, point in the beam (dB)")
          .note(NearRangeContent.offAxisNote(budget.analysis()));
    }
    for (double range : result.rangesM()) {
      List<Cell> row =
          List.of(
              Cell.significant(range, 3, ""),
              Cell.of(budget.nearAxisDb(range), 2),
              Cell.of(budget.nearWeatherDb(range, Monitor.NONE), 2),
              Cell.of(0 - budget.attenuationDb(range), 2),
              Cell.of(budget.nearPeakDb(range), 2));
      table.row(offAxis ? row : row.subList(0, row.size() - 1));
    }
    return table.build();
  }

  /** The figures by range and their corrections side by side, for a file. */
  public static Table byRangeWithCorrections(BudgetRequest.Result result) {
    Table left = byRange(result);
    Table right = corrections(result);
    return new Table(
        left.title(),
        joined(left.columns(), right.columns()),
        IntStream.range(0, left.rows().size())
            .mapToObj(i -> joined(left.rows().get(i), right.rows().get(i)))
            .toList(),
        List.of());
  }

  /** Both start with the range. */
  private static <T> List<T> joined(List<T> left, List<T> right) {
    return Stream.concat(left.stream(), right.stream().skip(1)).toList();
  }
}
