package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__ENVELOPE_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.METAL_HORN__POSITION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RANGE_RESOLUTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EFFICIENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__REFLECTIVITY_RANGE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__RADIUS;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Decibels;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Centre;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.field.AirFields;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.MetalShapes;

/**
 * What stands beside a field: its value in the other unit, or the value that an automatic one
 * resolved to.
 */
final class Hints {
  private final AntennaSystem system;
  private final Optional<Antenna> layout;
  private final double frequencyHz;
  private final boolean inWavelengths;

  Hints(AntennaSystem system, Optional<Antenna> layout) {
    this.system = system;
    this.layout = layout;
    inWavelengths = AntennaEdits.lengthUnitOf(system) == Unit.WAVELENGTH;
    frequencyHz = Values.find(system, ANTENNA_SYSTEM__FREQUENCY).orElse(Double.NaN);
  }

  String of(EObject edited, Field field) {
    EAttribute attribute = field.attribute();
    if (attribute == RING__COUNT) {
      return ring(edited).map(ring -> count(ring, edited.eIsSet(attribute))).orElse("");
    }
    Quantity given = field.quantity(edited);
    if (given == null) {
      return automatic(edited, attribute);
    }
    if (Values.problem(given, field).isPresent()) {
      return "";
    }
    if (attribute == RADIATOR__TAPER) {
      return given.unit() == Unit.DECIBEL
          ? "τ = " + Numbers.significant(Decibels.toField(given.number()), 3)
          : "edge " + fieldLevel(given.value());
    }
    if (attribute == RING__AMPLITUDE || attribute == CENTRE__AMPLITUDE) {
      return fieldLevel(given.value());
    }
    if (attribute == RADIATOR__EFFICIENCY) {
      return Numbers.fixed(Decibels.ofPower(given.value()), 2) + " dB";
    }
    boolean ofRange =
        List.of(RADAR__RANGE_RESOLUTION, REQUIREMENTS__REFLECTIVITY_RANGE).contains(attribute)
            || AirFields.HEIGHTS.contains(attribute);
    return ofRange ? "" : inOtherUnit(given, field);
  }

  /** The ring with its automatic values resolved; empty if errors prevent that. */
  Optional<Ring> ring(EObject edited) {
    int index = system.getRings().indexOf(edited);
    return layout
        .map(Antenna::rings)
        .filter(rings -> rings.size() == system.getRings().size())
        .map(rings -> rings.get(index));
  }

  private String automatic(EObject edited, EAttribute attribute) {
    if ((edited instanceof MetalHorn || edited instanceof MetalDish)
        && Field.of(attribute).fallback() == null) {
      // A table is not read on the UI thread.
      boolean needsTable =
          attribute == METAL_HORN__POSITION
              && edited.eContainer() instanceof Centre
              && system.getReceiver() != null
              && system.getReceiver().getMetalFile() != null;
      double length =
          needsTable ? Double.NaN : new MetalShapes(frequencyHz).length(edited, attribute);
      return Double.isFinite(length * frequencyHz) ? inOwnUnit(length) : "";
    }
    if (attribute == RING__RADIUS) {
      return ring(edited).map(ring -> inOwnUnit(ring.radius())).orElse("");
    }
    if (attribute == RADAR__RANGE_RESOLUTION && edited != null) {
      return digits(Values.inForce(edited, Field.of(attribute)).number()) + " m";
    }
    if (attribute == ANTENNA_SYSTEM__ENVELOPE_RADIUS) {
      return layout.map(antenna -> "needs " + wavelengths(antenna.outerRadius())).orElse("");
    }
    return "";
  }

  private String count(Ring ring, boolean given) {
    double clearance = layout.orElseThrow().clearance();
    int most = Packing.mostThatFit(ring.radius(), ring.element().radius(), clearance);
    return given ? "up to " + most + " fit" : "comes to " + ring.count();
  }

  private String inOtherUnit(Quantity given, Field field) {
    boolean bare = given.unit() == Unit.NONE;
    return switch (field.dimension().orElseThrow()) {
      case FREQUENCY ->
          field.attribute() == ANTENNA_SYSTEM__FREQUENCY
              ? "λ = " + millimetres(1)
              : halfBand(given);
      case LENGTH -> length(given);
      case POWER ->
          given.unit() == Unit.DBM || given.unit() == Unit.DBW
              ? Numbers.significant(given.value(), 3) + " W"
              : Numbers.fixed(Decibels.ofPower(given.value() * 1000), 1) + " dBm";
      case AREA ->
          given.unit() == Unit.DBSM
              ? Numbers.significant(given.value(), 3) + " m²"
              : Numbers.fixed(Decibels.ofPower(given.value()), 1) + " dBsm";
      case TEMPERATURE ->
          given.unit() == Unit.CELSIUS
              ? Numbers.fixed(given.value(), 2) + " K"
              : Numbers.fixed(Unit.CELSIUS.fromBase(given.value()), 1) + " °C";
      case ANGLE -> bare ? "degrees" : "";
      case LEVEL -> bare ? "dB" : "";
      case RATIO -> bare ? Numbers.trimmed(given.value() * 100, 4) + " %" : "";
      default -> "";
    };
  }

  private String halfBand(Quantity width) {
    return Double.isNaN(frequencyHz)
        ? ""
        : "±" + Numbers.significant(50 * width.value() / frequencyHz, 2) + " %";
  }

  private String length(Quantity given) {
    if (Double.isNaN(frequencyHz)) {
      return "";
    }
    double length = given.wavelengths(frequencyHz);
    return given.unit() == Unit.WAVELENGTH ? millimetres(length) : wavelengths(length);
  }

  private String inOwnUnit(double length) {
    return inWavelengths ? wavelengths(length) : millimetres(length);
  }

  static String wavelengths(double length) {
    return digits(length) + " λ";
  }

  private String millimetres(double length) {
    return digits(1000 * length * Antenna.SPEED_OF_LIGHT / frequencyHz) + " mm";
  }

  private static String digits(double value) {
    return value == 0 ? "0" : Numbers.significant(value, 4);
  }

  private static String fieldLevel(double ratio) {
    return (ratio == 0 ? "−∞" : Numbers.fixed(Decibels.ofField(Math.abs(ratio)), 1)) + " dB";
  }
}
