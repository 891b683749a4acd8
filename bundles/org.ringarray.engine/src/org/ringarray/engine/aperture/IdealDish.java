package org.ringarray.engine.aperture;

import java.util.Optional;
import org.ringarray.base.Monitor;

/**
 * A dish whose field is taken as given.
 *
 * @param blockageRadius of a central obstruction, or 0
 */
public record IdealDish(double radius, Distribution field, double blockageRadius, Losses losses)
    implements Aperture {

  public IdealDish {
    if (!(Double.isFinite(radius) && blockageRadius >= 0 && blockageRadius < radius)) {
      throw new IllegalArgumentException(
          "Radius " + radius + " with blockage " + blockageRadius + " leaves no aperture");
    }
  }

  /** The paper's dish: parabolic on a pedestal τ. */
  public static IdealDish parabolic(double radius, double taper) {
    return new IdealDish(radius, Pedestal.parabolic(taper), 0, Losses.NONE);
  }

  /** With another field, and the size, the shadow and the losses of any dish. */
  public static IdealDish lit(Aperture dish, Distribution field) {
    return new IdealDish(dish.radius(), field, dish.blockageRadius(), dish.losses());
  }

  /**
   * With the field and the losses of any dish. The paper's τ stands in for a field that is not
   * given.
   */
  public static IdealDish like(Aperture dish, double radius, double blockageRadius) {
    Distribution field = dish.distribution().orElse(Pedestal.PAPERS_DISH);
    return new IdealDish(radius, field, blockageRadius, dish.losses());
  }

  @Override
  public String label() {
    return field.label();
  }

  @Override
  public Aperture scaled(double ratio) {
    return new IdealDish(radius * ratio, field, blockageRadius * ratio, losses.scaled(ratio));
  }

  @Override
  public Aperture withRadius(double other) {
    return like(this, other, blockageRadius);
  }

  @Override
  public Optional<Distribution> distribution() {
    return Optional.of(field);
  }

  @Override
  public Optional<String> wish() {
    return profile().map(any -> Profile.WISH);
  }

  @Override
  public Radiation radiate(Monitor monitor) {
    var blocked = new Blockage(field, blockageRadius / radius);
    return Radiation.inPhase(
        blocked.terms(Blockage.EXACT), radius, field.powerShare() * blocked.efficiency(), monitor);
  }
}
