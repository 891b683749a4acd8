package org.ringarray.model.validation;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__ISOLATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__TRANSMITTER_NOISE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PROFILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;
import static org.ringarray.model.antenna.AntennaPackage.Literals.REQUIREMENTS__MAX_SIDELOBE;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.math.Decibels;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.change.Edit;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.Sections;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Resolution;

/** Each value on its own: present if required, well-formed and in its range. */
final class ValueRule implements Rule {
  @Override
  public void check(Resolution design, Findings findings) {
    AntennaSystem system = design.system();
    if (system.getReceiver() == null && !StrayRule.isMisspelt(system, "receiver")) {
      String example = "<receiver radius=\"25 lambda\" taper=\"0.1\"/>";
      findings.error(system, null, "the receiver is missing; add one, such as " + example);
    }
    if (system.getRings().isEmpty() && !StrayRule.isMisspelt(system, "ring")) {
      String example = "<ring elementRadius=\"5 lambda\" taper=\"0\"/>";
      findings.error(
          system, null, "there is no ring, so nothing radiates; add one, such as " + example);
    }
    for (Part part : Sections.allOf(system)) {
      for (Field field : Field.allOf(part.eClass())) {
        if (findings.isFull()) {
          return;
        }
        checkField(part, field, findings);
      }
    }
  }

  private static void checkField(Part part, Field field, Findings findings) {
    EAttribute attribute = field.attribute();
    Values.problem(part, field)
        .ifPresent(message -> findings.error(part, attribute, message, fixes(part, field)));
    if (field.isMissing(part) && !StrayRule.isMisspelt(part, field.name())) {
      String wanted = field.dimension().map(Dimension::expectation).orElse(ProfileText.LENGTHS);
      findings.error(part, attribute, field.name() + " is missing; give " + wanted);
    }
  }

  /** The readings of the user's text that would be usable. */
  private static QuickFix[] fixes(Part part, Field field) {
    if (field.attribute() == RADIATOR__PROFILE) {
      return fromDecibels(part, field.text(part));
    }
    Quantity given = field.quantity(part);
    if (given == null) {
      return new QuickFix[0];
    }
    String text = given.toString().strip();
    Dimension dimension = field.dimension().orElseThrow();
    List<String> readings = new ArrayList<>();
    if (Double.isNaN(given.number())) {
      readings.addAll(List.of(text.replace(',', '.'), text.replace(",", "")));
    } else if (dimension == Dimension.TAPER && given.unit() == Unit.DECIBEL) {
      readings.add(given.withNumber(-given.number()).toString());
    } else if (dimension.problemWith(given).isPresent()) {
      usualUnits(dimension).forEach(unit -> readings.add(text + " " + unit.symbol()));
    } else if (field.attribute() == RADIATOR__TAPER) {
      readings.addAll(given.value() < 0 ? List.of(text + " dB", "0") : List.of("1"));
    } else if (List.of(REQUIREMENTS__MAX_SIDELOBE, RADAR__TRANSMITTER_NOISE, RADAR__ISOLATION)
        .contains(field.attribute())) {
      readings.add(given.withNumber(-given.number()).toString());
    }
    return readings.stream()
        .distinct()
        .filter(reading -> Values.problem(Quantity.valueOf(reading), field).isEmpty())
        .map(
            reading -> new QuickFix("Write " + reading, Edit.set(part, field.attribute(), reading)))
        .toArray(QuickFix[]::new);
  }

  private static QuickFix[] fromDecibels(Part part, String profile) {
    try {
      List<Double> levels = ProfileText.numbers(profile);
      String fields =
          ProfileText.of(
              levels.stream()
                  .map(db -> Rounding.significant(Decibels.toField(Math.min(db, 200)), 4))
                  .toList());
      if (levels.stream().anyMatch(db -> db < -1) && ProfileText.problem(fields).isEmpty()) {
        return new QuickFix[] {
          new QuickFix("Convert from dB", Edit.set(part, RADIATOR__PROFILE, fields))
        };
      }
      return new QuickFix[0];
    } catch (NumberFormatException e) {
      return new QuickFix[0];
    }
  }

  private static List<Unit> usualUnits(Dimension dimension) {
    return switch (dimension) {
      case LENGTH -> List.of(Unit.WAVELENGTH, Unit.MILLIMETRE);
      case FREQUENCY -> List.of(Unit.GIGAHERTZ, Unit.HERTZ);
      case POWER -> List.of(Unit.WATT, Unit.DBM);
      case TIME -> List.of(Unit.SECOND, Unit.MILLISECOND);
      case AREA -> List.of(Unit.SQUARE_METRE);
      case TEMPERATURE, PRESSURE, DENSITY, RAINFALL, ATTENUATION, NOISE, REFLECTIVITY ->
          dimension.units();
      default -> List.of();
    };
  }
}
