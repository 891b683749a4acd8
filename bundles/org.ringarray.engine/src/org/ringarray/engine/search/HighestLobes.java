package org.ringarray.engine.search;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.math.Decibels;

/** The two highest distinct lobes among the local maxima offered so far. */
final class HighestLobes {
  private static final double NOISE = Decibels.toPower(-Decibels.NULL_DEPTH);

  private final PowerPattern pattern;
  private final double leastShare;
  private PatternPoint peak;
  private PatternPoint second;

  /**
   * Starts with the higher of the lobes over the direction (u, v) and over the axis.
   *
   * @param leastShare of the peak, below which no lobe is of interest
   */
  HighestLobes(PowerPattern pattern, double u, double v, double leastShare) {
    this.pattern = pattern;
    this.leastShare = Math.max(NOISE, leastShare);
    peak = Climb.from(pattern, u, v);
    if (u != 0 || v != 0) {
      offer(Climb.from(pattern, 0, 0));
    }
  }

  /** A copy, for a part of a search that runs beside others. */
  HighestLobes(HighestLobes other) {
    pattern = other.pattern;
    leastShare = other.leastShare;
    peak = other.peak;
    second = other.second;
  }

  /** Takes what a copy has found. */
  void offerAll(HighestLobes copy) {
    offer(copy.peak);
    copy.sidelobe().ifPresent(this::offer);
  }

  PatternPoint peak() {
    return peak;
  }

  Optional<PatternPoint> sidelobe() {
    return Optional.ofNullable(second).filter(this::isAboveNoise);
  }

  boolean isAboveNoise(PatternPoint lobe) {
    return lobe.gain() > NOISE * peak.gain();
  }

  /** The gain that a lobe must exceed to matter. */
  double threshold() {
    return Math.max(leastShare * peak.gain(), second == null ? 0 : second.gain());
  }

  void offer(PatternPoint summit) {
    if (isMainLobe(summit)) {
      return;
    }
    // Of equal peaks the first stays the main one, whatever the rounding.
    if (summit.gain() > peak.gain() * (1 + 1e-9)) {
      second = peak;
      peak = summit;
    } else if (summit.gain() > threshold()) {
      second = summit;
    }
  }

  /** A scan costs far less once there is a sidelobe to beat, and these are nearly the highest. */
  void offerNeighboursOfPeak() {
    for (double bearing = 0; bearing < 1; bearing += 0.25) {
      new Flank(new Ray(pattern, peak, bearing), 0)
          .lobe()
          .ifPresent(lobe -> offer(Climb.from(pattern, lobe.u(), lobe.v())));
    }
  }

  /** A scan covers one period of the symmetry, so it cannot meet an off-axis peak's twin. */
  void offerImageOfPeak() {
    int halfway = pattern.symmetry() / 2;
    offer(peak.turnedBy((double) halfway / pattern.symmetry()));
  }

  /** Whether this is the peak itself, or lies on a straight and level crest with it. */
  private boolean isMainLobe(PatternPoint summit) {
    if (summit.distanceTo(peak) < 0.05 * pattern.step()) {
      return true;
    }
    // Irregular shares, so that a periodic crest cannot pass for a level one.
    return Math.abs(summit.gain() - peak.gain()) <= 1e-6 * peak.gain()
        && DoubleStream.of(0.137, 0.382, 0.5, 0.707)
            .map(
                share ->
                    pattern.gain(
                        peak.u() + share * (summit.u() - peak.u()),
                        peak.v() + share * (summit.v() - peak.v())))
            .allMatch(gain -> gain >= peak.gain() * (1 - 1e-5));
  }
}
