package org.ringarray.model.design;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM__FREQUENCY;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__RADIUS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.MetalDish;
import org.ringarray.model.antenna.MetalHorn;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.Sections;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.resolve.Limits;
import org.ringarray.model.resolve.MetalShapes;

/**
 * One field of a design, given or not.
 *
 * @param id its name on the command line, such as "ring1.elementRadius"
 * @param section the object that has it, such as "Ring 1"
 * @param text as the user wrote it; "" if it is absent
 * @param value what it comes to, also if automatic: in its base unit, a length in wavelengths
 */
public record Input(String id, String section, Field field, String text, OptionalDouble value) {
  public boolean isGiven() {
    return !text.isEmpty();
  }

  public boolean isLength() {
    return field.dimension().equals(Optional.of(Dimension.LENGTH));
  }

  /** The value in its usual spelling, or what its absence means: "4.8 λ", "as many as fit". */
  public String display() {
    if (!isGiven()) {
      return field.absent();
    }
    if (field.dimension().isEmpty()) {
      return field.isList() ? ProfileText.tidy(text) : text;
    }
    Quantity quantity = Quantity.valueOf(text);
    boolean bare = value.isPresent() && quantity.unit() == Unit.NONE;
    return quantity.display() + (bare ? field.dimension().get().baseSymbol() : "");
  }

  /** The {@link #value}, which must be present, rounded; a length in the unit given. */
  public Quantity rounded(int digits, Unit lengthUnit, double frequencyHz) {
    double number = value.orElseThrow() / (isLength() ? lengthUnit.wavelengths(frequencyHz) : 1);
    return Quantity.of(Rounding.significant(number, digits), isLength() ? lengthUnit : Unit.NONE);
  }

  static List<Input> allOf(AntennaSystem system, Optional<Antenna> layout) {
    if (system.getRings().size() > Limits.MOST_RINGS) {
      return List.of();
    }
    double hz = Values.find(system, ANTENNA_SYSTEM__FREQUENCY).orElse(Double.NaN);
    List<Input> inputs = new ArrayList<>();
    for (Part part : Sections.allOf(system)) {
      String section = Sections.title(part);
      for (Field field : Field.allOf(part.eClass())) {
        OptionalDouble value = value(part, field, hz, layout);
        inputs.add(new Input(Sections.id(part, field), section, field, field.text(part), value));
      }
    }
    return List.copyOf(inputs);
  }

  private static OptionalDouble value(Part part, Field field, double hz, Optional<Antenna> layout) {
    EAttribute attribute = field.attribute();
    if (layout.isPresent() && (attribute == RING__COUNT || attribute == RING__RADIUS)) {
      var ring =
          layout.get().rings().get(((AntennaSystem) part.eContainer()).getRings().indexOf(part));
      return OptionalDouble.of(attribute == RING__COUNT ? ring.count() : ring.radius());
    }
    if ((part instanceof MetalHorn || part instanceof MetalDish)
        && field.dimension().isPresent()
        && field.isUsedBy(part)) {
      return DoubleStream.of(new MetalShapes(hz).length(part, attribute))
          .filter(Double::isFinite)
          .findAny();
    }
    return field.dimension().isEmpty() ? OptionalDouble.empty() : Values.find(part, attribute, hz);
  }
}
