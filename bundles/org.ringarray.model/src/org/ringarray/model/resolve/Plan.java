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
    double frequencyHz, double receiverRadius, double clearance, double envelope, List<Row> rings) {

  /** One ring. A count or a radius of {@link #AUTOMATIC} follows from the rest. */
  public record Row(double elementRadius, double count, double radius, double rotationDeg) {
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
    List<Row> rows = new ArrayList<>();
    for (var ring : system.getRings()) {
      if (!Values.areUsable(
          ring, RING__ELEMENT_RADIUS, RING__COUNT, RING__RADIUS, RING__ROTATION)) {
        return Optional.empty();
      }
      rows.add(
          new Row(
              Values.wavelengths(ring, RING__ELEMENT_RADIUS, hz),
              Values.find(ring, RING__COUNT).orElse(Row.AUTOMATIC),
              Values.find(ring, RING__RADIUS, hz).orElse(Row.AUTOMATIC),
              Values.number(ring, RING__ROTATION)));
    }
    return Optional.of(
        new Plan(
            hz,
            Values.wavelengths(receiver, RECEIVER__RADIUS, hz),
            Values.wavelengths(system, ANTENNA_SYSTEM__CLEARANCE, hz),
            Values.find(system, ANTENNA_SYSTEM__ENVELOPE_RADIUS, hz).orElse(Antenna.NO_ENVELOPE),
            List.copyOf(rows)));
  }

  /** The rings with every automatic value worked out, whatever the limits. */
  public List<Row> resolvedRings() {
    List<Row> resolved = new ArrayList<>();
    double inside = receiverRadius;
    for (Row row : rings) {
      double radius =
          row.radius == Row.AUTOMATIC
              ? Packing.packedRadius(inside, row.elementRadius, clearance)
              : row.radius;
      double count =
          row.count == Row.AUTOMATIC
              ? Packing.mostThatFit(radius, row.elementRadius, clearance)
              : row.count;
      resolved.add(new Row(row.elementRadius, count, radius, row.rotationDeg));
      inside = Math.max(inside, radius + row.elementRadius);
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
    for (Row row : resolvedRings()) {
      total += row.count;
      if (!isWithinLimits(row.elementRadius)
          || !isWithinLimits(row.radius + row.elementRadius)
          || total > Limits.MOST_ELEMENTS) {
        return Optional.empty();
      }
      Aperture element = Aperture.parabolic(row.elementRadius, 1);
      placed.add(new Ring(element, (int) row.count, row.radius, row.rotationDeg, 1, 0, List.of()));
    }
    Aperture receiver = Aperture.parabolic(receiverRadius, 1);
    var still = org.ringarray.engine.geometry.Steering.NONE;
    return Optional.of(new Antenna(frequencyHz, receiver, placed, still, clearance, envelope));
  }

  private static boolean isWithinLimits(double radius) {
    return radius >= Limits.SMALLEST_RADIUS && Packing.fits(radius, Limits.LARGEST_RADIUS);
  }

  /** The plan with one size changed. The index of the ring matters only for a ring's attribute. */
  public Plan with(EAttribute size, int ring, double value) {
    List<Row> rows = new ArrayList<>(rings);
    Row row = rows.get(ring);
    rows.set(
        ring,
        new Row(
            size == RING__ELEMENT_RADIUS ? value : row.elementRadius,
            size == RING__COUNT ? value : row.count,
            size == RING__RADIUS ? value : row.radius,
            row.rotationDeg));
    return new Plan(
        frequencyHz,
        size == RECEIVER__RADIUS ? value : receiverRadius,
        clearance,
        size == ANTENNA_SYSTEM__ENVELOPE_RADIUS ? value : envelope,
        rows);
  }
}
