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
import org.ringarray.engine.search.Lobes;
import org.ringarray.engine.search.PatternPoint;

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
    Lobes lobes = Lobes.of(patterns.power(side), steering.u(), steering.v(), monitor);
    return of(lobes, patterns.efficiency(side), patterns.integral(side, monitor), idealGain);
  }

  /** The figures of a dish or a horn on its own. */
  public static PatternFigures of(Aperture aperture) {
    AperturePattern pattern = AperturePattern.of(aperture);
    return of(
        Lobes.of(new ReceivePattern(pattern), 0, 0, Monitor.NONE),
        pattern.radiatedShare(),
        4 * Math.PI * pattern.coPolarShare(),
        OptionalDouble.of(idealGain(aperture)));
  }

  /**
   * States a pattern's lobes as figures.
   *
   * @param integral ∬ G dΩ over the hemisphere
   * @param idealGain 4πA/λ², where the pattern has an aperture
   */
  static PatternFigures of(
      Lobes lobes, double efficiency, double integral, OptionalDouble idealGain) {
    PatternPoint peak = lobes.peak();
    Optional<Lobe> peakSidelobe = lobes.peakSidelobe().map(summit -> relative(summit, lobes));
    double within = lobes.mainLobeIntegral();
    double outside = integral - within;
    return new PatternFigures(
        Decibels.ofPower(peak.gain()),
        Decibels.ofPower(peak.gain() / efficiency),
        Decibels.ofPower(lobes.pattern().gain(0, 0)),
        peak.direction(),
        lobes.beamwidthDeg(),
        lobes.firstNullDeg(),
        lobes.firstSidelobe().map(summit -> relative(summit, lobes)),
        peakSidelobe,
        peakSidelobe.isPresent() && outside > 0
            ? OptionalDouble.of(Decibels.ofPower(outside / within))
            : OptionalDouble.empty(),
        idealGain.stream().map(ideal -> peak.gain() / ideal).findAny());
  }

  /** A ring-shaped lobe has no azimuth of its own, so it is reported at φ = 0. */
  private static Lobe relative(PatternPoint summit, Lobes lobes) {
    boolean alsoAtZero =
        lobes.peak().sinTheta() == 0
            && lobes.pattern().gain(summit.sinTheta(), 0) > summit.gain() * (1 - 1e-7);
    var direction = alsoAtZero ? Direction.ofCosines(summit.sinTheta(), 0) : summit.direction();
    return new Lobe(Decibels.ofPower(summit.gain() / lobes.peak().gain()), direction);
  }

  private static double idealGain(Aperture aperture) {
    double ka = 2 * Math.PI * aperture.radius();
    return ka * ka;
  }
}
