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
  /** The weakest echo that a radar detects, with the strongest amplifier at full drive. */
  SENSITIVITY;

  /** The figure of an antenna of uniform rings that has the given system gain. */
  public double scoreDb(Antenna antenna, double gainDb) {
    if (this == GAIN) {
      return gainDb;
    }
    double total = 0;
    double strongest = 0;
    for (Ring ring : antenna.transmitters()) {
      double power = ring.amplitude() * ring.amplitude();
      total += ring.count() * power;
      strongest = Math.max(strongest, power);
    }
    return gainDb + Decibels.ofPower(total / strongest);
  }
}
