package org.ringarray.model.resolve;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__CLEARANCE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__ENVELOPE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__ROTATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.field.Values;

/**
 * The sizes that the user gave, in wavelengths, with the automatic ones still open. It is cheap to
 * vary, so remedies are tried on it.
 */
public record Plan(
    double frequencyHz,
    double receiverRadius,
    double clearance,
    double envelope,
    List<RingSizes> rings) {

  /** One ring. A count or a radius of {@link #AUTOMATIC} follows from the rest. */
  public record RingSizes(double elementRadius, double count, double radius, double rotationDeg) {
    public static final double AUTOMATIC = 0;
  }

  /** Empty if a size is missing or unusable. */
  static Optional<Plan> of(AntennaSystem system) {
    Receiver receiver = system.getReceiver();
    if (receiver == null
        || system.getRings().isEmpty()
        || !Values.areUsable(system, ANTENNA_SYSTEM__FREQUENCY, ANTENNA_SYSTEM__CLEARANCE)
        || !Values.areUsable(receiver, RECEIVER__RADIUS)) {
      return Optional.empty();
    }
    double hz = system.getFrequency().value();
    List<RingSizes> all = new ArrayList<>();
    for (var ring : system.getRings()) {
      if (!Values.areUsable(
          ring, RING__ELEMENT_RADIUS, RING__COUNT, RING__RADIUS, RING__ROTATION)) {
        return Optional.empty();
      }
      all.add(
          new RingSizes(
              Values.wavelengths(ring, RING__ELEMENT_RADIUS, hz),
              Values.find(ring, RING__COUNT).orElse(RingSizes.AUTOMATIC),
              Values.find(ring, RING__RADIUS, hz).orElse(RingSizes.AUTOMATIC),
              Values.number(ring, RING__ROTATION)));
    }
    return Optional.of(
        new Plan(
            hz,
            Values.wavelengths(receiver, RECEIVER__RADIUS, hz),
            Values.wavelengths(system, ANTENNA_SYSTEM__CLEARANCE, hz),
            Values.find(system, ANTENNA_SYSTEM__ENVELOPE_RADIUS, hz).orElse(Antenna.NO_ENVELOPE),
            List.copyOf(all)));
  }

  /** The rings with every automatic value worked out, whatever the limits. */
  public List<RingSizes> resolvedRings() {
    List<RingSizes> resolved = new ArrayList<>();
    double inside = receiverRadius;
    for (RingSizes sizes : rings) {
      double radius =
          sizes.radius == RingSizes.AUTOMATIC
              ? Packing.packedRadius(inside, sizes.elementRadius, clearance)
              : sizes.radius;
      double count =
          sizes.count == RingSizes.AUTOMATIC
              ? Packing.mostThatFit(radius, sizes.elementRadius, clearance)
              : sizes.count;
      resolved.add(new RingSizes(sizes.elementRadius, count, radius, sizes.rotationDeg));
      inside = Math.max(inside, radius + sizes.elementRadius);
    }
    return resolved;
  }

  /** The circles, with uniform apertures that are all fed alike. Empty beyond the limits. */
  public Optional<Antenna> layout() {
    if (rings.size() > Limits.MOST_RINGS
        || !isWithinLimits(receiverRadius)
        || !(clearance <= Limits.LARGEST_RADIUS)) {
      return Optional.empty();
    }
    List<Ring> placed = new ArrayList<>();
    double total = 0;
    for (RingSizes sizes : resolvedRings()) {
      total += sizes.count;
      if (!isWithinLimits(sizes.elementRadius)
          || !isWithinLimits(sizes.radius + sizes.elementRadius)
          || total > Limits.MOST_ELEMENTS) {
        return Optional.empty();
      }
      Aperture element = IdealHorn.parabolic(sizes.elementRadius, 1);
      placed.add(
          new Ring(element, (int) sizes.count, sizes.radius, sizes.rotationDeg, 1, 0, List.of()));
    }
    Aperture receiver = IdealDish.parabolic(receiverRadius, 1);
    var still = org.ringarray.engine.geometry.Steering.NONE;
    return Optional.of(new Antenna(frequencyHz, receiver, placed, still, clearance, envelope));
  }

  static boolean isWithinLimits(double radius) {
    return radius >= Limits.SMALLEST_RADIUS && Packing.fits(radius, Limits.LARGEST_RADIUS);
  }

  /** The plan with one size changed. The index of the ring matters only for a ring's attribute. */
  public Plan with(EAttribute size, int ring, double value) {
    List<RingSizes> all = new ArrayList<>(rings);
    RingSizes sizes = all.get(ring);
    all.set(
        ring,
        new RingSizes(
            size == RING__ELEMENT_RADIUS ? value : sizes.elementRadius,
            size == RING__COUNT ? value : sizes.count,
            size == RING__RADIUS ? value : sizes.radius,
            sizes.rotationDeg));
    return new Plan(
        frequencyHz,
        size == RECEIVER__RADIUS ? value : receiverRadius,
        clearance,
        size == ANTENNA_SYSTEM__ENVELOPE_RADIUS ? value : envelope,
        all);
  }
}
