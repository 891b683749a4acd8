package org.ringarray.metal.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.engine.pattern.Patterns;

/**
 * The reflectors of a dish by their dimensions. Heights count from the plane of the rim.
 *
 * @param holeRadius in the middle of the main reflector, or 0
 * @param thickness of both reflectors, behind their surfaces
 */
public record DishShape(double rimRadius, double holeRadius, double thickness, Optics optics) {
  /** Enough for a spline to follow a hyperbola within 1e-5 of its radius. */
  private static final int CONIC_POINTS = 17;

  /** With so many, any kind of spline through a table of them is the same surface. */
  private static final int POINTS_PER_STEP = 4;

  /** The surfaces. */
  public sealed interface Optics {
    String label();

    List<Point> reflector(double holeRadius, double rimRadius);

    List<Point> subreflector(double rimRadius);
  }

  /** A paraboloid, whose feed points backwards. */
  public record PrimeFocus(double focalLength) implements Optics {
    @Override
    public String label() {
      return "prime-focus dish";
    }

    @Override
    public List<Point> reflector(double holeRadius, double rimRadius) {
      return conic(holeRadius, rimRadius, r -> (r * r - rimRadius * rimRadius) / (4 * focalLength));
    }

    @Override
    public List<Point> subreflector(double rimRadius) {
      return List.of();
    }

    /** The height of the focus. */
    public double focus(double rimRadius) {
      return focalLength - rimRadius * rimRadius / (4 * focalLength);
    }
  }

  /**
   * A paraboloid, and a hyperboloid that ends on the ray from its focus to its rim.
   *
   * @param feedFocus the height of the hyperboloid's other focus. It must lie below {@link
   *     #highestFeedFocus}
   */
  public record Cassegrain(double focalLength, double subreflectorRadius, double feedFocus)
      implements Optics {
    @Override
    public String label() {
      return "Cassegrain";
    }

    @Override
    public List<Point> reflector(double holeRadius, double rimRadius) {
      return new PrimeFocus(focalLength).reflector(holeRadius, rimRadius);
    }

    @Override
    public List<Point> subreflector(double rimRadius) {
      double focus = new PrimeFocus(focalLength).focus(rimRadius);
      Point edge = edge(rimRadius);
      double a =
          (edge.distanceTo(new Point(0, feedFocus)) - edge.distanceTo(new Point(0, focus))) / 2;
      double c = (focus - feedFocus) / 2;
      return conic(
          0, subreflectorRadius, r -> feedFocus + c + a * Math.sqrt(1 + r * r / (c * c - a * a)));
    }

    /** Of the subreflector. */
    public Point edge(double rimRadius) {
      return new Point(0, new PrimeFocus(focalLength).focus(rimRadius))
          .towards(new Point(rimRadius, 0), subreflectorRadius / rimRadius);
    }

    /** Here the subreflector would be flat, or would pass through both foci. */
    public double highestFeedFocus(double rimRadius) {
      double focus = new PrimeFocus(focalLength).focus(rimRadius);
      return Math.min(focus, 2 * edge(rimRadius).z() - focus);
    }
  }

  /** Two splines through heights at even steps of the radius, from the inside out. */
  public record Shaped(
      List<Double> reflectorHeights, double subreflectorRadius, List<Double> subreflectorHeights)
      implements Optics {
    public Shaped {
      reflectorHeights = List.copyOf(reflectorHeights);
      subreflectorHeights = List.copyOf(subreflectorHeights);
    }

    @Override
    public String label() {
      return "shaped dual reflector";
    }

    @Override
    public List<Point> reflector(double holeRadius, double rimRadius) {
      return evenly(holeRadius, rimRadius, reflectorHeights);
    }

    @Override
    public List<Point> subreflector(double rimRadius) {
      return evenly(0, subreflectorRadius, subreflectorHeights);
    }
  }

  private static List<Point> conic(double from, double to, DoubleUnaryOperator height) {
    return evenly(
        from,
        to,
        Arrays.stream(Patterns.evenly(from, to, CONIC_POINTS)).map(height).boxed().toList());
  }

  private static List<Point> evenly(double from, double to, List<Double> heights) {
    Spline spline = Spline.even(heights);
    return Arrays.stream(Patterns.evenly(0, 1, POINTS_PER_STEP * (heights.size() - 1) + 1))
        .mapToObj(t -> new Point(from * (1 - t) + to * t, spline.at(t)))
        .toList();
  }
}
