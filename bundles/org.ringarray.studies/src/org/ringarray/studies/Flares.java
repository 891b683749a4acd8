package org.ringarray.studies;

/** How large a horn of a given length can usefully be. Lengths are in wavelengths. */
public final class Flares {
  /** Phase errors at the rim, in turns. Below the first, gain still grows almost as the area. */
  public static final double SLIGHT = 0.15;

  /** The gain of a smooth horn peaks at 0.38, and that of a corrugated one at 0.49. */
  public static final double NEAR_PEAK = 0.5;

  /** No study looks beyond this, where a larger horn has less gain. */
  public static final double PAST_PEAK = 0.75;

  private Flares() {}
}
