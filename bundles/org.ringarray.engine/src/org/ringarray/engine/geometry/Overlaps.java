package org.ringarray.engine.geometry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.util.ArithmeticUtils;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.math.Turns;

/** Finds apertures that are too close, judged on the real circles. */
public final class Overlaps {
  private Overlaps() {}

  /** One overlap for each pair of parts that collide. */
  public static List<Overlap> of(Antenna antenna) {
    var overlaps = new ArrayList<Overlap>();
    for (int ring = 0; ring < antenna.rings().size(); ring++) {
      for (int other = Overlap.RECEIVER; other <= ring; other++) {
        double needed = needed(antenna, ring, other);
        double distance = closestDistance(antenna, ring, other);
        if (!Packing.fits(needed, distance)) {
          overlaps.add(new Overlap(ring, other, needed - distance));
        }
      }
    }
    return overlaps;
  }

  /** The elements that are too close to anything. */
  public static Set<Element> elements(Antenna antenna) {
    var colliding = new HashSet<Element>();
    for (Overlap overlap : of(antenna)) {
      if (overlap.other() == Overlap.RECEIVER || overlap.other() == overlap.ring()) {
        colliding.addAll(antenna.rings().get(overlap.ring()).elements(overlap.ring()));
      } else {
        colliding.addAll(tooClose(antenna, overlap.ring(), overlap.other()));
        colliding.addAll(tooClose(antenna, overlap.other(), overlap.ring()));
      }
    }
    if (exceedsShadow(antenna)) {
      colliding.addAll(antenna.centre().orElseThrow().elements(Element.CENTRE));
    }
    return colliding;
  }

  /** Whether there is a centre horn that is larger than the receiver's blockage. */
  public static boolean exceedsShadow(Antenna antenna) {
    return antenna
        .centre()
        .filter(horn -> !Packing.fits(horn.element().radius(), antenna.receiver().blockageRadius()))
        .isPresent();
  }

  public static boolean exceedsEnvelope(Antenna antenna) {
    return !Packing.fits(antenna.outerRadius(), antenna.envelopeRadius());
  }

  /** Whether the antenna can be built: nothing overlaps, and it is within its envelope. */
  public static boolean isLegal(Antenna antenna) {
    return !exceedsEnvelope(antenna) && !exceedsShadow(antenna) && of(antenna).isEmpty();
  }

  private static List<Element> tooClose(Antenna antenna, int ring, int other) {
    Ring own = antenna.rings().get(ring);
    Ring neighbour = antenna.rings().get(other);
    double needed = needed(antenna, ring, other);
    return own.elements(ring).stream()
        .filter(
            e ->
                !Packing.fits(
                    needed,
                    distance(own, own.azimuthDeg(e.index()), neighbour, 360.0 / neighbour.count())))
        .toList();
  }

  private static double needed(Antenna antenna, int ring, int other) {
    Aperture second =
        other == Overlap.RECEIVER ? antenna.receiver() : antenna.rings().get(other).element();
    return antenna.rings().get(ring).element().radius() + second.radius() + antenna.clearance();
  }

  private static double closestDistance(Antenna antenna, int ring, int other) {
    Ring own = antenna.rings().get(ring);
    if (other == Overlap.RECEIVER) {
      return own.radius();
    }
    if (other == ring) {
      return own.count() == 1
          ? Double.POSITIVE_INFINITY
          : Packing.spacing(own.count(), own.radius());
    }
    Ring neighbour = antenna.rings().get(other);
    // The azimuths of two rings differ by all multiples of this step, and by no others.
    double stepDeg = 360.0 / ArithmeticUtils.lcm((long) own.count(), neighbour.count());
    return distance(own, own.azimuthDeg(0), neighbour, stepDeg);
  }

  private static double distance(Ring own, double azimuthDeg, Ring neighbour, double stepDeg) {
    double apartDeg = Math.IEEEremainder(azimuthDeg - neighbour.azimuthDeg(0), stepDeg);
    double across = 2 * Math.sqrt(own.radius() * neighbour.radius()) * Turns.sin(apartDeg / 720);
    return StrictMath.hypot(own.radius() - neighbour.radius(), across);
  }
}
