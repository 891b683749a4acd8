package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ringarray.charts.Axis;
import org.ringarray.charts.ColorScale;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.LayoutDrawing.ColorKey;
import org.ringarray.charts.LayoutDrawing.Dimension;
import org.ringarray.charts.LayoutDrawing.Disc;
import org.ringarray.charts.LayoutDrawing.Kind;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Excitation;
import org.ringarray.engine.geometry.Overlap;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.engine.geometry.Ring;

/**
 * An antenna from the front, to scale and in millimetres. It needs no analysis and no legal design.
 */
public final class LayoutDrawings {
  private static final double MARGIN = 1.06;

  /** In outer radii; a wider envelope would shrink the antenna to a dot. */
  private static final double LARGEST_ENVELOPE_SHOWN = 3;

  /** What the elements' colours show. */
  public enum Coloring {
    /** The amplitudes if they differ, or else the phases if they do. */
    AUTOMATIC,
    AMPLITUDE,
    /** With the steering's. */
    PHASE
  }

  private final Antenna antenna;
  private final double millimetres;
  private final List<Disc> discs = new ArrayList<>();
  private final List<Dimension> dimensions = new ArrayList<>();

  private LayoutDrawings(Antenna antenna) {
    this.antenna = antenna;
    millimetres = Wording.millimetres(1, antenna);
  }

  public static LayoutDrawing of(Antenna antenna) {
    return of(antenna, Coloring.AUTOMATIC, Optional.empty());
  }

  /**
   * @param dishes two dishes to draw behind the antenna, such as those of equal gain
   */
  public static LayoutDrawing of(Antenna antenna, Coloring coloring, Optional<TwoDishes> dishes) {
    LayoutDrawings layout = new LayoutDrawings(antenna);
    layout.addOutline();
    layout.addApertures();
    ColorKey colors = layout.addElements(coloring);
    dishes.ifPresent(layout::addDishes);
    return layout.drawing("Layout, seen from the front", colors);
  }

  /** The antenna before two dishes, with no dimensions but those that compare their sizes. */
  public static LayoutDrawing againstDishes(Antenna antenna, TwoDishes dishes) {
    LayoutDrawings layout = new LayoutDrawings(antenna);
    layout.addOutline();
    int overall = layout.dimensions.size();
    layout.addApertures();
    layout.dimensions.subList(overall, layout.dimensions.size()).clear();
    ColorKey colors = layout.addElements(Coloring.AUTOMATIC);
    layout.addDishes(dishes);
    return layout.drawing("The design and two dishes of equal gain", colors);
  }

  private LayoutDrawing drawing(String title, ColorKey colors) {
    double width =
        discs.stream().mapToDouble(d -> Math.abs(d.x()) + d.radius()).max().orElseThrow();
    double height =
        discs.stream().mapToDouble(d -> Math.abs(d.y()) + d.radius()).max().orElseThrow();
    return new LayoutDrawing(
        title,
        Axis.of("x", "mm", Range.symmetric(MARGIN * width)),
        Axis.of("y", "mm", Range.symmetric(MARGIN * height)),
        discs,
        dimensions,
        colors);
  }

  private void addOutline() {
    double outer = antenna.outerRadius();
    double envelope = antenna.envelopeRadius();
    boolean fillsEnvelope = Math.abs(envelope - outer) < 1e-4 * outer;
    if (envelope <= LARGEST_ENVELOPE_SHOWN * outer) {
      centred(Kind.BOUNDARY, envelope, -1, Overlaps.exceedsEnvelope(antenna), "Envelope");
      dimension(fillsEnvelope ? "Overall and envelope" : "Envelope", 0, 0, envelope, 62);
    }
    if (!fillsEnvelope) {

      centred(Kind.CONSTRUCTION, outer, -1, false, "Overall");
      dimension("Overall", 0, 0, outer, 48);
    }
  }

  private void addApertures() {
    Aperture receiver = antenna.receiver();
    boolean touched =
        Overlaps.of(antenna).stream().anyMatch(overlap -> overlap.other() == Overlap.RECEIVER);
    centred(Kind.BODY, receiver.radius(), -1, touched, "Receiver");
    dimension("Receiver", 0, 0, receiver.radius(), between(0, 26));
    if (receiver.blockageRadius() > 0) {
      centred(Kind.SHADOW, receiver.blockageRadius(), -1, false, "Blockage");
    }
    antenna
        .centre()
        .map(horn -> horn.element().radius())
        .ifPresent(radius -> dimension(Wording.ring(Element.CENTRE), 0, 0, radius, between(0, 12)));
    int count = antenna.rings().size();
    for (int i = 0; i < count; i++) {
      Ring ring = antenna.rings().get(i);
      centred(Kind.CONSTRUCTION, ring.radius(), i, false, Wording.ring(i) + ", circle of centres");
      double azimuth = -70.0 * i / count;
      dimension(Wording.ring(i) + ", centres", 0, 0, ring.radius(), between(i, azimuth - 5));
      Element element = nearest(i, azimuth - 35.0 / count);
      dimension(
          Wording.ring(i) + ", " + Wording.count(ring.count(), "element"),
          element.x(),
          element.y(),
          element.radius(),
          0);
    }
  }

  private Element nearest(int ringIndex, double azimuthDeg) {
    Ring ring = antenna.rings().get(ringIndex);
    long index = Math.round((azimuthDeg - ring.azimuthDeg(0)) * ring.count() / 360);
    return ring.elements(ringIndex).get(Math.floorMod(index, ring.count()));
  }

  private double azimuth(Element element) {
    return antenna.rings().get(element.ring()).azimuthDeg(element.index());
  }

  /** The azimuth halfway between two elements of a ring that is nearest to the one wanted. */
  private double between(int ringIndex, double azimuthDeg) {
    int count = antenna.rings().get(ringIndex).count();
    double halfStep = 180.0 / count;
    return count < 8 ? azimuthDeg : azimuth(nearest(ringIndex, azimuthDeg - halfStep)) + halfStep;
  }

  private ColorKey addElements(Coloring wanted) {
    List<Excitation> fed = Excitation.of(antenna);
    List<Excitation> alive = fed.stream().filter(e -> e.amplitude() != 0).toList();
    Coloring coloring = wanted;
    if (wanted == Coloring.AUTOMATIC && varies(alive, Excitation::amplitude)) {
      coloring = Coloring.AMPLITUDE;
    } else if (wanted == Coloring.AUTOMATIC && varies(alive, Excitation::phaseDeg)) {
      coloring = Coloring.PHASE;
    }
    List<Ring> transmitters = antenna.transmitters();
    Set<Element> overlapping = Overlaps.elements(antenna);
    double limit =
        Overlaps.exceedsEnvelope(antenna) ? antenna.envelopeRadius() : Double.POSITIVE_INFINITY;
    for (Excitation excitation : fed) {
      Element element = excitation.element();
      Kind kind = excitation.amplitude() == 0 ? Kind.CROSSED_ITEM : Kind.ITEM;
      boolean faulty =
          overlapping.contains(element)
              || transmitters.get(antenna.transmitterOf(element)).outerRadius() > limit;
      discs.add(
          new Disc(
              kind,
              element.x() * millimetres,
              element.y() * millimetres,
              element.radius() * millimetres,
              element.ring(),
              element.index(),
              coloring == Coloring.PHASE ? excitation.phaseDeg() : excitation.amplitude(),
              faulty,
              legend(kind, faulty),
              describe(excitation)));
    }
    double strongest = alive.stream().mapToDouble(Excitation::amplitude).max().orElse(1);
    return switch (coloring) {
      case AUTOMATIC -> null;
      case AMPLITUDE ->
          new ColorKey(Axis.of("Amplitude", "", new Range(0, strongest)), ColorScale.AMPLITUDE);
      case PHASE -> new ColorKey(Axis.of("Phase", "°", Range.symmetric(180)), ColorScale.PHASE);
    };
  }

  private static boolean varies(List<Excitation> all, ToDoubleFunction<Excitation> value) {
    return all.stream()
        .anyMatch(e -> Math.abs(value.applyAsDouble(e) - value.applyAsDouble(all.get(0))) > 1e-9);
  }

  private static String describe(Excitation excitation) {
    Element element = excitation.element();
    return Wording.ring(element.ring())
        + (element.ring() == Element.CENTRE ? "" : ", element " + element.index())
        + ": amplitude "
        + Numbers.trimmed(excitation.amplitude(), 4)
        + ", phase "
        + Wording.degrees(excitation.phaseDeg());
  }

  private void addDishes(TwoDishes dishes) {
    double radius = dishes.dish().radius();
    for (int side : new int[] {-1, 1}) {
      discs.add(
          0,
          new Disc(
              Kind.GHOST,
              side * radius * millimetres,
              0,
              radius * millimetres,
              -1,
              -1,
              0,
              false,
              legend(Kind.GHOST, false),
              "One of two dishes"));
    }
    dimension("Each of two dishes", radius, 0, radius, 40);
  }

  private void centred(Kind kind, double radius, int ring, boolean faulty, String name) {
    String description = name + ": radius " + Wording.length(radius, antenna);
    discs.add(
        new Disc(
            kind,
            0,
            0,
            radius * millimetres,
            ring,
            -1,
            0,
            faulty,
            legend(kind, faulty),
            description));
  }

  private static String legend(Kind kind, boolean faulty) {
    if (faulty && kind != Kind.BOUNDARY) {
      return "Overlapping or too large";
    }
    return switch (kind) {
      case GHOST -> "Two dishes of equal gain";
      case BOUNDARY -> "Envelope";
      case CONSTRUCTION -> "";
      case BODY -> "Receiver";
      case SHADOW -> "Blockage";
      case ITEM -> "Transmit element";
      case CROSSED_ITEM -> "Element not fed";
    };
  }

  private void dimension(String name, double x, double y, double radius, double azimuthDeg) {
    String size =
        "Ø "
            + Numbers.trimmed(2 * radius * millimetres, 2 + Wording.finerDecimals(antenna))
            + " mm, "
            + Numbers.trimmed(2 * radius, 2)
            + " λ";
    dimensions.add(
        new Dimension(
            x * millimetres, y * millimetres, radius * millimetres, azimuthDeg, name, size));
  }
}
