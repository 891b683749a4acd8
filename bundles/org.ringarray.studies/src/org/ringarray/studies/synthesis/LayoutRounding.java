package org.ringarray.studies.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.ArithmeticUtils;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlaps;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.studies.DishChoice;

/**
 * Turns a layout into an antenna in round numbers. {@link ScaledRequest} left the room for that.
 */
final class LayoutRounding {
  /** A gap of up to so many steps of the grid is only that room, and is closed if it can be. */
  private static final int TOUCHING = 6;

  /** Angles, the taper and the profile keep four decimals. */
  private static final double DECIMAL_SCALE = 1e4;

  /** A centre horn that exceeds the shadow by no more than this share has only met its edge. */
  private static final double AT_SHADOW = 1e-4;

  private LayoutRounding() {}

  static Antenna antenna(RingLayout layout, ScaledRequest scaled) {
    double strongest = 0;
    for (RingPlan plan : layout.rings()) {
      double amplitude = scaled.amplitude(plan);
      strongest = Math.abs(amplitude) > Math.abs(strongest) ? amplitude : strongest;
    }

    double unit = strongest;
    Optional<Ring> centre =
        layout.centre().map(plan -> centre(plan, scaled.amplitude(plan) / unit, scaled));
    double highest = Math.max(1, centre.map(Ring::amplitude).orElse(1.0));
    List<Ring> rings = new ArrayList<>();
    for (RingPlan plan : layout.rings()) {
      double amplitude = scaled.amplitude(plan) / strongest;
      double pitch = 1.0 / plan.count();
      double turns = plan.rotation() - layout.rings().get(0).rotation();
      rings.add(
          new Ring(
              scaled.constraints.element(
                  scaled.grid.nearest(scaled.wavelengths(plan.elementRadius()))),
              plan.count(),
              scaled.grid.nearest(scaled.wavelengths(plan.radius())),
              decimals(360 * (turns - pitch * Math.floor(turns / pitch + 1e-9))),
              Math.min(1, scaled.constraints.amplitudeBelow(highest, Math.abs(amplitude))),
              decimals(amplitude) < 0 ? 180 : 0,
              List.of()));
    }
    double radius = scaled.grid.down(scaled.wavelengths(layout.receiverRadius()));
    Aperture receiver =
        dish(layout, scaled).sized(radius, centre.map(Ring::outerRadius).orElse(0.0));
    Antenna antenna =
        scaled.constraints.antenna(receiver, centre, rings, scaled.request.envelopeRadius());
    return scaled.constraints.dish().hasFixedSize() ? antenna : packed(antenna, scaled);
  }

  private static Ring centre(RingPlan plan, double amplitude, ScaledRequest scaled) {
    double radius = scaled.grid.down(scaled.wavelengths(plan.elementRadius()));
    double shadow = scaled.constraints.dish().kind().blockageRadius();
    return Ring.centre(
        scaled
            .hornOf(plan)
            .aperture(radius < shadow * (1 + AT_SHADOW) ? Math.min(radius, shadow) : radius),
        scaled.constraints.amplitudeBesideUnit(Math.abs(amplitude)),
        amplitude < 0 ? 180 : 0);
  }

  private static DishChoice dish(RingLayout layout, ScaledRequest scaled) {
    DishChoice dish = scaled.constraints.dish();
    if (!layout.profile().isEmpty()) {
      double largest = Collections.max(layout.profile());
      return dish.withProfile(
          layout.profile().stream().map(value -> decimals(value / largest)).toList());
    }
    return scaled.leastTaper < scaled.mostTaper ? dish.withTaper(decimals(layout.taper())) : dish;
  }

  /** Lets the first ring touch the receiver, so that the file need not state its radius. */
  private static Antenna packed(Antenna antenna, ScaledRequest scaled) {
    Ring first = antenna.rings().get(0);
    double element = first.element().radius();
    double radius = scaled.grid.down(first.radius() - element - antenna.clearance());
    if (Math.abs(radius - antenna.receiver().radius()) > TOUCHING * scaled.grid.step()) {
      return antenna;
    }
    List<Ring> rings = new ArrayList<>(antenna.rings());
    rings.set(
        0,
        first.placed(
            Packing.packedRadius(radius, element, antenna.clearance()), first.rotationDeg()));
    Aperture receiver = antenna.receiver().withRadius(radius);
    Antenna packed =
        scaled.constraints.antenna(receiver, antenna.centre(), rings, antenna.envelopeRadius());
    return Overlaps.isLegal(packed) ? packed : antenna;
  }

  /**
   * Sets to 0 the rotation of each ring that neither nests in another nor shares a grating lobe
   * with one.
   */
  static Antenna withoutNeedlessRotations(Antenna antenna) {
    Antenna plainest = antenna;
    for (int k = 1; k < antenna.rings().size(); k++) {
      Ring ring = antenna.rings().get(k);
      List<Ring> rings = new ArrayList<>(plainest.rings());
      rings.remove(k);
      boolean independent =
          rings.stream()
              .allMatch(
                  other ->
                      ArithmeticUtils.lcm(ring.count(), other.count())
                          > FunctionTables.HIGHEST_ORDER);
      rings.add(k, ring.placed(ring.radius(), 0));
      if (independent && Overlaps.isLegal(antenna.withRings(rings))) {
        plainest = antenna.withRings(rings);
      }
    }
    return plainest;
  }

  private static double decimals(double value) {
    return Math.round(value * DECIMAL_SCALE) / DECIMAL_SCALE;
  }
}
