package org.ringarray.report.content;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.operations.BudgetRequest;

/** The radar budget as tables and charts. */
public final class BudgetContent {
  private static final int POINTS = 121;
  private static final double FARTHEST_WEATHER_M = 30_000;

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
        .build();
  }

  public static Table results(RadarBudget budget) {
    double range = budget.detectionRangeM();
    Cell detection =
        budget.isNearField(range)
            ? new Cell(Wording.distance(range) + ", in the near field", range, Cell.Status.WARNING)
            : new Cell(Wording.distance(range), range, Cell.Status.PLAIN);
    Table.Builder table =
        Table.builder("Budget")
            .text("")
            .number("")
            .row("Power of all amplifiers", prefixed(budget.installedPowerW(), "W"))
            .row("Total power fed", prefixed(budget.totalPowerW(), "W"))
            .row("Given away by the amplitude taper", Cell.of(budget.taperLossDb(), 2, "dB"))
            .row("EIRP", Cell.of(budget.eirpDbw(), 2, "dBW"))
            .row("Noise power", Cell.of(budget.noisePowerDbw(), 2, "dBW"))
            .row("Detection range of the point target", detection)
            .row(
                "Far field from",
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
    Table.Builder table =
        Table.builder("Against range")
            .number(
                "Range (m)",
                "Point target SNR (dB)",
                "Least reflectivity (dBZ)",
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
            "In the near field, within "
                + Wording.distance(budget.farFieldM())
                + ", the beams have not formed and these figures do not hold. Free space, without attenuation by air or rain.")
        .build();
  }

  public static XyChart reflectivity(RadarBudget budget) {
    Range ranges = ranges(budget, FARTHEST_WEATHER_M);
    XyChart.Builder chart =
        chart(
            "Least detectable reflectivity (" + weather(budget) + ")",
            Axis.of("Reflectivity", "dBZ"),
            budget,
            ranges);
    budget
        .probertJonesErrorDb()
        .ifPresent(
            error ->
                chart.add(
                    curve(
                            "Probert-Jones formula",
                            ranges,
                            r -> budget.leastReflectivityDbz(r) + error,
                            Tone.ORANGE)
                        .withStyle(Series.Style.DASHED)));
    return chart
        .add(curve("Real two-way pattern", ranges, budget::leastReflectivityDbz, Tone.BLUE))
        .build();
  }

  public static XyChart signalToNoise(RadarBudget budget) {
    double detection = budget.detectionRangeM();
    double required = budget.parameters().requiredSnrDb();
    Range ranges = ranges(budget, 3 * detection);
    String target =
        "Target of " + Numbers.significant(budget.parameters().crossSectionM2(), 3) + " m²";
    return chart("Signal-to-noise ratio of the point target", Axis.of("SNR", "dB"), budget, ranges)
        .add(curve(target, ranges, budget::snrDb, Tone.BLUE))
        .add(new Mark.Point(detection, required, Wording.distance(detection), Tone.BLUE))
        .add(new Mark.Level(required, "Required SNR", Tone.RED))
        .build();
  }

  /** From within the near field to well beyond it. */
  private static Range ranges(RadarBudget budget, double farthest) {
    return new Range(
        Math.min(budget.farFieldM() / 4, farthest / 10),
        Math.max(farthest, 10 * budget.farFieldM()));
  }

  private static XyChart.Builder chart(String title, Axis level, RadarBudget budget, Range ranges) {
    return XyChart.builder(title, Axis.of("Range", "m", ranges).asLogarithmic(), level)
        .add(new Mark.Zone(Double.MIN_NORMAL, budget.farFieldM(), "Near field", Tone.GREY));
  }

  private static Series curve(String name, Range ranges, DoubleUnaryOperator level, Tone tone) {
    Axis axis = new Axis("", "", ranges, true);
    double[] x = Arrays.stream(new Range(0, 1).steps(POINTS)).map(axis::at).toArray();
    return Series.line(name, x, Arrays.stream(x).map(level).toArray(), tone);
  }
}
