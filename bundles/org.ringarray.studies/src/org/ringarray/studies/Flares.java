package org.ringarray.studies;

import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealHorn;

/** How large a horn of a given length can usefully be. Lengths are in wavelengths. */
public final class Flares {
  /** Phase errors at the rim, in turns. Below the first, gain still grows almost as the area. */
  public static final double SLIGHT = 0.15;

  /** The gain of a smooth horn peaks at 0.38, and that of a corrugated one at 0.49. */
  public static final double NEAR_PEAK = 0.5;

  /** No study looks beyond this, where a larger horn has less gain. */
  public static final double PAST_PEAK = 0.75;

  private Flares() {}

  /** An ideal horn with a flare of this length, if that is finite; any other as it is. */
  static Aperture with(Aperture horn, double length) {
    return horn instanceof IdealHorn ideal && Double.isFinite(length)
        ? ideal.withFlareLength(length)
        : horn;
  }
}
