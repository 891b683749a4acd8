package org.ringarray.engine.radar;

import java.util.List;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.math.Decibels;

/**
 * A radar whose feeds have errors.
 *
 * @param lossDb of signal-to-noise ratio against the perfect one: in gain, in power and by leakage
 */
public record BuiltRadar(RadarBudget perfect, Isolation isolation, double lossDb) {
  /** For feeds whose amplitude 1 is an amplifier at full drive. */
  public static BuiltRadar of(RadarBudget perfect, List<Sources> feeds, double gainLossDb) {
    RadarParameters radar = perfect.parameters();
    var isolation = Isolation.of(radar, feeds, perfect.analysis().antenna().frequencyHz());
    double powerW = radar.amplifierPowerW() * Sources.fedPower(feeds);
    return new BuiltRadar(
        perfect,
        isolation,
        gainLossDb
            + Decibels.ofPower(perfect.totalPowerW() / powerW)
            + isolation.desensitisationDb().orElse(0)
            - perfect.isolation().desensitisationDb().orElse(0));
  }

  /** What the point target's echo has beyond the required signal-to-noise ratio. */
  public double spareSnrDb(double rangeM) {
    return perfect.snrDb(Math.max(rangeM, perfect.leastRangeM()))
        - lossDb
        - perfect.parameters().requiredSnrDb();
  }

  /** The echo of weather is taken to fall as that of a point at the beam's peak does. */
  public double leastReflectivityDbz(double rangeM) {
    return perfect.leastReflectivityDbz(rangeM) + lossDb;
  }
}
