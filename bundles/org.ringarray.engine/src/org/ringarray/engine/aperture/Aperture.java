package org.ringarray.engine.aperture;

import java.util.Optional;
import org.ringarray.engine.math.Decibels;

/**
 * A dish or a horn. Lengths are in wavelengths.
 *
 * @param blockageRadius radius of a central obstruction, or 0; an imported pattern includes its own
 * @param surfaceRms root-mean-square error of a reflector's surface, or 0
 * @param efficiency a further factor on the gain, above 0 and at most 1
 * @param flareLength of a horn, from the cone's apex to the aperture, or {@link #NO_FLARE}; an
 *     imported pattern includes its own
 */
public record Aperture(
    double radius,
    Illumination illumination,
    double blockageRadius,
    double surfaceRms,
    double efficiency,
    double flareLength) {
  /** An endless flare, which leaves the aperture in phase. */
  public static final double NO_FLARE = Double.POSITIVE_INFINITY;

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
    if (!(flareLength > 0) || flareLength < NO_FLARE && blockageRadius > 0) {
      throw new IllegalArgumentException("A flare needs a length, and an unblocked horn");
    }
  }

  /** An aperture in phase. */
  public Aperture(
      double radius,
      Illumination illumination,
      double blockageRadius,
      double surfaceRms,
      double efficiency) {
    this(radius, illumination, blockageRadius, surfaceRms, efficiency, NO_FLARE);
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
        radius * ratio,
        scaled,
        blockageRadius * ratio,
        surfaceRms * ratio,
        efficiency,
        flareLength * ratio);
  }

  /** The same kind in another size. The blockage, the surface and the flare's length stay. */
  public Aperture withRadius(double other) {
    return new Aperture(other, illumination, blockageRadius, surfaceRms, efficiency, flareLength);
  }

  public Aperture withFlareLength(double other) {
    return new Aperture(radius, illumination, blockageRadius, surfaceRms, efficiency, other);
  }

  /** The field across it, with a profile fitted around the shadow; empty if it is imported. */
  public Optional<Distribution> distribution() {
    if (illumination instanceof Profile profile) {
      return Optional.of(new Profile(profile.values(), blockageRadius / radius));
    }
    return illumination instanceof Distribution field ? Optional.of(field) : Optional.empty();
  }

  /** What the flare's phase error costs on the axis. */
  public double flareLossDb() {
    return flareLength == NO_FLARE
        ? 0
        : Decibels.ofPower(withFlareLength(NO_FLARE).pattern().gain(0) / pattern().gain(0));
  }

  /** Computes the far field; keep the result where it is used more than once. */
  public AperturePattern pattern() {
    return new AperturePattern(this);
  }
}
