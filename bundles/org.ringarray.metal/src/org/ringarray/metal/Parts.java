package org.ringarray.metal;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.Part.Place;
import org.ringarray.metal.Part.Role;
import org.ringarray.metal.shape.Body;
import org.ringarray.metal.shape.Fit;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.Shape;
import org.ringarray.metal.shape.UsualDishes;
import org.ringarray.metal.shape.UsualHorns;

/**
 * The distinct parts of an antenna. An aperture without metal has none. It needs no solution and no
 * legal design.
 *
 * @param all those of the rings, the centre horn and the receiver, and the plate if one fits
 * @param flaw why they cannot be built, with the remedy
 */
public record Parts(List<Part> all, Optional<String> flaw) {
  /** An assumed thickness is halved so often at most, until the parts clear each other. */
  private static final int HALVINGS = 4;

  /** Parts that reach no further into each other only touch. */
  private static final double TOUCHING = 1e-4;

  public Parts {
    all = List.copyOf(all);
  }

  public static Parts of(Antenna antenna) {
    List<Part> parts = new ArrayList<>(apertures(antenna, 1));
    Optional<String> flaw = flaw(antenna, parts);
    for (int i = 1;
        i <= HALVINGS && flaw.isPresent() && parts.stream().anyMatch(Part::assumed);
        i++) {
      List<Part> thinner = apertures(antenna, Math.scalb(1.0, -i));
      if (flaw(antenna, thinner).isEmpty()) {
        parts = new ArrayList<>(thinner);
        flaw = Optional.empty();
      }
    }
    Plate.carrying(antenna, parts).ifPresent(parts::add);
    return new Parts(parts, flaw);
  }

  /** Those of a ring, of {@link Element#CENTRE}, or of the ring of {@link Place#AXIS}. */
  public Optional<Part> find(int ring, Role role) {
    return all.stream().filter(it -> it.role() == role && it.isIn(ring)).findFirst();
  }

  /** What a maker must know that the design does not say, in sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (Part part : all) {
      if (part.assumed() && part.role() != Role.PLATE) {
        notes.add(
            String.format(
                Locale.ROOT,
                "%s: the design gives no thickness, so %.3f λ is assumed.",
                part.name(),
                part.body().thickness()));
      }
    }
    if (find(Place.AXIS.ring(), Role.PLATE).isEmpty()) {
      notes.add("There is no plate: the horns leave no metal between its holes.");
    }
    return notes;
  }

  /** Rings with the same metal share their parts. */
  private record Kind(Shape shape, double room) {}

  private static List<Part> apertures(Antenna antenna, double share) {
    Map<Kind, List<Place>> kinds = new LinkedHashMap<>();
    for (int i = 0; i < antenna.rings().size(); i++) {
      Ring ring = antenna.rings().get(i);
      for (Kind kind : kindOf(ring.element())) {
        List<Place> places = kinds.computeIfAbsent(kind, it -> new ArrayList<>());
        ring.elements(i)
            .forEach(it -> places.add(new Place(it.ring(), it.index(), it.x(), it.y())));
      }
    }
    List<Part> parts = new ArrayList<>();
    kinds.forEach(
        (kind, places) -> {
          String rings =
              places.stream()
                  .map(it -> String.valueOf(it.ring() + 1))
                  .distinct()
                  .collect(Collectors.joining("+", "Ring ", " "));
          parts.addAll(parts(kind, antenna.rings().size() > 1 ? rings : "Ring ", places, share));
        });
    for (Kind kind : antenna.centre().map(it -> kindOf(it.element())).orElse(List.of())) {
      parts.addAll(parts(kind, "Centre ", List.of(new Place(Element.CENTRE, 0, 0, 0)), share));
    }
    for (Kind kind : kindOf(antenna.receiver())) {
      String owner = kind.shape.metal().isDish() ? "" : "Receive ";
      parts.addAll(parts(kind, owner, List.of(Place.AXIS), share));
    }
    return parts;
  }

  private static List<Kind> kindOf(Aperture aperture) {
    return aperture instanceof MetalAperture it
        ? List.of(new Kind(it.shape(), it.radius()))
        : List.of();
  }

  private static List<Part> parts(Kind kind, String owner, List<Place> places, double share) {
    Fit fit = Fit.of(kind.shape);
    Metal metal = fit.metal();
    double wall = fit.wall() > 0 ? fit.wall() : share * UsualHorns.WALL;
    double thickness = fit.thickness() > 0 ? fit.thickness() : share * UsualDishes.THICKNESS;
    Point next = metal.horn().get(1);
    // A centre horn may stand on the subreflector, so only a step at its throat gets a back.
    boolean stands = places.get(0).ring() == Element.CENTRE && next.z() > metal.throat().z();
    double guide = metal.isDish() ? Metal.GUIDE_LENGTH : stands ? 0 : wall;
    Map<Role, Body> bodies = new LinkedHashMap<>();
    bodies.put(metal.isDish() ? Role.FEED : Role.HORN, Body.horn(metal, wall, guide, kind.room));
    if (!metal.subreflector().isEmpty()) {
      bodies.put(Role.SUBREFLECTOR, Body.reflector(metal.subreflector(), thickness));
    }
    if (!metal.reflector().isEmpty()) {
      bodies.put(Role.REFLECTOR, Body.reflector(metal.reflector(), -thickness));
    }
    List<Part> parts = new ArrayList<>();
    bodies.forEach(
        (role, body) -> {
          String name = owner + role.name().toLowerCase(Locale.ROOT);
          parts.add(
              new Part(
                  Character.toUpperCase(name.charAt(0)) + name.substring(1),
                  role,
                  body,
                  places,
                  List.of(),
                  (body.curve().isEmpty() ? fit.wall() : fit.thickness()) <= 0));
        });
    return parts;
  }

  private static Optional<String> flaw(Antenna antenna, List<Part> parts) {
    for (int i = 0; i < parts.size(); i++) {
      Part one = parts.get(i);
      if (!one.body().isSimple()) {
        return Optional.of(
            lower(one) + " crosses itself once it has a thickness; open its tightest bend");
      }
      for (Part other : parts.subList(i, parts.size())) {
        if (overlap(antenna, one, other)) {
          return Optional.of(
              lower(one)
                  + " and "
                  + (one == other ? "its neighbour" : lower(other))
                  + " overlap once they have their thickness; move them apart, or make them"
                  + " thinner");
        }
      }
    }
    return Optional.empty();
  }

  private static String lower(Part part) {
    return "the " + part.name().toLowerCase(Locale.ROOT);
  }

  /** They meet first in the plane through the two axes that are nearest. */
  private static boolean overlap(Antenna antenna, Part one, Part other) {
    boolean together = one != other && one.places().equals(other.places());
    double distance = together ? 0 : nearest(antenna, one.places(), other.places());
    if (distance > one.body().outerRadius() + other.body().outerRadius() - TOUCHING) {
      return false;
    }
    Area common = other.body().section(distance, distance == 0 ? 1 : -1);
    common.intersect(one.body().section(0, 1));
    return Math.min(common.getBounds2D().getWidth(), common.getBounds2D().getHeight()) > TOUCHING;
  }

  private static double nearest(Antenna antenna, List<Place> some, List<Place> others) {
    double least = Double.POSITIVE_INFINITY;
    for (int ring : others.stream().mapToInt(Place::ring).distinct().toArray()) {
      for (Place place : some) {
        least = Math.min(least, Plate.distance(antenna, place, ring));
      }
    }
    return least;
  }
}
