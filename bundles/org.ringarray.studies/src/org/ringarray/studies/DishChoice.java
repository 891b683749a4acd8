package org.ringarray.studies;

import java.util.Collections;
import java.util.List;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;

/**
 * The receiver of a study.
 *
 * @param kind its illumination, blockage and losses. Its radius counts only if its size is fixed
 */
public record DishChoice(Aperture kind, Freedom freedom) {
  /** The paper's dish. */
  public static final DishChoice USUAL =
      new DishChoice(IdealDish.parabolic(1, Pedestal.PAPERS_DISH.taper()), Freedom.TAPER);

  public static final int PROFILE_VALUES = 7;

  /** Diffraction rounds a real profile, so no value is below this share of the largest. */
  public static final double LEAST_PROFILE_VALUE = 0.2;

  /** What a study may do to the illumination. */
  public enum Freedom {
    NONE,
    /** Choose τ, under a sidelobe limit. */
    TAPER,
    SHAPE
  }

  /** The same blockage and losses with a pedestal, whose exponent stays if it has one. */
  public DishChoice withTaper(double taper) {
    double exponent = kind.pedestal().map(Pedestal::exponent).orElse(1.0);
    return new DishChoice(IdealDish.lit(kind, new Pedestal(taper, exponent)), Freedom.NONE);
  }

  public DishChoice withFreeTaper() {
    return new DishChoice(withTaper(taper()).kind, Freedom.TAPER);
  }

  /** Free to be shaped; until then it is uniform, which has the most gain. */
  public DishChoice shaped() {
    return withProfile(Collections.nCopies(PROFILE_VALUES, 1.0));
  }

  public DishChoice withProfile(List<Double> values) {
    return new DishChoice(IdealDish.lit(kind, new Profile(values, 0)), Freedom.SHAPE);
  }

  /** Its τ, or the paper's where it has none. */
  public double taper() {
    return kind.pedestal().orElse(Pedestal.PAPERS_DISH).taper();
  }

  /** Metal, or an imported pattern, belongs to one size. */
  public boolean hasFixedSize() {
    return kind.hasFixedSize();
  }

  /** The dish in a size, with its shadow widened to that of a centre horn where it is smaller. */
  public Aperture sized(double radius, double hornRadius) {
    return hasFixedSize()
        ? kind
        : IdealDish.like(kind, radius, Math.max(kind.blockageRadius(), hornRadius));
  }
}
