package org.ringarray.engine.aperture;

/**
 * What any aperture loses beyond its pattern.
 *
 * @param surfaceRms root-mean-square error of a reflector's surface in wavelengths, or 0
 * @param efficiency a further factor on the gain, above 0 and at most 1
 */
public record Losses(double surfaceRms, double efficiency) {
  public static final Losses NONE = new Losses(0, 1);

  public Losses {
    if (!(surfaceRms >= 0 && efficiency > 0 && efficiency <= 1)) {
      throw new IllegalArgumentException(
          "Surface error " + surfaceRms + " or efficiency " + efficiency + " is out of range");
    }
  }

  /** The share of the power that is left, with Ruze's factor for the surface. */
  public double share() {
    double phase = 4 * Math.PI * surfaceRms;
    // The lower limit keeps a very rough surface's pattern from underflowing to zero.
    return Math.max(1e-30, efficiency * StrictMath.exp(-phase * phase));
  }

  public Losses scaled(double ratio) {
    return new Losses(surfaceRms * ratio, efficiency);
  }
}
