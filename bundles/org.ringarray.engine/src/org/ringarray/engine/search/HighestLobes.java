package org.ringarray.engine.search;

import java.util.Optional;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.math.Turns;

/** The two highest distinct lobes among the local maxima offered so far. */
public final class HighestLobes {
  /** Maxima this far below the peak, 200 dB, are rounding noise. */
  private static final double NOISE = 1e-20;

  private final PowerPattern pattern;
  private Summit peak;
  private Summit second;

  /** Starts with the higher of the lobes over the direction (u, v) and over the axis. */
  public HighestLobes(PowerPattern pattern, double u, double v) {
    this.pattern = pattern;
    peak = Climb.from(pattern, u, v);
    if (u != 0 || v != 0) {
      offer(Climb.from(pattern, 0, 0));
    }
  }

  public Summit peak() {
    return peak;
  }

  public Optional<Summit> sidelobe() {
    return Optional.ofNullable(second).filter(lobe -> lobe.gain() > NOISE * peak.gain());
  }

  /** The gain that a lobe must exceed to matter. */
  double threshold() {
    return Math.max(NOISE * peak.gain(), second == null ? 0 : second.gain());
  }

  public void offer(Summit summit) {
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

  /** Whether this is the peak itself, or lies on a level crest with it, as in a conical beam. */
  public boolean isMainLobe(Summit summit) {
    if (StrictMath.hypot(summit.u() - peak.u(), summit.v() - peak.v()) < 0.05 * pattern.step()) {
      return true;
    }
    if (Math.abs(summit.gain() - peak.gain()) > 1e-6 * peak.gain()) {
      return false;
    }
    double from = StrictMath.atan2(peak.v(), peak.u()) / (2 * Math.PI);
    double turn =
        Math.IEEEremainder(StrictMath.atan2(summit.v(), summit.u()) / (2 * Math.PI) - from, 1);
    // Irregular shares, so that a periodic crest cannot pass for a level one.
    for (double share : new double[] {0.137, 0.382, 0.5, 0.707}) {
      double radius = peak.sinTheta() + share * (summit.sinTheta() - peak.sinTheta());
      double azimuth = from + share * turn;
      if (pattern.gain(radius * Turns.cos(azimuth), radius * Turns.sin(azimuth))
          < peak.gain() * (1 - 1e-5)) {
        return false;
      }
    }
    return true;
  }
}
