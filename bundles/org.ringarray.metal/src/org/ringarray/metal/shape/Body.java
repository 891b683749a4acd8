package org.ringarray.metal.shape;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One half of a body of revolution in section.
 *
 * @param surface what the wave meets, from the throat or from the inside
 * @param back the other side of its metal, in the same direction
 * @param curve of a reflector, which the surface's points only sample
 * @param rise of a back that is the same curve moved along the beam; else 0
 * @param thickness of a reflector, or the wall of a horn
 */
public record Body(
    List<Point> surface,
    List<Point> back,
    Optional<Generatrix> curve,
    double rise,
    double thickness) {
  private static final int REFLECTOR_POINTS = 97;
  private static final double TOLERANCE = 0.002;

  /** A thinner rim is made a sharp edge. */
  private static final double THINNEST = 1e-3;

  /** A wall that turns back is halved so often at most, until it fits into the bends. */
  private static final int HALVINGS = 5;

  public Body {
    surface = List.copyOf(surface);
    back = List.copyOf(back);
  }

  /** A flat ring. */
  public static Body annulus(double inner, double outer, double bottom, double top) {
    return new Body(
        List.of(new Point(inner, top), new Point(outer, top)),
        List.of(new Point(inner, bottom), new Point(outer, bottom)),
        Optional.empty(),
        0,
        top - bottom);
  }

  /**
   * Open at both ends.
   *
   * @param guide the length of waveguide behind the throat
   * @param room the radius to which the wall is cut back, unless that would cut it through
   */
  public static Body horn(Metal metal, double wall, double guide, double room) {
    List<Point> inner = new ArrayList<>(metal.horn());
    if (guide > 0) {
      inner.add(0, new Point(metal.throat().r(), metal.throat().z() - metal.direction() * guide));
    }
    double widest = inner.stream().mapToDouble(Point::r).max().orElseThrow();
    double limit = room < widest + THINNEST ? widest : room;
    for (int i = 0; ; i++) {
      double thickness = Math.scalb(wall, -i);
      double full = widest + thickness;
      Body body = walled(inner, metal.direction(), thickness, Math.min(limit, full));
      if (limit < full && !body.isSimple()) {
        body = walled(inner, metal.direction(), thickness, full);
      }
      if (i == HALVINGS || body.isSimple()) {
        return body;
      }
    }
  }

  private static Body walled(List<Point> inner, int direction, double wall, double limit) {
    Polyline line = new Polyline(inner).facing(direction);
    Polyline skin = line.overGrooves();
    double top = line.last().z();
    boolean endsInFront =
        skin.points().stream().filter(it -> it.z() > top - Polyline.SAME).count() == 1;
    Polyline outer = skin.prolonged(true, endsInFront).offset(wall);
    outer = outer.from(it -> it.z() - line.points().get(0).z());
    if (endsInFront) {
      outer = outer.reversed().from(it -> top - it.z()).reversed();
    }
    return new Body(
        inner, outer.within(limit).facing(direction).points(), Optional.empty(), 0, wall);
  }

  /**
   * @param rise the thickness, which is positive if the metal lies ahead of the surface
   */
  public static Body reflector(List<Point> points, double rise) {
    var curve = new Generatrix(points);
    List<Point> samples = curve.samples(REFLECTOR_POINTS);
    List<Point> surface = Point.simplified(samples, TOLERANCE);
    if (IntStream.range(1, samples.size())
        .allMatch(i -> samples.get(i).r() - samples.get(i - 1).r() > Polyline.SAME)) {
      List<Point> back = surface.stream().map(it -> new Point(it.r(), it.z() + rise)).toList();
      return new Body(surface, back, Optional.of(curve), rise, Math.abs(rise));
    }
    // Moved along the beam, a surface that overhangs would cross itself.
    int direction = rise < 0 ? 1 : -1;
    Polyline back =
        new Polyline(surface)
            .facing(direction)
            .prolonged(surface.get(0).r() < Polyline.SAME, false)
            .offset(Math.abs(rise))
            .from(Point::r)
            .facing(direction);
    return new Body(surface, back.points(), Optional.of(curve), 0, Math.abs(rise));
  }

  public Point start() {
    return surface.get(0);
  }

  /** The mouth or the rim. */
  public Point end() {
    return surface.get(surface.size() - 1);
  }

  /** Along the surface, and home along the back. The last point joins the first. */
  public List<Point> contour() {
    List<Point> all = new ArrayList<>(back);
    Collections.reverse(all);
    all.addAll(0, surface);
    return new Polyline(all).points();
  }

  /** Whether the contour keeps clear of itself. */
  public boolean isSimple() {
    return new Polyline(contour()).closesSimply();
  }

  /** By Pappus's rule; negative if the contour runs clockwise, with r to the right and z up. */
  public double signedVolume() {
    List<Point> contour = contour();
    double sum = 0;
    for (int i = 0; i < contour.size(); i++) {
      Point a = contour.get(i);
      Point b = contour.get((i + 1) % contour.size());
      sum += (b.z() - a.z()) * (a.r() * a.r() + a.r() * b.r() + b.r() * b.r());
    }
    return Math.PI / 3 * sum;
  }

  public double outerRadius() {
    return contour().stream().mapToDouble(Point::r).max().orElseThrow();
  }

  /** The section to the right (1) or the left (−1) of an axis. */
  public Area section(double axis, int side) {
    var path = new Path2D.Double();
    path.moveTo(axis + side * start().r(), start().z());
    contour().forEach(it -> path.lineTo(axis + side * it.r(), it.z()));
    return new Area(path);
  }
}
