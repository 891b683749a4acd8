package org.ringarray.metal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ringarray.base.UserException;
import org.ringarray.engine.aperture.MetalError;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;

/** Gives metal the errors of its making. */
final class Misshapen {
  /** A bow needs a straight wall in so many pieces. */
  private static final int PIECES = 8;

  private Misshapen() {}

  static Metal of(Metal metal, Map<MetalError, Double> errors) {
    boolean recut = errors.keySet().stream().anyMatch(MetalError::isOfWall);
    var moved =
        new Metal(
            lifted(
                recut ? wall(metal, errors) : metal.horn(),
                errors.getOrDefault(MetalError.FEED, 0.0)),
            lifted(metal.subreflector(), errors.getOrDefault(MetalError.SUBREFLECTOR, 0.0)),
            metal.reflector());
    if (recut && moved.throat().r() <= Metal.CUT_OFF) {
      throw new UserException(
          "The wall error takes a waveguide below its cut-off; give the guide a larger radius, or the wall a smaller error.");
    }
    return moved;
  }

  private static List<Point> lifted(List<Point> part, double by) {
    return by == 0 ? part : part.stream().map(it -> new Point(it.r(), it.z() + by)).toList();
  }

  /** By Legendre's polynomials from throat to mouth, so grooves keep their depth. */
  private static List<Point> wall(Metal metal, Map<MetalError, Double> errors) {
    List<Point> points = new ArrayList<>(List.of(metal.throat()));
    for (int i = 1; i < metal.horn().size(); i++) {
      Point from = metal.horn().get(i - 1);
      Point to = metal.horn().get(i);
      double pieces =
          errors.containsKey(MetalError.WALL_BOW)
              ? Math.rint(PIECES * Math.abs(to.z() - from.z()) / metal.hornLength())
              : 1;
      for (int k = 1; k < pieces; k++) {
        points.add(from.towards(to, k / pieces));
      }
      points.add(to);
    }
    return points.stream()
        .map(
            it -> {
              double x =
                  2 * (it.z() - metal.throat().z()) / (metal.mouth().z() - metal.throat().z()) - 1;
              return new Point(
                  it.r()
                      + errors.getOrDefault(MetalError.WALL_OFFSET, 0.0)
                      + errors.getOrDefault(MetalError.WALL_TILT, 0.0) * Math.sqrt(3) * x
                      + errors.getOrDefault(MetalError.WALL_BOW, 0.0)
                          * Math.sqrt(5)
                          * (3 * x * x - 1)
                          / 2,
                  it.z());
            })
        .toList();
  }
}
