package org.ringarray.model.parameter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;

/**
 * A place in the layout by which a size can be dragged. Lengths are in wavelengths.
 *
 * @param ring from 0; it means nothing for the dish and the centre horn
 * @param x with y, where the handle is held
 * @param direction in which the size grows, in radians
 */
public record Handle(Kind kind, int ring, double x, double y, double direction) {
  /** What is held. */
  public enum Kind {
    DISH_RIM,
    CENTRE_RIM,
    HORN_RIM,
    RING
  }

  private record Rim(Handle handle, double distance) {}

  /** The nearest rim within reach, or else the ring whose horn or circle of centres is there. */
  public static Optional<Handle> at(Antenna layout, double x, double y, double reach) {
    List<Rim> rims = new ArrayList<>();
    double azimuth = StrictMath.atan2(y, x);
    double fromAxis = StrictMath.hypot(x, y);
    addRim(rims, new Handle(Kind.DISH_RIM, 0, x, y, azimuth), layout.receiver(), fromAxis, reach);
    if (layout.centre().isPresent()) {
      Aperture horn = layout.centre().get().element();
      addRim(rims, new Handle(Kind.CENTRE_RIM, 0, x, y, azimuth), horn, fromAxis, reach);
    }
    Handle body = null;
    Handle circle = null;
    double nearest = reach;
    for (int i = 0; i < layout.rings().size(); i++) {
      Ring ring = layout.rings().get(i);
      double index = Math.rint((Math.toDegrees(azimuth) - ring.azimuthDeg(0)) * ring.count() / 360);
      double towardsHorn = Math.toRadians(ring.azimuthDeg((int) index));
      double dx = x - ring.radius() * StrictMath.cos(towardsHorn);
      double dy = y - ring.radius() * StrictMath.sin(towardsHorn);
      double fromHorn = StrictMath.hypot(dx, dy);
      Handle rim = new Handle(Kind.HORN_RIM, i, x, y, StrictMath.atan2(dy, dx));
      addRim(rims, rim, ring.element(), fromHorn, reach);
      if (fromHorn < ring.element().radius()) {
        body = new Handle(Kind.RING, i, x, y, azimuth);
      } else if (Math.abs(fromAxis - ring.radius()) <= nearest) {
        nearest = Math.abs(fromAxis - ring.radius());
        circle = new Handle(Kind.RING, i, x, y, azimuth);
      }
    }
    Optional<Handle> ring = Optional.ofNullable(body == null ? circle : body);
    return rims.stream()
        .min(Comparator.comparingDouble(Rim::distance))
        .map(Rim::handle)
        .or(() -> ring);
  }

  /** An imported pattern would not follow its size. A small circle keeps some room inside. */
  private static void addRim(
      List<Rim> rims, Handle handle, Aperture aperture, double fromCentre, double reach) {
    double distance = Math.abs(fromCentre - aperture.radius());
    if (!aperture.hasFixedSize() && distance <= Math.min(reach, aperture.radius() / 3)) {
      rims.add(new Rim(handle, distance));
    }
  }

  /** How far a point lies beyond the handle, in the sense in which the size grows. */
  double travelTo(double toX, double toY) {
    return kind == Kind.HORN_RIM
        ? (toX - x) * StrictMath.cos(direction) + (toY - y) * StrictMath.sin(direction)
        : StrictMath.hypot(toX, toY) - StrictMath.hypot(x, y);
  }
}
