package org.ringarray.report.content;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.radar.Air;
import org.ringarray.engine.radar.RadarBudget;

/** The radar budget against range. */
public final class BudgetCharts {
  private static final int POINTS = 41;
  private static final int AIR_POINTS = 301;
  private static final double FARTHEST_AIR_KM = 15;
  private static final double FARTHEST_WEATHER_M = 30_000;

  private BudgetCharts() {}

  public static XyChart reflectivity(RadarBudget budget, Requirements limits, Monitor monitor) {
    OptionalDouble limit = limits.limit(Figure.LEAST_REFLECTIVITY);
    double asked = limit.isPresent() ? limits.reflectivityRangeM() : 0;
    Axis ranges = ranges(budget, Math.max(FARTHEST_WEATHER_M, 2 * asked));
    double[] x = steps(ranges);
    double[] least =
        Parallel.map(POINTS, i -> budget.leastReflectivityDbz(x[i], monitor), monitor).stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    XyChart.Builder chart =
        chart(
            "Least detectable reflectivity (" + BudgetContent.weather(budget) + ")",
            ranges,
            Axis.of("Reflectivity", "dBZ"),
            budget);
    OptionalDouble error = budget.probertJonesErrorDb();
    if (error.isPresent()) {
      double[] formula = Arrays.stream(least).map(dbz -> dbz + error.getAsDouble()).toArray();
      chart.add(Series.line("Probert-Jones formula", x, formula, Tone.ORANGE).dashed());
    }
    limit.ifPresent(dbz -> chart.add(new Mark.Point(asked, dbz, "Required", Tone.RED)));
    return chart.add(Series.line("Real two-way pattern", x, least, Tone.BLUE)).build();
  }

  public static XyChart signalToNoise(RadarBudget budget) {
    double detection = budget.detectionRangeM();
    double required = budget.parameters().requiredSnrDb();
    Axis ranges = ranges(budget, Double.isNaN(detection) ? 0 : 3 * detection);
    double[] x = steps(ranges);
    String target =
        "Target of " + Numbers.significant(budget.parameters().crossSectionM2(), 3) + " m²";
    XyChart.Builder chart =
        chart("Signal-to-noise ratio of the point target", ranges, Axis.of("SNR", "dB"), budget)
            .add(Series.line(target, x, Arrays.stream(x).map(budget::snrDb).toArray(), Tone.BLUE));
    if (!Double.isNaN(detection)) {
      chart.add(new Mark.Point(detection, required, Wording.distance(detection), Tone.BLUE));
    }
    return chart.add(new Mark.Level(required, "Required SNR", Tone.RED)).build();
  }

  /** What the air takes, by cause. */
  public static XyChart air(Air air, RadarBudget budget) {
    Axis ranges = Axis.of("Range", "km", new Range(0, FARTHEST_AIR_KM));
    double[] x = new Range(0, FARTHEST_AIR_KM).steps(AIR_POINTS);
    XyChart.Builder chart =
        XyChart.builder("Attenuation by the air, out and back", ranges, Axis.of("Loss", "dB"));
    chart.add(
        Series.line(
            "All",
            x,
            Arrays.stream(x).map(km -> budget.attenuationDb(1000 * km)).toArray(),
            Tone.BLUE));
    List<Tone> tones = List.of(Tone.GREY, Tone.GREEN, Tone.ORANGE, Tone.RED);
    for (Air.Cause cause : AirContent.causes(air)) {
      double[] loss = Arrays.stream(x).map(km -> budget.path().lossDb(cause, 1000 * km)).toArray();
      chart.add(Series.line(AirContent.label(cause), x, loss, tones.get(cause.ordinal())).dashed());
    }
    return chart.build();
  }

  /** From the least range to well beyond the near field. */
  private static Axis ranges(RadarBudget budget, double farthest) {
    double least = budget.leastRangeM();
    return Axis.of(
            "Range",
            "m",
            new Range(least, Math.max(farthest, 10 * Math.max(least, budget.farFieldM()))))
        .asLogarithmic();
  }

  private static double[] steps(Axis ranges) {
    return Arrays.stream(new Range(0, 1).steps(POINTS)).map(ranges::at).toArray();
  }

  private static XyChart.Builder chart(String title, Axis ranges, Axis level, RadarBudget budget) {
    return XyChart.builder(title, ranges, level)
        .add(new Mark.Zone(Double.MIN_NORMAL, budget.farFieldM(), "Near field", Tone.GREY));
  }
}
