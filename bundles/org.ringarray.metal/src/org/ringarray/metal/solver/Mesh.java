package org.ringarray.metal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.metal.shape.Generatrix;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;

/**
 * The segments of some metal, and the unknowns that their functions belong to. The port's is the
 * first. Those of each segment's highest degree come last, so the others make a coarser mesh.
 */
final class Mesh {
  private static final double LONGEST = 1.5;

  /** A segment's degree is the least, and so much more for each wavelength of its length. */
  private static final double LEAST_DEGREE = 3;

  private static final double DEGREES_PER_WAVELENGTH = 3.7;

  /** A curved segment turns by at most so many radians, unless it is very short. */
  private static final double SHARPEST_TURN = 0.4;

  private static final double SHORTEST = 0.1;

  /** The current along a free edge is infinite, so the last segments there are this short. */
  private static final double[] AT_EDGE = {0.25, 0.04};

  /** A wall's rows that are this close to a straight line make one segment. */
  private static final double STRAIGHT = 1e-3;

  private static final double ON_AXIS = 1e-9;

  /** The first curve of the wall that lies beyond the port. */
  private static final int BEYOND_PORT = 3;

  final List<Segment> segments = new ArrayList<>();

  /** Each a segment's function and an unknown that it is part of. */
  final List<List<int[]>> links = new ArrayList<>();

  private final List<Generatrix> curves;
  private final double leastDegree;
  private final List<int[]> highest = new ArrayList<>();
  private int size = 1;
  private int coarseSize;

  private Mesh(List<Generatrix> curves, double leastDegree) {
    this.curves = curves;
    this.leastDegree = leastDegree;
  }

  /**
   * Drives the guide with a disc of current, which flows on into the wall. So it leaves no line of
   * charge, and excites TE11 alone.
   */
  static Mesh of(Metal metal) {
    return of(metal, false);
  }

  /** One that can be {@link #moved} is a degree coarser, and takes a smooth wall for one curve. */
  static Mesh of(Metal metal, boolean movable) {
    var mesh = new Mesh(curves(metal, movable), movable ? LEAST_DEGREE - 1 : LEAST_DEGREE);
    mesh.segments.add(new Segment(mesh.curves.get(0), 0, 1, 4, true));
    mesh.links.add(List.of(new int[] {0, 0}));
    int end = mesh.curves.size() - metal.reflectors().size();
    List<Segment> wall = new ArrayList<>();
    int behindPort = 0;
    for (int i = 1; i < end; i++) {
      behindPort = i == BEYOND_PORT ? wall.size() : behindPort;
      wall.addAll(mesh.pieces(mesh.curves.get(i), false, i + 1 == end));
    }
    mesh.join(wall);
    mesh.links.get(1 + behindPort).add(new int[] {0, 0});
    return mesh.withSurfacesFrom(end);
  }

  /**
   * The port's disc, the end of the guide, its wall up to the port and beyond, and the reflectors.
   */
  private static List<Generatrix> curves(Metal metal, boolean movable) {
    Point corner = metal.guideEnd();
    Point port = corner.towards(metal.throat(), portDistance(metal) / Metal.GUIDE_LENGTH);
    List<Point> wall = Stream.concat(Stream.of(port), metal.horn().stream()).toList();
    boolean smooth = movable && !metal.hasCorners() && wall.size() > 3;
    List<Point> corners = new ArrayList<>(List.of(new Point(0, corner.z()), corner));
    corners.addAll(smooth ? wall.subList(0, 2) : movable ? wall : Point.simplified(wall, STRAIGHT));
    List<List<Point>> lines = new ArrayList<>(List.of(List.of(new Point(0, port.z()), port)));
    for (int i = 1; i < corners.size(); i++) {
      lines.add(corners.subList(i - 1, i + 1));
    }
    if (smooth) {
      lines.add(metal.horn());
    }
    lines.addAll(metal.reflectors());
    return lines.stream().map(Generatrix::new).toList();
  }

  /** The same functions on metal of the same kind. Empty if that has another number of corners. */
  Optional<Mesh> moved(Metal metal) {
    var mesh = new Mesh(curves(metal, true), leastDegree);
    if (mesh.curves.size() != curves.size()) {
      return Optional.empty();
    }
    segments.forEach(it -> mesh.segments.add(it.on(mesh.curves.get(curves.indexOf(it.curve)))));
    mesh.links.addAll(links);
    mesh.size = size;
    mesh.coarseSize = coarseSize;
    return Optional.of(mesh);
  }

  /** Without a feed; the first unknown is idle. */
  static Mesh ofScatterer(List<Point> surface) {
    return new Mesh(List.of(new Generatrix(surface)), LEAST_DEGREE).withSurfacesFrom(0);
  }

  /** From the closed end of the guide, where the standing wave is strongest. */
  static double portDistance(Metal metal) {
    return Math.min(Metal.GUIDE_LENGTH / 2, 0.25 / Metal.phaseRate(metal.throat().r()));
  }

  private Mesh withSurfacesFrom(int first) {
    for (Generatrix surface : curves.subList(first, curves.size())) {
      join(pieces(surface, surface.at(0).r() > ON_AXIS, surface.at(1).r() > ON_AXIS));
    }
    coarseSize = size;
    highest.forEach(link -> link[1] = size++);
    return this;
  }

  int size() {
    return size;
  }

  int coarseSize() {
    return coarseSize;
  }

  private List<Segment> pieces(Generatrix curve, boolean startsInEdge, boolean endsInEdge) {
    List<Point> samples = curve.samples(17);
    double length =
        IntStream.range(1, samples.size())
            .mapToDouble(i -> samples.get(i).distanceTo(samples.get(i - 1)))
            .sum();
    var cuts = new TreeSet<>(List.of(0.0, 1.0));
    for (double distance : AT_EDGE) {
      if (distance < length / 3) {
        cuts.add(startsInEdge ? distance / length : 0);
        cuts.add(endsInEdge ? 1 - distance / length : 1);
      }
    }
    List<Segment> pieces = new ArrayList<>();
    for (double from : cuts.headSet(1.0)) {
      double to = cuts.higher(from);
      double[] even = Patterns.evenly(from, to, 2 + (int) ((to - from) * length / LONGEST));
      for (int i = 1; i < even.length; i++) {
        split(curve, even[i - 1], even[i], pieces);
      }
    }
    return pieces;
  }

  private void split(Generatrix curve, double from, double to, List<Segment> pieces) {
    double middle = (from + to) / 2;
    double length =
        curve.at(from).distanceTo(curve.at(middle)) + curve.at(middle).distanceTo(curve.at(to));
    if (length > 1.5 * LONGEST
        || length > SHORTEST
            && turn(curve, from, middle) + turn(curve, middle, to) > SHARPEST_TURN) {
      split(curve, from, middle, pieces);
      split(curve, middle, to, pieces);
    } else {
      pieces.add(
          new Segment(
              curve, from, to, (int) (leastDegree + DEGREES_PER_WAVELENGTH * length), false));
    }
  }

  private static double turn(Generatrix curve, double from, double to) {
    double[] a = curve.withTangent(from);
    double[] b = curve.withTangent(to);
    return Math.abs(StrictMath.atan2(a[2] * b[3] - a[3] * b[2], a[2] * b[2] + a[3] * b[3]));
  }

  /** No current leaves either end: the axis has no room for it, and an edge no way on. */
  private void join(List<Segment> line) {
    int joint = 0;
    for (int i = 0; i < line.size(); i++) {
      Segment segment = line.get(i);
      List<int[]> own = new ArrayList<>();
      if (i > 0) {
        own.add(new int[] {0, joint});
      }
      if (i + 1 < line.size()) {
        joint = size++;
        own.add(new int[] {1, joint});
      }
      for (int function = 2; function < segment.functions(); function++) {
        int[] link = {function, 0};
        own.add(link);
        if (function % segment.degree == 0) {
          highest.add(link);
        } else {
          link[1] = size++;
        }
      }
      segments.add(segment);
      links.add(own);
    }
  }

  /** A wall that is far too long is never meshed. */
  static boolean exceeds(Metal metal, int unknowns) {
    double length =
        Stream.of(metal.horn(), metal.subreflector(), metal.reflector())
            .flatMapToDouble(
                line ->
                    IntStream.range(1, line.size())
                        .mapToDouble(i -> line.get(i).distanceTo(line.get(i - 1))))
            .sum();
    return 2 * DEGREES_PER_WAVELENGTH * length > unknowns || of(metal).size() > unknowns;
  }
}
