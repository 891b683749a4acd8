package org.ringarray.engine.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.field.ReceivePattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/**
 * The figures of merit of one pattern. Gains are in dBi, or for the two-way pattern the sum of
 * both. A figure that the pattern does not have is empty.
 *
 * @param gainDb at the peak, with losses
 * @param directivityDb at the peak, without losses
 * @param beamwidthDeg full width at half power, in the plane through the axis and the peak
 * @param firstNullDeg angle from the peak to the first minimum, outwards in that plane
 * @param firstSidelobe the highest of the lobes next to the main one
 * @param peakSidelobe the highest level in the hemisphere outside the main lobe
 * @param integratedSidelobeDb power outside the main lobe over power within it
 * @param apertureEfficiency gain over 4πA/λ², with A the dish's area or the sum of the horns'
 */
public record PatternFigures(
    double gainDb,
    double directivityDb,
    double boresightGainDb,
    Direction peak,
    OptionalDouble beamwidthDeg,
    OptionalDouble firstNullDeg,
    Optional<Lobe> firstSidelobe,
    Optional<Lobe> peakSidelobe,
    OptionalDouble integratedSidelobeDb,
    OptionalDouble apertureEfficiency) {

  /** Whether the gain on the axis has no value in decibels. */
  public boolean hasNullOnAxis() {
    return gainDb - boresightGainDb > Decibels.NULL_DEPTH;
  }

  public OptionalDouble peakSidelobeDb() {
    return peakSidelobe.stream().mapToDouble(Lobe::levelDb).findAny();
  }

  /** The figures of one side of an antenna, at a fraction of the cost of the whole analysis. */
  public static PatternFigures of(Patterns patterns, Side side, Monitor monitor) {
    Antenna antenna = patterns.antenna();
    var steering = side == Side.RECEIVE ? Steering.NONE : antenna.steering();
    var idealGain =
        switch (side) {
          case RECEIVE -> OptionalDouble.of(idealGain(antenna.receiver()));
          case TRANSMIT ->
              OptionalDouble.of(
                  antenna.transmitters().stream()
                      .mapToDouble(ring -> ring.count() * idealGain(ring.element()))
                      .sum());
          case TWO_WAY -> OptionalDouble.empty();
        };
    return new PatternSurvey(patterns.power(side), steering, monitor)
        .figures(patterns.efficiency(side), patterns.integral(side, monitor), idealGain);
  }

  /** The figures of a dish or a horn on its own. */
  public static PatternFigures of(Aperture aperture) {
    AperturePattern pattern = AperturePattern.of(aperture);
    return new PatternSurvey(new ReceivePattern(pattern), Steering.NONE, Monitor.NONE)
        .figures(
            pattern.efficiency(),
            4 * Math.PI * pattern.efficiency(),
            OptionalDouble.of(idealGain(aperture)));
  }

  private static double idealGain(Aperture aperture) {
    double ka = 2 * Math.PI * aperture.radius();
    return ka * ka;
  }
}
