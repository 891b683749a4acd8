package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.ArithmeticUtils;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;

/** Turns a layout into an antenna in round numbers. {@link Goal} left the room for that. */
final class Rounding {
  /** A gap of up to so many steps of the ruler is only that room, and is closed if it can be. */
  private static final int TOUCHING = 6;

  private Rounding() {}

  static Antenna antenna(Layout layout, Goal goal) {
    double strongest = 0;
    for (RingPlan plan : layout.rings()) {
      double amplitude = goal.amplitude(plan);
      strongest = Math.abs(amplitude) > Math.abs(strongest) ? amplitude : strongest;
    }
    List<Ring> rings = new ArrayList<>();
    for (RingPlan plan : layout.rings()) {
      double amplitude = decimals(goal.amplitude(plan) / strongest);
      double pitch = 1.0 / plan.count();
      double turns = plan.rotation() - layout.rings().get(0).rotation();
      rings.add(
          new Ring(
              goal.constraints.element(goal.ruler.nearest(goal.wavelengths(plan.elementRadius()))),
              plan.count(),
              goal.ruler.nearest(goal.wavelengths(plan.radius())),
              decimals(360 * (turns - pitch * Math.floor(turns / pitch + 1e-9))),
              Math.abs(amplitude),
              amplitude < 0 ? 180 : 0,
              List.of()));
    }
    double radius = goal.ruler.down(goal.wavelengths(layout.receiverRadius()));
    double taper = goal.leastTaper < goal.mostTaper ? decimals(layout.taper()) : goal.leastTaper;
    return packed(
        goal.constraints.antenna(
            Aperture.parabolic(radius, taper), rings, goal.request.envelopeRadius()),
        goal);
  }

  /** Lets the first ring touch the receiver, so that the file need not state its radius. */
  private static Antenna packed(Antenna antenna, Goal goal) {
    Ring first = antenna.rings().get(0);
    double element = first.element().radius();
    double radius = goal.ruler.down(first.radius() - element - antenna.clearance());
    if (Math.abs(radius - antenna.receiver().radius()) > TOUCHING * goal.ruler.step()) {
      return antenna;
    }
    List<Ring> rings = new ArrayList<>(antenna.rings());
    rings.set(
        0,
        new Ring(
            first.element(),
            first.count(),
            Packing.packedRadius(radius, element, antenna.clearance()),
            first.rotationDeg(),
            first.amplitude(),
            first.phaseDeg(),
            List.of()));
    Antenna packed =
        goal.constraints.antenna(
            new Aperture(radius, antenna.receiver().illumination()),
            rings,
            antenna.envelopeRadius());
    return Overlaps.isLegal(packed) ? packed : antenna;
  }

  /** Turns back each ring that neither nests in another nor shares a grating lobe with one. */
  static Antenna withoutNeedlessRotations(Antenna antenna) {
    Antenna plainest = antenna;
    for (int k = 1; k < antenna.rings().size(); k++) {
      Ring ring = antenna.rings().get(k);
      List<Ring> rings = new ArrayList<>(plainest.rings());
      rings.remove(k);
      boolean independent =
          rings.stream()
              .allMatch(
                  other -> ArithmeticUtils.lcm(ring.count(), other.count()) > Tables.HIGHEST_ORDER);
      rings.add(
          k,
          new Ring(
              ring.element(),
              ring.count(),
              ring.radius(),
              0,
              ring.amplitude(),
              ring.phaseDeg(),
              List.of()));
      if (independent && Overlaps.isLegal(antenna.withRings(rings))) {
        plainest = antenna.withRings(rings);
      }
    }
    return plainest;
  }

  private static double decimals(double value) {
    return Math.round(value * 1e4) / 1e4;
  }
}
