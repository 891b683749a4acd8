package org.ringarray.engine.aperture;

/**
 * A dish or a horn. Lengths are in wavelengths.
 *
 * @param blockageRadius radius of a central obstruction, or 0; an imported pattern includes its own
 * @param surfaceRms root-mean-square error of a reflector's surface, or 0
 * @param efficiency a further factor on the gain, above 0 and at most 1
 */
public record Aperture(
    double radius,
    Illumination illumination,
    double blockageRadius,
    double surfaceRms,
    double efficiency) {
  public Aperture {
    if (!(radius > 0
        && Double.isFinite(radius)
        && blockageRadius >= 0
        && blockageRadius < radius)) {
      throw new IllegalArgumentException(
          "Radius " + radius + " with blockage " + blockageRadius + " leaves no aperture");
    }
    if (!(surfaceRms >= 0 && efficiency > 0 && efficiency <= 1)) {
      throw new IllegalArgumentException(
          "Surface error " + surfaceRms + " or efficiency " + efficiency + " is out of range");
    }
  }

  /** An aperture without blockage or loss. */
  public Aperture(double radius, Illumination illumination) {
    this(radius, illumination, 0, 0, 1);
  }

  /** The paper's aperture: parabolic on a pedestal τ. */
  public static Aperture parabolic(double radius, double taper) {
    return new Aperture(radius, Pedestal.parabolic(taper));
  }

  /** The same metal at {@code ratio} times the frequency. */
  public Aperture scaled(double ratio) {
    var scaled =
        illumination instanceof SampledPattern sampled && ratio != 1
            ? sampled.scaled(ratio)
            : illumination;
    return new Aperture(
        radius * ratio, scaled, blockageRadius * ratio, surfaceRms * ratio, efficiency);
  }

  /** Computes the far field; keep the result where it is used more than once. */
  public AperturePattern pattern() {
    return new AperturePattern(this);
  }
}
