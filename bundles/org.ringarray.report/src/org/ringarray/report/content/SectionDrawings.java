package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.SectionDrawing;
import org.ringarray.charts.SectionDrawing.Dimension;
import org.ringarray.charts.SectionDrawing.Edge;
import org.ringarray.charts.SectionDrawing.Kind;
import org.ringarray.charts.SectionDrawing.Outline;
import org.ringarray.charts.SectionDrawing.Vertex;
import org.ringarray.charts.Tone;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.Part;
import org.ringarray.metal.Part.Place;
import org.ringarray.metal.Part.Role;
import org.ringarray.metal.Parts;
import org.ringarray.metal.shape.Body;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.Shape;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Unit;

/**
 * An antenna cut along its axis, with the beam upwards. It needs no solution and no legal design.
 */
public final class SectionDrawings {
  /** What a reader must know of the picture. */
  public static final String CAPTION =
      "One horn of each ring is turned into the plane on either side. A horn's diameter is that inside its mouth.";

  /** By which a centre line passes its part, in outer radii. */
  private static final double OVERHANG = 0.03;

  private final Antenna antenna;
  private final Parts parts;
  private final Unit unit;
  private final double scale;
  private final List<Outline> outlines = new ArrayList<>();
  private final List<Dimension> dimensions = new ArrayList<>();

  private SectionDrawings(Antenna antenna, Unit unit) {
    this.antenna = antenna;
    this.unit = unit;
    parts = Parts.of(antenna);
    scale = 1 / unit.wavelengths(antenna.frequencyHz());
  }

  /** In the unit of the design, which must have a layout. */
  public static SectionDrawing of(Design design) {
    return of(design.layout().orElseThrow(), design.lengthUnit());
  }

  public static SectionDrawing of(Antenna antenna, Unit unit) {
    var section = new SectionDrawings(antenna, unit);
    section.diameter("Overall", 0, new Point(antenna.outerRadius(), 0), Edge.BOTTOM);
    section.addReceiver();
    antenna
        .centre()
        .ifPresent(
            horn ->
                section.addHorns(horn, Element.CENTRE, Wording.ring(Element.CENTRE), Edge.LEFT));
    section.centreLine(0, 0);
    for (int i = 0; i < antenna.rings().size(); i++) {
      Ring ring = antenna.rings().get(i);
      section.addHorns(
          ring, i, antenna.rings().size() == 1 ? "Horn" : Wording.ring(i) + " horn", Edge.RIGHT);
      section.diameter(
          Wording.ring(i) + ", " + Wording.count(ring.count(), "element") + " on",
          0,
          new Point(ring.radius(), 0),
          Edge.BOTTOM);
    }
    section.parts.find(Place.AXIS.ring(), Role.PLATE).ifPresent(section::addPlate);
    section.addOverallDepth();
    section.outlines.sort(Comparator.comparing(Outline::kind));
    return SectionDrawing.of(
        "Section along the axis", unit.displaySymbol(), section.outlines, section.dimensions);
  }

  private void addReceiver() {
    if (!(antenna.receiver() instanceof MetalAperture receiver)) {
      mark(antenna.receiver(), 0, "dish", Tone.GREY);
      diameter("Dish", 0, new Point(antenna.receiver().radius(), 0), Edge.BOTTOM);
      return;
    }
    Shape shape = receiver.shape();
    int axis = Place.AXIS.ring();
    body(axis, Role.REFLECTOR)
        .ifPresent(
            dish -> {
              add(dish, 0, "Reflector", Tone.GREY);
              diameter("Dish", 0, dish.end(), Edge.BOTTOM);
              height("Dish depth", at(0, -1, dish.start()), at(0, -1, dish.end()), Edge.LEFT);
            });
    Optional<Body> subreflector = body(axis, Role.SUBREFLECTOR);
    subreflector.ifPresent(
        body -> {
          add(body, 0, "Reflector", Tone.GREY);
          diameter("Subreflector", 0, body.end(), Edge.TOP);
        });
    Body feed = horn(axis);
    String name = shape.metal().isDish() ? "Feed" : "Receiver";
    add(feed, 0, name, Tone.ORANGE);
    diameter(name, 0, feed.end(), shape.metal().direction() > 0 ? Edge.BOTTOM : Edge.TOP);
    body(axis, Role.REFLECTOR)
        .ifPresent(
            dish -> {
              subreflector.ifPresent(
                  body ->
                      height(
                          "To subreflector",
                          at(0, -1, dish.start()),
                          at(0, -1, body.start()),
                          Edge.LEFT));
              height("To feed", at(0, -1, dish.start()), at(0, -1, feed.end()), Edge.LEFT);
            });
  }

  private void addHorns(Ring ring, int number, String name, Edge lengthEdge) {
    for (double axis : ring.radius() == 0 ? List.of(0.0) : List.of(-ring.radius(), ring.radius())) {
      int first = outlines.size();
      if (ring.element() instanceof MetalAperture) {
        add(horn(number), axis, "Transmit horn", Tone.BLUE);
        Stream.of(body(number, Role.REFLECTOR), body(number, Role.SUBREFLECTOR))
            .flatMap(Optional::stream)
            .forEach(body -> add(body, axis, "Reflector", Tone.GREY));
      } else {
        mark(ring.element(), axis, "horn", Tone.BLUE);
      }
      if (axis != 0) {
        centreLine(axis, first);
      }
    }
    if (ring.element() instanceof MetalAperture horn) {
      Metal metal = horn.shape().metal();
      int side = lengthEdge == Edge.LEFT ? -1 : 1;
      diameter(name, ring.radius(), metal.mouth(), Edge.TOP);
      height(
          name,
          at(ring.radius(), side, metal.throat()),
          at(ring.radius(), side, metal.mouth()),
          lengthEdge);
    } else {
      diameter(name, ring.radius(), new Point(ring.element().radius(), 0), Edge.TOP);
    }
  }

  private Optional<Body> body(int ring, Role role) {
    return parts.find(ring, role).map(Part::body);
  }

  private Body horn(int ring) {
    return body(ring, Role.HORN).or(() -> body(ring, Role.FEED)).orElseThrow();
  }

  /** Cut through a hole for each ring. */
  private void addPlate(Part plate) {
    Body body = plate.body();
    double top = body.start().z();
    Map<Integer, Double> holes = new HashMap<>();
    plate.holes().forEach(hole -> holes.put(hole.place().ring(), hole.radius()));
    List<double[]> gaps = new ArrayList<>();
    holes.forEach(
        (ring, radius) -> {
          double centre = antenna.rings().get(ring).radius();
          gaps.add(new double[] {centre - radius, centre + radius});
        });
    gaps.sort(Comparator.comparingDouble(it -> it[0]));
    gaps.add(new double[] {body.end().r(), body.end().r()});
    double from = body.start().r();
    for (double[] gap : gaps) {
      if (gap[0] > from) {
        addCut(Body.annulus(from, gap[0], top - body.thickness(), top), 0, "Plate", Tone.GREY);
      }
      from = Math.max(from, gap[1]);
    }
  }

  private void addOverallDepth() {
    List<Vertex> all =
        outlines.stream()
            .filter(it -> !it.part().isEmpty())
            .flatMap(it -> it.vertices().stream())
            .toList();
    Vertex lowest =
        Collections.min(
            all, Comparator.comparingDouble(Vertex::y).thenComparingDouble(it -> -it.x()));
    Vertex highest =
        Collections.max(all, Comparator.comparingDouble(Vertex::y).thenComparingDouble(Vertex::x));
    // An aperture without metal has a depth that nothing tells.
    if (outlines.stream().noneMatch(it -> it.kind() == Kind.MARK)) {
      height("Overall", lowest, highest, Edge.RIGHT);
    }
  }

  private void add(Body body, double axis, String part, Tone tone) {
    List<Vertex> hollow = new ArrayList<>();
    for (int side : new int[] {-1, 1}) {
      Collections.reverse(hollow);
      body.surface().forEach(point -> hollow.add(at(axis, side, point)));
    }
    addCut(body, axis, part, tone);
    outlines.add(new Outline(Kind.BEYOND, "", tone, hollow));
  }

  private void addCut(Body body, double axis, String part, Tone tone) {
    for (int side : new int[] {-1, 1}) {
      outlines.add(
          new Outline(
              Kind.CUT,
              part,
              tone,
              body.contour().stream().map(point -> at(axis, side, point)).toList()));
    }
  }

  private void mark(Aperture aperture, double axis, String noun, Tone tone) {
    Point rim = new Point(aperture.radius(), 0);
    String kind = aperture.model() == Aperture.Model.IMPORTED ? "Imported " : "Ideal ";
    outlines.add(
        new Outline(Kind.MARK, kind + noun, tone, List.of(at(axis, -1, rim), at(axis, 1, rim))));
  }

  /** Through the outlines from this one on. */
  private void centreLine(double axis, int first) {
    var heights =
        outlines.stream()
            .skip(first)
            .flatMap(it -> it.vertices().stream())
            .mapToDouble(Vertex::y)
            .summaryStatistics();
    double overhang = OVERHANG * antenna.outerRadius() * scale;
    outlines.add(
        new Outline(
            Kind.CENTRE_LINE,
            "",
            Tone.GREY,
            List.of(
                new Vertex(axis * scale, heights.getMin() - overhang),
                new Vertex(axis * scale, heights.getMax() + overhang))));
  }

  private Vertex at(double axis, int side, Point point) {
    return new Vertex((axis + side * point.r()) * scale, point.z() * scale);
  }

  private void diameter(String name, double axis, Point rim, Edge edge) {
    dimensions.add(
        new Dimension(
            at(axis, -1, rim), at(axis, 1, rim), edge, name, "Ø " + size(2 * rim.r() * scale)));
  }

  private void height(String name, Vertex from, Vertex to, Edge edge) {
    if (from.y() != to.y()) {
      dimensions.add(new Dimension(from, to, edge, name, size(Math.abs(to.y() - from.y()))));
    }
  }

  /** To a hundredth of a wavelength or finer. */
  private String size(double length) {
    int decimals = (int) Math.max(0, Math.ceil(2 - StrictMath.log10(scale)));
    return Numbers.withUnit(Numbers.trimmed(length, decimals), unit.displaySymbol());
  }
}
