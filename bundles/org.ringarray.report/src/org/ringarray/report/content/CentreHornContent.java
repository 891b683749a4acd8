package org.ringarray.report.content;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Table;
import org.ringarray.engine.geometry.Antenna;

/** What a centre horn costs. Each result is empty for an antenna without one. */
public final class CentreHornContent {
  /** What holds however the horn is fed. */
  public static final String BURDEN =
      "It needs a cable along a strut. It stands close to the receiver's feed, so its isolation must be simulated or measured.";

  private CentreHornContent() {}

  public static Optional<String> price(Antenna antenna) {
    return antenna.centre().map(horn -> feed(antenna) + " " + BURDEN);
  }

  private static String feed(Antenna antenna) {
    OptionalDouble ratio = antenna.centrePowerRatio();
    if (ratio.isEmpty()) {
      return "It is the only element that is fed.";
    }
    return ratio.getAsDouble() == 0
        ? "It is not fed."
        : "It is fed "
            + Numbers.significant(ratio.getAsDouble(), 3)
            + " times the power of the strongest ring element.";
  }

  public static Optional<Table> table(Antenna antenna) {
    if (antenna.centre().isEmpty()) {
      return Optional.empty();
    }
    double ratio = antenna.centrePowerRatio().orElse(Double.NaN);
    Table.Builder table = Table.builder("Centre horn").text("").number("");
    table.row("Power over the strongest ring element's", Cell.significant(ratio, 3, ""));
    table.row("Share of the power fed (%)", Cell.of(100 * antenna.centrePowerShare(), 1));
    table.note(BURDEN);
    if (ratio > 1) {
      table.note("A radar's amplifier power is this horn's; the ring elements run below it.");
    }
    return Optional.of(table.build());
  }
}
