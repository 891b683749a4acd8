package org.ringarray.formats.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ringarray.metal.Part;
import org.ringarray.metal.shape.Body;
import org.ringarray.metal.shape.Generatrix;
import org.ringarray.metal.shape.Point;

/** The boundary of one part: a face for each piece of its contour, turned about the axis. */
final class StepSolid {
  /** In wavelengths: a line that leans less is straight along or across the axis. */
  private static final double STRAIGHT = 1e-8;

  /** A point nearer to the axis lies on it. */
  private static final double ON_AXIS = 1e-6;

  private final StepData data;
  private final double scale;
  private final String up;
  private final String down;
  private final String across;
  private final List<String> faces = new ArrayList<>();

  /** Where a corner of a contour crosses the x axis, and the circle that it sweeps, if any. */
  private record Corner(String vertex, List<String> circle) {}

  /** An axis along the beam, with the corners that have been turned about it. */
  private record Axis(double x, double y, Map<Point, Corner> corners) {
    Axis(double x, double y) {
      this(x, y, new HashMap<>());
    }
  }

  private StepSolid(StepData data, double scale) {
    this.data = data;
    this.scale = scale;
    up = data.direction(0, 0, 1);
    down = data.direction(0, 0, -1);
    across = data.direction(1, 0, 0);
  }

  /**
   * Returns the reference to the solid.
   *
   * @param scale millimetres in a wavelength
   */
  static String add(StepData data, Part part, double scale) {
    var solid = new StepSolid(data, scale);
    solid.addFaces(part);
    return data.add(
        "MANIFOLD_SOLID_BREP(%s,%s)",
        StepData.text(part.name()), data.add("CLOSED_SHELL('',%s)", solid.faces));
  }

  private void addFaces(Part part) {
    Body body = part.body();
    Axis axis = new Axis(0, 0);
    boolean left = body.signedVolume() > 0;
    List<Point> contour = body.contour();
    int first = 0;
    if (body.curve().isPresent()) {
      addCurved(axis, body.curve().get(), 0, body.start(), body.end(), left);
      first = contour.indexOf(body.end());
    }
    if (body.rise() != 0) {
      Point inner = body.back().get(0);
      Point rim = body.back().get(body.back().size() - 1);
      addCurved(axis, body.curve().orElseThrow(), body.rise(), inner, rim, !left);
      addStraight(axis, body.end(), rim, left, List.of());
      addStraight(axis, inner, body.start(), left, List.of());
      return;
    }
    Map<Double, List<String>> openings = new HashMap<>();
    for (Part.Hole hole : part.holes()) {
      Axis own = new Axis(hole.place().x(), hole.place().y());
      Point top = new Point(hole.radius(), body.start().z());
      Point bottom = new Point(hole.radius(), body.back().get(0).z());
      addStraight(own, top, bottom, true, List.of());
      for (Point end : List.of(top, bottom)) {
        openings
            .computeIfAbsent(end.z(), it -> new ArrayList<>())
            .add(bound(false, oriented(corner(own, end).circle, end.equals(bottom)), true));
      }
    }
    for (int i = first; i < contour.size(); i++) {
      Point from = contour.get(i);
      Point to = contour.get((i + 1) % contour.size());
      addStraight(axis, from, to, left, openings.getOrDefault(from.z(), List.of()));
    }
  }

  /**
   * @param left whether the metal lies to the left of the line, with r to the right and z up
   * @param openings the bounds of the holes, if the face is flat
   */
  private void addStraight(Axis axis, Point from, Point to, boolean left, List<String> openings) {
    double dr = to.r() - from.r();
    double dz = to.z() - from.z();
    Point wide = dr > 0 ? to : from;
    if (wide.r() < ON_AXIS) {
      return;
    }
    Corner start = corner(axis, from);
    Corner end = corner(axis, to);
    if (Math.abs(dz) < STRAIGHT) {
      List<String> bounds = new ArrayList<>();
      for (Corner corner : dr > 0 ? List.of(end, start) : List.of(start, end)) {
        if (!corner.circle.isEmpty()) {
          bounds.add(bound(bounds.isEmpty(), oriented(corner.circle, corner.equals(start)), left));
        }
      }
      bounds.addAll(openings);
      addFace(bounds, data.add("PLANE('',%s)", frame(axis, wide.z(), up)), dr < 0 == left);
      return;
    }
    String surface =
        Math.abs(dr) < STRAIGHT
            ? data.add("CYLINDRICAL_SURFACE('',%s,%s)", frame(axis, wide.z(), up), wide.r() * scale)
            : data.add(
                "CONICAL_SURFACE('',%s,%s,%s)",
                frame(axis, wide.z(), dr * dz > 0 ? up : down),
                wide.r() * scale,
                StrictMath.atan(Math.abs(dr / dz)));
    double length = from.distanceTo(to);
    String line =
        data.add(
            "LINE('',%s,%s)",
            point(axis, from),
            data.add("VECTOR('',%s,1.)", data.direction(dr / length, 0, dz / length)));
    addFace(List.of(band(start, end, line, left)), surface, dz > 0 == left);
  }

  private void addCurved(
      Axis axis, Generatrix curve, double rise, Point from, Point to, boolean left) {
    List<Double> knots = curve.knots();
    List<Integer> repeats = new ArrayList<>(Collections.nCopies(knots.size(), 1));
    repeats.set(0, 4);
    repeats.set(knots.size() - 1, 4);
    String spline =
        data.add(
            "B_SPLINE_CURVE_WITH_KNOTS('',3,%s,.UNSPECIFIED.,.F.,.F.,%s,%s,.UNSPECIFIED.)",
            curve.controlPoints().stream()
                .map(it -> point(axis, new Point(it.r(), it.z() + rise)))
                .toList(),
            repeats,
            knots);
    String surface =
        data.add(
            "SURFACE_OF_REVOLUTION('',%s,%s)",
            spline, data.add("AXIS1_PLACEMENT('',%s,%s)", data.point(0, 0, 0), up));
    addFace(List.of(band(corner(axis, from), corner(axis, to), spline, left)), surface, left);
  }

  /** Round one circle, along the seam, round the other and back. */
  private String band(Corner start, Corner end, String curve, boolean left) {
    List<String> seam = List.of(edge(start.vertex, end.vertex, curve));
    List<String> loop = new ArrayList<>(oriented(start.circle, true));
    loop.addAll(oriented(seam, true));
    loop.addAll(oriented(end.circle, false));
    loop.addAll(oriented(seam, false));
    return bound(true, loop, left);
  }

  private void addFace(List<String> bounds, String surface, boolean outwards) {
    faces.add(data.add("ADVANCED_FACE('',%s,%s,%s)", bounds, surface, outwards));
  }

  private String bound(boolean outer, List<String> loop, boolean forwards) {
    return data.add(
        outer ? "FACE_OUTER_BOUND('',%s,%s)" : "FACE_BOUND('',%s,%s)",
        data.add("EDGE_LOOP('',%s)", loop),
        forwards);
  }

  private List<String> oriented(List<String> edges, boolean forwards) {
    return edges.stream().map(it -> data.add("ORIENTED_EDGE('',*,*,%s,%s)", it, forwards)).toList();
  }

  private String edge(String from, String to, String curve) {
    return data.add("EDGE_CURVE('',%s,%s,%s,.T.)", from, to, curve);
  }

  private Corner corner(Axis axis, Point point) {
    return axis.corners.computeIfAbsent(
        point,
        at -> {
          String vertex = data.add("VERTEX_POINT('',%s)", point(axis, at));
          if (at.r() < ON_AXIS) {
            return new Corner(vertex, List.of());
          }
          String circle = data.add("CIRCLE('',%s,%s)", frame(axis, at.z(), up), at.r() * scale);
          return new Corner(vertex, List.of(edge(vertex, vertex, circle)));
        });
  }

  private String point(Axis axis, Point at) {
    return data.point((axis.x + at.r()) * scale, axis.y * scale, at.z() * scale);
  }

  private String frame(Axis axis, double z, String direction) {
    return data.add(
        "AXIS2_PLACEMENT_3D('',%s,%s,%s)", point(axis, new Point(0, z)), direction, across);
  }
}
