package org.ringarray.report.content;

import java.util.Arrays;
import java.util.List;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.radar.Air;
import org.ringarray.engine.radar.Air.Cause;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.operations.BudgetRequest;

/** The air that a radar describes, and its attenuation by cause. */
public final class AirContent {
  static final String EXTRAPOLATED = "Above 200 GHz the cloud's attenuation is extrapolated.";

  private AirContent() {}

  /** The air with what it takes at the radar, then the losses by range; none without the air. */
  public static List<Table> tables(BudgetRequest.Result result) {
    RadarBudget budget = result.budget();
    return budget
        .parameters()
        .air()
        .map(
            air ->
                List.of(
                    table(air, budget),
                    withCauses(BudgetContent.ranges("Air by cause, out and back", result), budget)
                        .number("All (dB)", 2, range -> 0 - budget.attenuationDb(range))
                        .build()))
        .orElse(List.of());
  }

  public static Table table(Air air, RadarBudget budget) {
    Table.Builder table =
        Table.builder("Air")
            .text("")
            .number("")
            .row("Path", air.heights().isPresent() ? "vertical" : "horizontal")
            .row("Temperature", Cell.of(air.temperatureK() - Air.FREEZING_K, 1, "°C"))
            .row("Pressure of the dry air", Cell.of(air.pressureHpa(), 2, "hPa"))
            .row("Water vapour", Cell.significant(air.vapourGPerM3(), 3, "g/m³"));
    if (air.cloudGPerM3() > 0) {
      table.row("Cloud water", Cell.significant(air.cloudGPerM3(), 3, "g/m³"));
      air.heights()
          .ifPresent(
              it ->
                  table
                      .row("Cloud base", Wording.distance(it.cloudBaseM()))
                      .row("Cloud top", Wording.distance(it.cloudTopM())));
    }
    if (air.rainMmPerH() > 0) {
      table.row("Rain rate", Cell.significant(air.rainMmPerH(), 3, "mm/h"));
      air.heights().ifPresent(it -> table.row("Rain top", Wording.distance(it.rainTopM())));
    }
    for (Cause cause : causes(air)) {
      table.row(
          label(cause) + ", " + cause.recommendation(),
          Cell.significant(budget.path().dbPerKm(cause), 3, "dB/km"));
    }
    table.row("All, one way at the radar", Cell.significant(budget.path().dbPerKm(), 3, "dB/km"));
    air.atmosphere()
        .ifPresent(
            source ->
                table.note(
                    "These rates are those at the radar. Above it the air cools and thins as in "
                        + source
                        + "."));
    if (air.rainMmPerH() > 0 && air.heights().isEmpty()) {
      table.note("Rain fills the path, and the polarisation is horizontal.");
    }
    if (air.cloudGPerM3() > 0
        && budget.analysis().antenna().frequencyHz() > Air.HIGHEST_FOR_CLOUD_HZ) {
      table.note(EXTRAPOLATED);
    }
    return table.build();
  }

  /** A column of corrections for each cause, if the air is described. */
  static TableColumns<Double> withCauses(TableColumns<Double> table, RadarBudget budget) {
    if (budget.parameters().air().isPresent()) {
      for (Cause cause : Cause.values()) {
        table.number(label(cause) + " (dB)", 2, range -> 0 - budget.path().lossDb(cause, range));
      }
    }
    return table;
  }

  /** Those that are present. */
  static List<Cause> causes(Air air) {
    return Arrays.stream(Cause.values())
        .filter(
            cause ->
                (cause != Cause.CLOUD || air.cloudGPerM3() > 0)
                    && (cause != Cause.RAIN || air.rainMmPerH() > 0))
        .toList();
  }

  static String label(Cause cause) {
    return switch (cause) {
      case DRY_AIR -> "Dry air";
      case WATER_VAPOUR -> "Water vapour";
      case CLOUD -> "Cloud";
      case RAIN -> "Rain";
    };
  }
}
