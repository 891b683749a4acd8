package org.ringarray.model.field;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__BANDWIDTH;
import static org.ringarray.model.antenna.AntennaPackage.Literals.CENTRE__ELEMENT_RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__RANGE_RESOLUTION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PROFILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RECEIVER__RADIUS;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__ELEMENT_RADIUS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.model.antenna.Centre;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.antenna.Receiver;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;

/** Reads the model's numbers, and says what is wrong with one taken on its own. */
public final class Values {
  private Values() {}

  /** The attribute that holds the radius of its aperture. */
  public static EAttribute radiusOf(Radiator radiator) {
    if (radiator instanceof Centre) {
      return CENTRE__ELEMENT_RADIUS;
    }
    return radiator instanceof Receiver ? RECEIVER__RADIUS : RING__ELEMENT_RADIUS;
  }

  /** Whether its pattern is solved from metal. A pattern file overrules that. */
  public static boolean isMetal(Radiator radiator) {
    return radiator.getPatternFile() == null
        && (radiator.getMetalFile() != null
            || radiator.getHorn() != null
            || radiator instanceof Receiver receiver && receiver.getDish() != null);
  }

  /** Why a value that is given cannot be used, with the remedy. */
  public static Optional<String> problem(EObject owner, Field field) {
    if (field.attribute() == RADIATOR__PROFILE && field.isGiven(owner)) {
      return ProfileText.problem(field.text(owner));
    }
    if (field.isLengthList() && field.isGiven(owner)) {
      return ProfileText.problemWithLengths(field.text(owner), field);
    }
    Quantity quantity = field.quantity(owner);
    return quantity != null
        ? problem(quantity, field)
        : field
            .unknownChoice(owner)
            .map(
                word ->
                    field.name()
                        + " "
                        + Excerpts.quote(word)
                        + " is not known; use "
                        + String.join(" or ", field.choices()));
  }

  /** Why the quantity cannot be the value of a numeric field, with the remedy. */
  public static Optional<String> problem(Quantity quantity, Field field) {
    Dimension dimension = field.dimension().orElseThrow();
    Optional<String> malformed = dimension.problemWith(quantity);
    if (malformed.isPresent()) {
      return Optional.of(field.name() + ": " + malformed.get());
    }
    // A length's range is a matter of sign alone, and λ has no size without a frequency.
    double value = dimension == Dimension.LENGTH ? quantity.number() : dimension.toBase(quantity);
    if (field.range().contains(value)) {
      return Optional.empty();
    }
    String wanted = field.range().describe(value, dimension.baseSymbol());
    if (dimension == Dimension.TAPER) {
      wanted += ", or a level with its unit, such as -10 dB";
    }
    return Optional.of(field.name() + " is " + quantity.display() + "; it must be " + wanted);
  }

  /** Whether each of the attributes has a usable value, or may be absent and is. */
  public static boolean areUsable(EObject owner, EAttribute... attributes) {
    for (EAttribute attribute : attributes) {
      if (!isUsable(owner, Field.of(attribute))) {
        return false;
      }
    }
    return true;
  }

  /** Whether all fields are usable, and nothing that the user wrote there is being ignored. */
  public static boolean isSound(Part part) {
    return unknownNames(part).isEmpty()
        && Field.allOf(part.eClass()).stream().allMatch(field -> isUsable(part, field));
  }

  /** The strays, but for those that hold a field's unknown choice. */
  public static List<Stray> unknownNames(Part part) {
    return part.getStrays().stream()
        .filter(
            stray ->
                stray.getValue() == null || Field.named(part.eClass(), stray.getName()).isEmpty())
        .toList();
  }

  private static boolean isUsable(EObject owner, Field field) {
    return problem(owner, field).isEmpty() && !field.isMissing(owner);
  }

  /**
   * The value given, or else the field's default, in the base unit; lengths in wavelengths. It is
   * empty if the value is unusable, or is absent and has no default.
   */
  public static OptionalDouble find(EObject owner, EAttribute attribute, double frequencyHz) {
    Field field = Field.of(attribute);
    Quantity quantity = inForce(owner, field);
    if (quantity == null || problem(owner, field).isPresent()) {
      return OptionalDouble.empty();
    }
    boolean length = quantity.unit().dimension() == Dimension.LENGTH;
    if (length && quantity.number() == 0) {
      // Zero needs no frequency, in any unit.
      return OptionalDouble.of(0);
    }
    double value =
        length
            ? quantity.wavelengths(frequencyHz)
            : field.dimension().orElseThrow().toBase(quantity);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The number given, or else the default, which a band changes for the range resolution. */
  public static Quantity inForce(EObject owner, Field field) {
    if (field.isGiven(owner)) {
      return field.quantity(owner);
    }
    OptionalDouble width =
        field.attribute() == RADAR__RANGE_RESOLUTION && owner.eContainer() != null
            ? find(owner.eContainer(), ANTENNA_SYSTEM__BANDWIDTH)
            : OptionalDouble.empty();
    return width.orElse(0) > 0
        ? Quantity.of(Antenna.SPEED_OF_LIGHT / (2 * width.getAsDouble()), Unit.METRE)
        : field.fallback();
  }

  /** Like {@link #find}, for a value that is no length. */
  public static OptionalDouble find(EObject owner, EAttribute attribute) {
    return find(owner, attribute, Double.NaN);
  }

  /** A value that is known to be usable. */
  public static double number(EObject owner, EAttribute attribute) {
    return find(owner, attribute).orElseThrow();
  }

  /** A length that is known to be usable. */
  public static double wavelengths(EObject owner, EAttribute attribute, double frequencyHz) {
    return find(owner, attribute, frequencyHz).orElseThrow();
  }
}
