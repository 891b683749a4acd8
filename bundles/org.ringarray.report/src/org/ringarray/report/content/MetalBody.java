package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.DishShape;
import org.ringarray.metal.shape.Generatrix;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.Shape;

/**
 * One half of a horn or a reflector in section, in wavelengths.
 *
 * @param surface what the wave meets, from the throat or from the inside
 * @param back the other side of its metal, in the same direction; none if that is thin
 */
record MetalBody(List<Point> surface, List<Point> back) {
  private static final int REFLECTOR_POINTS = 97;
  private static final double TOLERANCE = 0.002;

  /** A feed has the piece of waveguide that is solved with it. */
  static MetalBody horn(Shape shape) {
    Metal metal = shape.metal();
    double wall = shape instanceof Assembly made ? made.horn().wall() : 0;
    Point throat = metal.throat();
    double behind = throat.z() - metal.direction() * wall;
    List<Point> inner = new ArrayList<>(metal.horn());
    inner.add(0, metal.isDish() ? metal.guideEnd() : new Point(throat.r(), behind));
    if (wall == 0) {
      return new MetalBody(inner, List.of());
    }
    List<Point> outer =
        new ArrayList<>(
            IntStream.range(0, metal.horn().size())
                .filter(i -> !isFootOfStep(metal.horn(), i))
                .mapToObj(metal.horn()::get)
                .toList());
    int last = outer.size() - 1;
    // The last ridge is as deep as the groove before it.
    outer.set(
        last,
        new Point(
            Math.max(outer.get(last).r(), outer.get(Math.max(0, last - 1)).r()),
            outer.get(last).z()));
    outer.addAll(
        0,
        List.of(inner.get(0), new Point(throat.r(), behind), new Point(outer.get(0).r(), behind)));
    return new MetalBody(
        inner, outer.stream().map(it -> new Point(it.r() + wall, it.z())).toList());
  }

  private static boolean isFootOfStep(List<Point> wall, int index) {
    Point own = wall.get(index);
    return wall.subList(Math.max(0, index - 1), Math.min(wall.size(), index + 2)).stream()
        .anyMatch(other -> Math.abs(other.z() - own.z()) < 1e-9 && other.r() > own.r());
  }

  static Optional<MetalBody> reflector(Shape shape) {
    return sheet(shape.metal().reflector(), -thickness(shape));
  }

  static Optional<MetalBody> subreflector(Shape shape) {
    return sheet(shape.metal().subreflector(), thickness(shape));
  }

  private static double thickness(Shape shape) {
    return shape instanceof Assembly made ? made.dish().map(DishShape::thickness).orElse(0.0) : 0;
  }

  private static Optional<MetalBody> sheet(List<Point> points, double rise) {
    if (points.isEmpty()) {
      return Optional.empty();
    }
    List<Point> surface =
        Point.simplified(new Generatrix(points).samples(REFLECTOR_POINTS), TOLERANCE);
    return Optional.of(
        new MetalBody(
            surface,
            rise == 0
                ? List.of()
                : surface.stream().map(it -> new Point(it.r(), it.z() + rise)).toList()));
  }

  Point start() {
    return surface.get(0);
  }

  /** The mouth or the rim. */
  Point end() {
    return surface.get(surface.size() - 1);
  }

  /** Along the surface, and home along the back. */
  List<Point> contour() {
    List<Point> home = new ArrayList<>(back);
    Collections.reverse(home);
    return Stream.concat(surface.stream(), home.stream()).toList();
  }
}
