package org.ringarray.engine.aperture;

import java.util.Map;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.engine.math.Decibels;

/**
 * A horn whose field is taken as given, but for the phase error of its flare.
 *
 * @param flareLength from the cone's apex to the aperture, or {@link #NO_FLARE}
 */
public record IdealHorn(double radius, Distribution field, double flareLength, Losses losses)
    implements Aperture {

  /** An endless flare, which leaves the aperture in phase. */
  public static final double NO_FLARE = Double.POSITIVE_INFINITY;

  public static final String WISH = "large horns without phase error";

  /** Up to this radius, a flare of 20 λ costs under 0.2 dB. */
  private static final double LARGEST_IN_PHASE = 2;

  public IdealHorn {
    if (!(radius > 0 && Double.isFinite(radius) && flareLength > 0)) {
      throw new IllegalArgumentException("A horn needs a radius, and its flare a length");
    }
  }

  /** Without flare or loss. */
  public IdealHorn(double radius, Distribution field) {
    this(radius, field, NO_FLARE, Losses.NONE);
  }

  /** The paper's horn: parabolic on a pedestal τ. */
  public static IdealHorn parabolic(double radius, double taper) {
    return new IdealHorn(radius, Pedestal.parabolic(taper));
  }

  /** With another field, and the size, the losses and any flare of a horn. */
  public static IdealHorn lit(Aperture horn, Distribution field) {
    return new IdealHorn(
        horn.radius(),
        field,
        horn instanceof IdealHorn ideal ? ideal.flareLength : NO_FLARE,
        horn.losses());
  }

  public IdealHorn withFlareLength(double other) {
    return new IdealHorn(radius, field, other, losses);
  }

  @Override
  public String label() {
    return field.label();
  }

  @Override
  public Map<String, Double> lengths() {
    return flareLength == NO_FLARE ? Map.of() : Map.of("flare length", flareLength);
  }

  @Override
  public double length() {
    return flareLength == NO_FLARE ? Double.NaN : flareLength;
  }

  @Override
  public Aperture scaled(double ratio) {
    return new IdealHorn(radius * ratio, field, flareLength * ratio, losses.scaled(ratio));
  }

  @Override
  public Aperture withRadius(double other) {
    return new IdealHorn(other, field, flareLength, losses);
  }

  @Override
  public Optional<Distribution> distribution() {
    return Optional.of(field);
  }

  @Override
  public Optional<String> wish() {
    return flareLength == NO_FLARE && radius > LARGEST_IN_PHASE
        ? Optional.of(WISH)
        : profile().map(any -> Profile.WISH);
  }

  @Override
  public double flareLossDb() {
    return flareLength == NO_FLARE
        ? 0
        : Decibels.ofPower(
            AperturePattern.of(withFlareLength(NO_FLARE)).gain(0)
                / AperturePattern.of(this).gain(0));
  }

  @Override
  public double radiusAtPhaseError(double turns) {
    return Math.sqrt(turns * (2 * flareLength + turns));
  }

  @Override
  public Radiation radiate(Monitor monitor) {
    return flareLength == NO_FLARE
        ? Radiation.inPhase(field.terms(), radius, field.powerShare(), monitor)
        : Radiation.tabulated(
            new Flare(field, radius, flareLength)::transform,
            true,
            radius,
            field.powerShare(),
            monitor);
  }
}
