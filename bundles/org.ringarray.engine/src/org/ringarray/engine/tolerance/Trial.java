package org.ringarray.engine.tolerance;

import java.util.OptionalDouble;
import org.ringarray.engine.analysis.Requirements;
import org.ringarray.engine.analysis.Verdict;
import org.ringarray.engine.math.Decibels;

/**
 * How one imperfect copy of an antenna performs. Losses are in dB against the perfect one.
 *
 * @param gainDb system gain at the two-way peak
 * @param gainLossDb of that gain; a dead amplifier counts as power that is not fed
 * @param aimedGainLossDb of the system gain in the direction of the perfect antenna's peak
 * @param eirpLossDb at the transmit peak; a dead amplifier's power is lost
 * @param sidelobeDb peak two-way sidelobe over the hemisphere
 * @param beamwidthDeg of the two-way pattern
 * @param pointingErrorDeg angle by which the transmit peak has moved
 */
public record Trial(
    double gainDb,
    double gainLossDb,
    double aimedGainLossDb,
    double eirpLossDb,
    OptionalDouble sidelobeDb,
    OptionalDouble beamwidthDeg,
    OptionalDouble pointingErrorDeg) {
  /** Every amplifier is dead, or those left cancel each other. */
  public static final Trial SILENT =
      new Trial(
          Decibels.FLOOR,
          -Decibels.FLOOR,
          -Decibels.FLOOR,
          -Decibels.FLOOR,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  public boolean meets(Requirements requirements) {
    return !equals(SILENT)
        && requirements.verdicts(gainDb, sidelobeDb, beamwidthDeg).stream()
            .allMatch(Verdict::passed);
  }
}
