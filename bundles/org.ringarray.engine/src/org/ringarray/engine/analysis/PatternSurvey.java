package org.ringarray.engine.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.engine.Monitor;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.search.HemisphereScan;
import org.ringarray.engine.search.HighestLobes;
import org.ringarray.engine.search.MainLobe;
import org.ringarray.engine.search.Ray;
import org.ringarray.engine.search.Summit;

/** Finds a pattern's peak, main lobe and sidelobes, and states them as figures. */
final class PatternSurvey {
  private static final int NEAR_BEAM_DENSITY = 4;

  private final PowerPattern pattern;
  private final HighestLobes lobes;
  private final MainLobe mainLobe;

  PatternSurvey(PowerPattern pattern, Steering steering, Monitor monitor) {
    this.pattern = pattern;
    lobes = new HighestLobes(pattern, steering.u(), steering.v());
    MainLobe around;
    Summit assumedPeak;
    // The peak is nearly always where the beam is steered. If not, look again from the true one.
    do {
      assumedPeak = lobes.peak();
      around = new MainLobe(pattern, lobes, monitor);
      around.firstSidelobe().ifPresent(lobes::offer);
      HemisphereScan.run(pattern, lobes, NEAR_BEAM_DENSITY, monitor);
    } while (!lobes.peak().equals(assumedPeak));
    mainLobe = around;
  }

  /**
   * States the figures.
   *
   * @param integral ∬ G dΩ over the hemisphere
   * @param idealGain 4πA/λ², where the pattern has an aperture
   */
  PatternFigures figures(double efficiency, double integral, OptionalDouble idealGain) {
    Summit peak = lobes.peak();
    Optional<Lobe> peakSidelobe = lobes.sidelobe().map(this::relative);
    double outside = integral - mainLobe.integral();
    return new PatternFigures(
        Decibels.ofPower(peak.gain()),
        Decibels.ofPower(peak.gain() / efficiency),
        Decibels.ofPower(pattern.gain(0, 0)),
        peak.direction(),
        Ray.beamwidthDeg(pattern, peak),
        new Ray(pattern, peak, 0).firstMinimum().stream().map(Math::toDegrees).findAny(),
        peakSidelobe.flatMap(any -> mainLobe.firstSidelobe()).map(this::relative),
        peakSidelobe,
        peakSidelobe.isPresent() && outside > 0
            ? OptionalDouble.of(Decibels.ofPower(outside / mainLobe.integral()))
            : OptionalDouble.empty(),
        idealGain.stream().map(ideal -> peak.gain() / ideal).findAny());
  }

  /** A ring-shaped lobe has no azimuth of its own, so it is reported at φ = 0. */
  private Lobe relative(Summit summit) {
    boolean alsoAtZero =
        lobes.peak().sinTheta() == 0
            && pattern.gain(summit.sinTheta(), 0) > summit.gain() * (1 - 1e-7);
    var direction = alsoAtZero ? Direction.ofCosines(summit.sinTheta(), 0) : summit.direction();
    return new Lobe(Decibels.ofPower(summit.gain() / lobes.peak().gain()), direction);
  }
}
