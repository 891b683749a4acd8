package org.ringarray.metal.shape;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Dishes with corrugated feeds, by Gaussian beams and rays, which need no solution. */
public final class UsualDishes {
  public static final double THICKNESS = 0.25;

  /** Over the rim's radius. */
  private static final double PRIME_FOCAL_LENGTH = 1;

  private static final double DUAL_FOCAL_LENGTH = 0.7;

  /** The radius at which the field of HE11 is 1/e, over that of the mouth. */
  private static final double WAIST = 0.6435;

  /**
   * The field at the edge, in nepers, that balances taper and spillover; shaping can afford more.
   */
  private static final double EDGE = 1.3;

  private static final double SHAPED_EDGE = 1.9;

  private static final int REFLECTOR_HEIGHTS = 17;
  private static final int SUBREFLECTOR_HEIGHTS = 11;

  private UsualDishes() {}

  public static Assembly primeFocus(double radius) {
    var optics = new DishShape.PrimeFocus(PRIME_FOCAL_LENGTH * radius);
    HornShape feed = UsualHorns.of(UsualHorns.Kind.CORRUGATED, 0.7, 2.7);
    return new Assembly(
        feed, optics.focus(radius), Optional.of(new DishShape(radius, 0, THICKNESS, optics)));
  }

  /** Where blockage and diffraction cost about the same. */
  public static double subreflectorRadius(double radius) {
    return Math.min(radius / 3, 0.8 * Math.sqrt(radius));
  }

  public static Assembly cassegrain(double radius, double subreflectorRadius) {
    HornShape feed = feedFor(subreflectorRadius);
    RayOptics rays = rays(radius, subreflectorRadius, feed, EDGE);
    var optics =
        new DishShape.Cassegrain(DUAL_FOCAL_LENGTH * radius, subreflectorRadius, rays.feed().z());
    return assembly(
        feed, rays, Math.min(subreflectorRadius, feed.outerRadius() + THICKNESS), optics);
  }

  /** For a field against the share of the radius. */
  public static Assembly shaped(
      double radius, double subreflectorRadius, DoubleUnaryOperator field) {
    HornShape feed = feedFor(subreflectorRadius);
    RayOptics rays = rays(radius, subreflectorRadius, feed, SHAPED_EDGE);
    return assembly(
        feed, rays, subreflectorRadius, rays.shape(field, REFLECTOR_HEIGHTS, SUBREFLECTOR_HEIGHTS));
  }

  /** Its shadow is then about that of the subreflector. */
  private static HornShape feedFor(double subreflectorRadius) {
    double mouth = Math.max(0.6, Math.min(2.5, 0.42 * subreflectorRadius));
    return UsualHorns.of(UsualHorns.Kind.CORRUGATED, mouth, Math.max(2.7, 4.5 * mouth));
  }

  private static RayOptics rays(
      double radius, double subreflectorRadius, HornShape feed, double edgeNepers) {
    Point edge =
        new DishShape.Cassegrain(DUAL_FOCAL_LENGTH * radius, subreflectorRadius, 0).edge(radius);
    double waist = WAIST * feed.mouthRadius();
    double beam = StrictMath.hypot(1 / (Math.PI * waist), waist / apex(feed));
    double distance =
        subreflectorRadius / StrictMath.tan(Math.min(0.7, beam * Math.sqrt(edgeNepers)));
    return new RayOptics(new Point(0, edge.z() - distance), beam, edge, subreflectorRadius, radius);
  }

  private static Assembly assembly(
      HornShape feed, RayOptics rays, double hole, DishShape.Optics optics) {
    double waist = WAIST * feed.mouthRadius();
    double ratio = apex(feed) / (Math.PI * waist * waist);
    double phaseCentre = apex(feed) / (1 + ratio * ratio);
    return new Assembly(
        feed,
        rays.feed().z() + phaseCentre,
        Optional.of(new DishShape(rays.rimRadius(), hole, THICKNESS, optics)));
  }

  /** The distance from the mouth to the tip of its cone. */
  private static double apex(HornShape feed) {
    return feed.length() * feed.mouthRadius() / (feed.mouthRadius() - feed.guideRadius());
  }
}
