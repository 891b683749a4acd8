package org.ringarray.engine.tolerance;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.radar.BuiltRadar;
import org.ringarray.engine.radar.Isolation;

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
 * @param radar empty for an antenna alone
 * @param crossPolarDb empty if it is unknown, or if no errors of metal make it vary
 * @param returnLossDb likewise
 */
public record Trial(
    double gainDb,
    double gainLossDb,
    double aimedGainLossDb,
    double eirpLossDb,
    OptionalDouble sidelobeDb,
    OptionalDouble beamwidthDeg,
    OptionalDouble pointingErrorDeg,
    Optional<BuiltRadar> radar,
    OptionalDouble crossPolarDb,
    OptionalDouble returnLossDb) {
  private static final double MISSED = Double.NEGATIVE_INFINITY;

  /** Every amplifier is dead, or those left cancel each other. */
  public static final Trial SILENT =
      new Trial(
          Decibels.FLOOR,
          -Decibels.FLOOR,
          -Decibels.FLOOR,
          -Decibels.FLOOR,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  /**
   * By how much it meets a requirement: infinite where no error can change the verdict, and in dB
   * of signal for the detection range.
   */
  double margin(Figure figure, Requirements all) {
    double limit = all.limits().get(figure);
    if (equals(SILENT)) {
      return MISSED;
    }
    return switch (figure) {
      case SYSTEM_GAIN -> gainDb - limit;
      case TWO_WAY_SIDELOBE -> limit - sidelobeDb.orElse(Double.NEGATIVE_INFINITY);
      case TWO_WAY_BEAMWIDTH -> limit - beamwidthDeg.orElse(Double.POSITIVE_INFINITY);
      case DETECTION_RANGE -> radar.map(built -> built.spareSnrDb(limit)).orElse(MISSED);
      case LEAST_REFLECTIVITY ->
          radar
              .map(built -> limit - built.leastReflectivityDbz(all.reflectivityRangeM()))
              .orElse(MISSED);
      case ISOLATION -> Verdict.of(isolation(), limit).margin().orElse(MISSED);
      case CROSS_POLAR -> limit - crossPolarDb.orElse(Double.NEGATIVE_INFINITY);
      case RETURN_LOSS -> returnLossDb.orElse(Double.POSITIVE_INFINITY) - limit;
      case HORN_LENGTH, LDR_FLOOR -> Double.POSITIVE_INFINITY;
      default -> throw new IllegalStateException("No trial measures " + figure);
    };
  }

  /** Its own value of a figure that only errors of metal change. */
  OptionalDouble ofMetal(Figure figure) {
    return switch (figure) {
      case CROSS_POLAR -> crossPolarDb;
      case RETURN_LOSS -> returnLossDb;
      default -> OptionalDouble.empty();
    };
  }

  Isolation isolation() {
    return radar.map(BuiltRadar::isolation).orElse(Isolation.UNKNOWN);
  }
}
