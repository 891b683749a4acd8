package org.ringarray.studies;

import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Decibels;

/** What an optimisation maximises. */
public enum Objective {
  /** Transmit gain × receive gain: right where the total power is given. */
  GAIN,
  /** EIRP × receive gain, per watt of one amplifier: right where each element brings its own. */
  EIRP,
  /** The echo over the noise of a radar, as an {@link Aim} defines it. */
  SENSITIVITY;

  /**
   * The figure of an antenna of uniform rings that has the given system gain. The EIRP stands in
   * for the sensitivity, which only {@link OptimizeRequest#scoreDb} knows.
   */
  public double scoreDb(Antenna antenna, double gainDb) {
    return this == GAIN ? gainDb : gainDb + Decibels.ofPower(fedPower(antenna));
  }

  /** In amplifiers at full drive. */
  static double fedPower(Antenna antenna) {
    double total = 0;
    double strongest = 0;
    for (Ring ring : antenna.transmitters()) {
      double power = ring.amplitude() * ring.amplitude();
      total += ring.count() * power;
      strongest = Math.max(strongest, power);
    }
    return total / strongest;
  }
}
