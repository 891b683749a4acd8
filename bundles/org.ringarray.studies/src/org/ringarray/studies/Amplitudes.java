package org.ringarray.studies;

/** Rounds amplitudes to four decimals, and keeps them within the bound on the power ratio. */
public record Amplitudes(Constraints constraints) {
  private static final double DECIMAL_SCALE = 1e4;

  /** An amplitude that stands beside amplitudes of 1. */
  public double besideUnit(double amplitude) {
    double most =
        Math.floor(Math.sqrt(constraints.mostPowerRatio()) * DECIMAL_SCALE) / DECIMAL_SCALE;
    return Math.min(most, below(1, amplitude));
  }

  /** An amplitude that stands beside a strongest one. */
  public double below(double strongest, double amplitude) {
    double least = Math.ceil(strongest / Math.sqrt(constraints.mostPowerRatio()) * DECIMAL_SCALE);
    return Math.max(least, Math.round(amplitude * DECIMAL_SCALE)) / DECIMAL_SCALE;
  }
}
