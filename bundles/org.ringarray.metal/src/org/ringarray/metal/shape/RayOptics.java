package org.ringarray.metal.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.engine.pattern.Patterns;

/**
 * Shapes a dual reflector by rays: each keeps its power and its length (Galindo 1964). The feed's
 * beam is Gaussian, and all of it that meets the subreflector passes outside the hole.
 *
 * @param feed the feed's phase centre
 * @param beamAngle in radians, at which the feed's field has fallen to 1/e
 * @param edge of the subreflector
 */
public record RayOptics(
    Point feed, double beamAngle, Point edge, double holeRadius, double rimRadius) {
  private static final int RAYS = 400;

  /** With so many heights on each surface, for a field against the share of the rim's radius. */
  public DishShape.Shaped shape(
      DoubleUnaryOperator field, int reflectorHeights, int subreflectorHeights) {
    double[] radii = Patterns.evenly(holeRadius, rimRadius, RAYS + 1);
    double[] angles = anglesTo(radii, field);
    double distance = edge.distanceTo(feed);
    double path = distance + edge.distanceTo(new Point(rimRadius, 0));
    Point[] sub = new Point[RAYS + 1];
    Point[] main = new Point[RAYS + 1];
    double lastBend = 0;
    for (int i = RAYS; i >= 0; i--) {
      sub[i] =
          new Point(
              distance * StrictMath.sin(angles[i]),
              feed.z() + distance * StrictMath.cos(angles[i]));
      double across = radii[i] - sub[i].r();
      double left = path - distance;
      main[i] =
          new Point(
              radii[i],
              (across * across + sub[i].z() * sub[i].z() - left * left)
                  / (2 * (sub[i].z() + left)));
      double bend =
          StrictMath.tan((angles[i] + StrictMath.atan2(across, sub[i].z() - main[i].z())) / 2);
      double step = i == 0 ? 0 : angles[i] - angles[i - 1];
      double ahead = i == RAYS ? 0 : (bend - lastBend) / 2;
      distance *= StrictMath.exp(-(bend + ahead) * step);
      lastBend = bend;
    }
    return new DishShape.Shaped(
        heights(main, reflectorHeights), edge.r(), heights(sub, subreflectorHeights));
  }

  /** From the feed, for the rays that reach these radii. */
  private double[] anglesTo(double[] radii, DoubleUnaryOperator field) {
    double[] power = new double[radii.length];
    for (int i = 1; i < power.length; i++) {
      double middle = (radii[i - 1] + radii[i]) / 2;
      double level = field.applyAsDouble(middle / rimRadius);
      // No ray can be without power.
      power[i] = power[i - 1] + middle * (level * level + 1e-4);
    }
    double widest = StrictMath.atan2(edge.r(), edge.z() - feed.z()) / beamAngle;
    double caught = -StrictMath.expm1(-2 * widest * widest);
    return Arrays.stream(power)
        .map(it -> beamAngle * Math.sqrt(-StrictMath.log1p(-caught * it / power[RAYS]) / 2))
        .toArray();
  }

  private static List<Double> heights(Point[] surface, int count) {
    var spline =
        new Spline(
            Arrays.stream(surface).mapToDouble(Point::r).toArray(),
            Arrays.stream(surface).mapToDouble(Point::z).toArray());
    return Arrays.stream(Patterns.evenly(surface[0].r(), surface[RAYS].r(), count))
        .map(spline::at)
        .boxed()
        .toList();
  }
}
