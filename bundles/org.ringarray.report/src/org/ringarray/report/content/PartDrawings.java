package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.charts.SectionDrawing;
import org.ringarray.charts.SectionDrawing.Dimension;
import org.ringarray.charts.SectionDrawing.Edge;
import org.ringarray.charts.SectionDrawing.Kind;
import org.ringarray.charts.SectionDrawing.Outline;
import org.ringarray.charts.SectionDrawing.Vertex;
import org.ringarray.charts.Tone;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.metal.Part;
import org.ringarray.metal.shape.Body;
import org.ringarray.metal.shape.Point;

/** The drawing of one part in millimetres: a section with its sizes, or the plate's plan. */
public final class PartDrawings {
  /** By which a centre line passes its part, as a share of the part's size. */
  private static final double OVERHANG = 0.04;

  /** Lines between so many points stay far closer to a reflector than it can be cut. */
  private static final int CURVE_POINTS = 401;

  private final Part part;
  private final Body body;
  private final double scale;
  private final List<Outline> outlines = new ArrayList<>();
  private final List<Dimension> dimensions = new ArrayList<>();

  private PartDrawings(Part part, Antenna antenna) {
    this.part = part;
    body = part.body();
    scale = Wording.millimetres(1, antenna);
  }

  public static SectionDrawing of(Part part, Antenna antenna) {
    var drawing = new PartDrawings(part, antenna);
    switch (part.role()) {
      case PLATE -> drawing.plate(antenna);
      case HORN, FEED -> drawing.horn();
      default -> drawing.reflector();
    }
    return SectionDrawing.of(part.name(), "mm", drawing.outlines, drawing.dimensions);
  }

  /**
   * A point of a part from its datum: a horn's open end with z towards the mouth, or else a
   * surface's innermost point.
   */
  static Point own(Part part, Point point) {
    return new Point(point.r(), direction(part) * (point.z() - part.body().start().z()));
  }

  static int direction(Part part) {
    return isHorn(part) && part.body().end().z() < part.body().start().z() ? -1 : 1;
  }

  static boolean isHorn(Part part) {
    return part.role() == Part.Role.HORN || part.role() == Part.Role.FEED;
  }

  private void horn() {
    section(
        body.surface(), body.contour(), part.role() == Part.Role.FEED ? Tone.ORANGE : Tone.BLUE);
    diameter("Guide", body.start(), Edge.LEFT);
    diameter("Mouth", body.end(), Edge.RIGHT);
    distance("Length", at(-1, body.start()), at(-1, body.end()), Edge.BOTTOM);
    diameter(
        "Outside",
        Collections.max(
            body.contour(),
            Comparator.comparingDouble(Point::r).thenComparingDouble(it -> own(part, it).z())),
        Edge.RIGHT);
    diameter("Outside", body.back().get(0), Edge.LEFT);
  }

  private void reflector() {
    List<Point> surface = body.curve().orElseThrow().samples(CURVE_POINTS);
    List<Point> contour = new ArrayList<>(surface);
    Collections.reverse(contour);
    surface.forEach(it -> contour.add(new Point(it.r(), it.z() + body.rise())));
    section(
        part.role() == Part.Role.REFLECTOR ? surface : body.back(),
        body.rise() == 0 ? body.contour() : contour,
        Tone.GREY);
    diameter("Rim", body.end(), Edge.TOP);
    if (body.start().r() > 0) {
      diameter("Hole", body.start(), Edge.BOTTOM);
    }
    distance("Depth", at(-1, body.start()), at(-1, body.end()), Edge.LEFT);
    distance(
        "Thickness", at(1, body.end()), at(1, body.back().get(body.back().size() - 1)), Edge.RIGHT);
  }

  private void section(List<Point> inside, List<Point> contour, Tone tone) {
    List<Vertex> hollow = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      Collections.reverse(hollow);
      inside.forEach(point -> hollow.add(at(side, point)));
      outlines.add(
          new Outline(Kind.CUT, "", tone, contour.stream().map(it -> at(side, it)).toList()));
    }
    outlines.add(0, new Outline(Kind.BEYOND, "", tone, hollow));
    Range along = Range.of(contour.stream().mapToDouble(Point::z));
    double overhang = OVERHANG * Math.max(along.length(), body.outerRadius());
    centreLine(
        at(1, new Point(0, along.min() - overhang)), at(1, new Point(0, along.max() + overhang)));
  }

  private void plate(Antenna antenna) {
    double outer = body.end().r() * scale;
    circle(Kind.CIRCLE, 0, 0, outer, "Outside", Edge.BOTTOM);
    circle(Kind.CIRCLE, 0, 0, body.start().r() * scale, "Opening", Edge.BOTTOM);
    Set<Integer> sized = new HashSet<>();
    for (Part.Hole hole : part.holes()) {
      Part.Place place = hole.place();
      boolean first = sized.add(place.ring());
      if (first) {
        circle(
            Kind.PITCH_CIRCLE,
            0,
            0,
            antenna.rings().get(place.ring()).radius() * scale,
            Wording.ring(place.ring()) + " on",
            Edge.TOP);
      }
      circle(
          Kind.CIRCLE,
          place.x() * scale,
          place.y() * scale,
          hole.radius() * scale,
          first ? antenna.rings().get(place.ring()).count() + " ×" : "",
          Edge.RIGHT);
    }
    double reach = outer * (1 + OVERHANG);
    centreLine(new Vertex(-reach, 0), new Vertex(reach, 0));
    centreLine(new Vertex(0, -reach), new Vertex(0, reach));
  }

  /** Without a name, its diameter is not given. */
  private void circle(Kind kind, double x, double y, double radius, String name, Edge edge) {
    outlines.add(
        new Outline(
            kind,
            "",
            kind == Kind.CIRCLE ? Tone.BLUE : Tone.GREY,
            List.of(new Vertex(x - radius, y - radius), new Vertex(x + radius, y + radius))));
    if (!name.isEmpty()) {
      double across = edge.isHorizontal() ? radius : 0;
      double up = radius - across;
      dimension(name, "Ø ", new Vertex(x - across, y - up), new Vertex(x + across, y + up), edge);
    }
  }

  private void centreLine(Vertex from, Vertex to) {
    outlines.add(new Outline(Kind.CENTRE_LINE, "", Tone.GREY, List.of(from, to)));
  }

  /** A horn lies on its side, as in a lathe. */
  private Vertex at(int side, Point point) {
    double across = side * point.r() * scale;
    double along = own(part, point).z() * scale;
    return isHorn(part) ? new Vertex(along, across) : new Vertex(across, along);
  }

  private void diameter(String name, Point rim, Edge edge) {
    dimension(name, "Ø ", at(-1, rim), at(1, rim), edge);
  }

  private void distance(String name, Vertex from, Vertex to, Edge edge) {
    dimension(name, "", from, to, edge);
  }

  private void dimension(String name, String sign, Vertex from, Vertex to, Edge edge) {
    double size = Math.abs(edge.isHorizontal() ? to.x() - from.x() : to.y() - from.y());
    if (size > 0) {
      dimensions.add(new Dimension(from, to, edge, name, sign + Numbers.trimmed(size, 3)));
    }
  }
}
