package org.ringarray.metal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lines of some metal in a plane through its axis, to find where they meet.
 *
 * @param wall of the horn, which other parts must keep clear of
 * @param thickness of the reflectors, behind their surfaces
 */
public record Fit(Metal metal, double wall, double thickness) {
  private static final int SAMPLES = 65;
  private static final double TOUCHING = 1e-9;

  /** The parts, named as in a metal table. */
  public enum Part {
    HORN,
    SUBREFLECTOR,
    REFLECTOR;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Two parts that meet, in the order of {@link Part}, or one that meets itself. */
  public record Clash(Part one, Part other, Point near) {}

  /** A slot in a horn's wall. */
  public record Groove(double width, double depth) {}

  private record Line(Part part, int index, Point from, Point to) {
    double low() {
      return Math.min(from.z(), to.z());
    }

    double high() {
      return Math.max(from.z(), to.z());
    }

    double side(Point point) {
      return Polyline.side(from, to, point);
    }

    /** Where the other crosses it, or comes this close. */
    Optional<Point> meets(Line other, double gap) {
      double start = side(other.from);
      double end = side(other.to);
      if (start * end < -TOUCHING * TOUCHING && other.side(from) * other.side(to) < 0) {
        return Optional.of(other.from.towards(other.to, start / (start - end)));
      }
      return other.endNear(this, gap).or(() -> endNear(other, gap));
    }

    private Optional<Point> endNear(Line other, double gap) {
      if (from.distanceTo(other.from, other.to) < gap) {
        return Optional.of(from);
      }
      return to.distanceTo(other.from, other.to) < gap ? Optional.of(to) : Optional.empty();
    }
  }

  /** A table has no thickness. */
  public static Fit of(Shape shape) {
    return shape instanceof Assembly it
        ? new Fit(it.metal(), it.horn().wall(), it.dish().map(DishShape::thickness).orElse(0.0))
        : new Fit(shape.metal(), 0, 0);
  }

  /** The radius that it takes up. */
  public double room() {
    return Math.max(metal.outerRadius(), hornRadius());
  }

  /** With its grooves and its wall. */
  public double hornRadius() {
    return metal.horn().stream().mapToDouble(Point::r).max().orElseThrow() + wall;
  }

  /** The lowest along the beam. Only lines at the same height are compared, which is quick. */
  public Optional<Clash> clash() {
    List<Line> lines = new ArrayList<>();
    for (Part part : Part.values()) {
      List<Point> points = outline(part);
      for (int i = 1; i < points.size(); i++) {
        lines.add(new Line(part, i, points.get(i - 1), points.get(i)));
      }
    }
    lines.sort(Comparator.comparingDouble(Line::low));
    for (int i = 0; i < lines.size(); i++) {
      Line a = lines.get(i);
      for (int j = i + 1;
          j < lines.size() && lines.get(j).low() <= a.high() + wall + TOUCHING;
          j++) {
        Line b = lines.get(j);
        boolean same = a.part == b.part;
        Part first = a.part.compareTo(b.part) < 0 ? a.part : b.part;
        double gap = !same && first == Part.HORN ? Math.max(TOUCHING, wall - TOUCHING) : TOUCHING;
        Optional<Point> near =
            same && Math.abs(a.index - b.index) == 1 ? Optional.empty() : a.meets(b, gap);
        if (near.isPresent()) {
          return Optional.of(new Clash(first, first == a.part ? b.part : a.part, near.get()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Where the wall goes outwards, along and inwards again, by more than half of what it advances.
   */
  public List<Groove> grooves() {
    List<Point> points = metal.horn();
    return IntStream.range(3, points.size())
        .mapToObj(
            i ->
                new Groove(
                    Math.abs(points.get(i).z() - points.get(i - 3).z()),
                    Math.min(
                        points.get(i - 2).r() - points.get(i - 3).r(),
                        points.get(i - 1).r() - points.get(i).r())))
        .filter(it -> it.depth > it.width / 2)
        .toList();
  }

  /** How far a horn on the axis must move along the beam to stand clear in front of this dish. */
  public double liftFor(Fit centre) {
    List<Point> carrier = outline(metal.subreflector().isEmpty() ? Part.HORN : Part.SUBREFLECTOR);
    double top = carrier.stream().mapToDouble(Point::z).max().orElseThrow();
    double lift = Double.NEGATIVE_INFINITY;
    for (Point point : centre.metal.horn()) {
      double below =
          metal.subreflector().isEmpty()
              ? top + wall
              : backWithin(carrier, point.r() + centre.wall);
      lift = Math.max(lift, below - point.z());
    }
    return lift;
  }

  /** The highest of a surface out to a radius, and one point beyond. */
  private static double backWithin(List<Point> outline, double radius) {
    double top = outline.get(0).z();
    for (int i = 1; i < outline.size(); i++) {
      if (Math.min(outline.get(i - 1).r(), outline.get(i).r()) <= radius) {
        top = Math.max(top, Math.max(outline.get(i - 1).z(), outline.get(i).z()));
      }
    }
    return top;
  }

  private List<Point> outline(Part part) {
    return switch (part) {
      case HORN ->
          metal.isDish()
              ? Stream.concat(
                      Stream.of(new Point(0, metal.guideEnd().z()), metal.guideEnd()),
                      metal.horn().stream())
                  .toList()
              : metal.horn();
      case SUBREFLECTOR -> plate(metal.subreflector(), thickness);
      case REFLECTOR -> plate(metal.reflector(), -thickness);
    };
  }

  private static List<Point> plate(List<Point> surface, double behind) {
    if (surface.isEmpty()) {
      return surface;
    }
    List<Point> points = new ArrayList<>(new Generatrix(surface).samples(SAMPLES));
    for (int i = SAMPLES - 1; i >= 0 && Math.abs(behind) > Math.sqrt(TOUCHING); i--) {
      points.add(new Point(points.get(i).r(), points.get(i).z() + behind));
    }
    return points;
  }
}
