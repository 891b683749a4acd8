package org.ringarray.metal;

import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.Part.Hole;
import org.ringarray.metal.Part.Place;
import org.ringarray.metal.Part.Role;
import org.ringarray.metal.shape.Body;
import org.ringarray.metal.shape.Point;

/** Finds the flat ring that carries the horns where they are narrow. */
final class Plate {
  private static final double THICKNESS = 1;

  /** Between the plate and any other part. */
  private static final double PLAY = 0.01;

  /** The metal between the holes and each edge, where there is room. */
  private static final double MARGIN = 1;

  /** The least metal beside a hole. */
  private static final double WEB = 0.02;

  private Plate() {}

  /**
   * At the foremost throat, which all horns reach. If they are too wide there, it moves back from
   * throat to throat, and at last behind them all, where it holds their waveguides.
   */
  static Optional<Part> carrying(Antenna antenna, List<Part> parts) {
    List<List<Part>> rings =
        IntStream.range(0, antenna.rings().size())
            .mapToObj(i -> parts.stream().filter(it -> it.isIn(i)).toList())
            .toList();
    if (rings.contains(List.of())) {
      return Optional.empty();
    }
    List<Double> heights = new ArrayList<>();
    rings.forEach(ring -> heights.add(bottom(ring)));
    heights.sort(Comparator.reverseOrder());
    heights.add(heights.get(heights.size() - 1) - THICKNESS);
    List<Part> middle =
        parts.stream().filter(it -> it.isIn(Element.CENTRE) || it.isIn(Place.AXIS.ring())).toList();
    return heights.stream()
        .distinct()
        .flatMap(z -> at(z, antenna, rings, reach(middle, z)).stream())
        .findFirst();
  }

  private static double bottom(List<Part> parts) {
    return parts.stream()
        .flatMap(it -> it.body().contour().stream())
        .mapToDouble(Point::z)
        .min()
        .orElseThrow();
  }

  /** How far from their axis some parts reach within a plate that starts at a height. */
  private static double reach(List<Part> parts, double z) {
    double reach = 0;
    for (Part part : parts) {
      Area cut = part.body().section(0, 1);
      cut.intersect(new Area(new Rectangle2D.Double(0, z, Antenna.LARGEST_RADIUS, THICKNESS)));
      reach = Math.max(reach, cut.getBounds2D().getMaxX());
    }
    return reach;
  }

  private static Optional<Part> at(double z, Antenna antenna, List<List<Part>> rings, double dish) {
    double[] radii = new double[rings.size()];
    List<Hole> holes = new ArrayList<>();
    double inmost = Double.POSITIVE_INFINITY;
    double outmost = 0;
    for (int i = 0; i < radii.length; i++) {
      Part horn = rings.get(i).get(0);
      double guide = horn.body().start().r() + horn.body().thickness();
      radii[i] = Math.max(guide, reach(rings.get(i), z)) + PLAY;
      inmost = Math.min(inmost, antenna.rings().get(i).radius() - radii[i]);
      outmost = Math.max(outmost, antenna.rings().get(i).radius() + radii[i]);
      for (Place place : horn.places()) {
        if (place.ring() == i) {
          holes.add(new Hole(place, radii[i]));
        }
      }
    }
    for (Hole hole : holes) {
      for (int i = 0; i < radii.length; i++) {
        if (distance(antenna, hole.place(), i) < hole.radius() + radii[i] + WEB) {
          return Optional.empty();
        }
      }
    }
    double inner = Math.max(dish + PLAY, inmost - MARGIN);
    double outer = Math.min(antenna.outerRadius(), outmost + MARGIN);
    if (inner > inmost - WEB || outer < outmost + WEB) {
      return Optional.empty();
    }
    Body body = Body.annulus(inner, outer, z, z + THICKNESS);
    return Optional.of(new Part("Plate", Role.PLATE, body, List.of(Place.AXIS), holes, true));
  }

  /** From a place to the nearest other one of a ring, or to the axis if that is no ring. */
  static double distance(Antenna antenna, Place place, int number) {
    double radius = StrictMath.hypot(place.x(), place.y());
    if (number < 0) {
      return number == place.ring() ? Double.POSITIVE_INFINITY : radius;
    }
    Ring ring = antenna.rings().get(number);
    double step = 2 * Math.PI / ring.count();
    if (number == place.ring()) {
      return ring.count() == 1 ? Double.POSITIVE_INFINITY : 2 * radius * StrictMath.sin(step / 2);
    }
    double angle =
        Math.IEEEremainder(
            StrictMath.atan2(place.y(), place.x()) - Math.toRadians(ring.azimuthDeg(0)), step);
    return StrictMath.hypot(
        radius * StrictMath.cos(angle) - ring.radius(), radius * StrictMath.sin(angle));
  }
}
