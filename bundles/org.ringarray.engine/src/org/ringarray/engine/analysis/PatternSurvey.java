package org.ringarray.engine.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.base.Monitor;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.search.Lobes;
import org.ringarray.engine.search.PatternPoint;

/** Finds a pattern's peak, main lobe and sidelobes, and states them as figures. */
final class PatternSurvey {
  private final PowerPattern pattern;
  private final Lobes lobes;

  PatternSurvey(PowerPattern pattern, Steering steering, Monitor monitor) {
    this.pattern = pattern;
    lobes = Lobes.of(pattern, steering.u(), steering.v(), monitor);
  }

  /**
   * Computes the figures of merit.
   *
   * @param integral ∬ G dΩ over the hemisphere
   * @param idealGain 4πA/λ², where the pattern has an aperture
   */
  PatternFigures figures(double efficiency, double integral, OptionalDouble idealGain) {
    PatternPoint peak = lobes.peak();
    Optional<Lobe> peakSidelobe = lobes.peakSidelobe().map(this::relative);
    double within = lobes.mainLobeIntegral();
    double outside = integral - within;
    return new PatternFigures(
        Decibels.ofPower(peak.gain()),
        Decibels.ofPower(peak.gain() / efficiency),
        Decibels.ofPower(pattern.gain(0, 0)),
        peak.direction(),
        lobes.beamwidthDeg(),
        lobes.firstNullDeg(),
        lobes.firstSidelobe().map(this::relative),
        peakSidelobe,
        peakSidelobe.isPresent() && outside > 0
            ? OptionalDouble.of(Decibels.ofPower(outside / within))
            : OptionalDouble.empty(),
        idealGain.stream().map(ideal -> peak.gain() / ideal).findAny());
  }

  /** A ring-shaped lobe has no azimuth of its own, so it is reported at φ = 0. */
  private Lobe relative(PatternPoint summit) {
    boolean alsoAtZero =
        lobes.peak().sinTheta() == 0
            && pattern.gain(summit.sinTheta(), 0) > summit.gain() * (1 - 1e-7);
    var direction = alsoAtZero ? Direction.ofCosines(summit.sinTheta(), 0) : summit.direction();
    return new Lobe(Decibels.ofPower(summit.gain() / lobes.peak().gain()), direction);
  }
}
