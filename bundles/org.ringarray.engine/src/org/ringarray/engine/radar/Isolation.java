package org.ringarray.engine.radar;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.math.Decibels;

/**
 * What the transmitter's leakage does to the receiver. A figure is empty unless the design states
 * what it needs.
 *
 * @param achievedDb between the antennas' ports
 * @param requiredDb that at which the leaked noise raises the receiver's by 1 dB
 * @param leakedPowerDbm of the carrier, at the receiver's port
 * @param desensitisationDb by which the leaked noise raises the receiver's
 */
public record Isolation(
    OptionalDouble achievedDb,
    OptionalDouble requiredDb,
    OptionalDouble leakedPowerDbm,
    OptionalDouble desensitisationDb) {
  public static final Isolation UNKNOWN =
      new Isolation(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  private static final double ALLOWED_RISE_DB = 1;

  /** For feeds whose amplitude 1 is an amplifier at full drive. */
  static Isolation of(RadarParameters radar, List<Sources> feeds, double frequencyHz) {
    double powerDbw = Decibels.ofPower(radar.amplifierPowerW() * Sources.fedPower(feeds));
    OptionalDouble achieved =
        radar
            .coupling()
            .map(
                coupling ->
                    OptionalDouble.of(
                        Leakage.isolationDb(
                            coupling.row(0, frequencyHz),
                            joined(feeds, Sources::re),
                            joined(feeds, Sources::im))))
            .orElse(radar.isolationDb());
    // The transmitter's noise over the receiver's, were there no isolation at all.
    OptionalDouble excessDb =
        map(radar.transmitterNoiseDbc(), noise -> powerDbw + noise - radar.noiseDensityDbw());
    return new Isolation(
        achieved,
        map(excessDb, excess -> excess - Decibels.ofPower(Decibels.toPower(ALLOWED_RISE_DB) - 1)),
        map(achieved, isolation -> powerDbw + 30 - isolation),
        achieved.isEmpty()
            ? achieved
            : map(
                excessDb,
                excess -> Decibels.ofPower(1 + Decibels.toPower(excess - achieved.getAsDouble()))));
  }

  private static double[] joined(List<Sources> feeds, Function<Sources, double[]> part) {
    return feeds.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
  }

  private static OptionalDouble map(OptionalDouble value, DoubleUnaryOperator function) {
    return value.stream().map(function).findAny();
  }
}
