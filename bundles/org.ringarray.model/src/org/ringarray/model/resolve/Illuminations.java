package org.ringarray.model.resolve;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EXPONENT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__ILLUMINATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;

import java.util.Optional;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.HornMode;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.model.antenna.IlluminationKind;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Dimension;

/** The field that each word for an illumination stands for, in both directions. */
public final class Illuminations {

  private Illuminations() {}

  /** The field that it names, if its values give one. */
  public static Optional<Distribution> of(Radiator radiator) {
    return switch (radiator.getIllumination()) {
      case CORRUGATED, CONICAL -> Optional.of(HornMode.valueOf(radiator.getIllumination().name()));
      case SHAPED ->
          Optional.ofNullable(radiator.getProfile())
              .map(text -> new Profile(ProfileText.numbers(text), 0));
      case PEDESTAL ->
          Optional.ofNullable(radiator.getTaper())
              .map(
                  taper ->
                      new Pedestal(
                          Dimension.TAPER.toBase(taper),
                          Values.number(radiator, RADIATOR__EXPONENT)));
    };
  }

  static void write(Distribution field, Radiator radiator, ValueWriter out) {
    if (field instanceof HornMode mode) {
      choose(radiator, IlluminationKind.valueOf(mode.name()));
    } else if (field instanceof Pedestal pedestal) {
      choose(radiator, IlluminationKind.PEDESTAL);
      out.set(radiator, RADIATOR__TAPER, pedestal.taper());
      out.set(radiator, RADIATOR__EXPONENT, pedestal.exponent());
    } else {
      choose(radiator, IlluminationKind.SHAPED);
      String text = ProfileText.of(((Profile) field).values());
      if (radiator.getProfile() == null || !ProfileText.tidy(radiator.getProfile()).equals(text)) {
        radiator.setProfile(text);
      }
    }
  }

  /** Sets the word, and drops the values that it, or the radiator's pattern file, does not use. */
  public static void choose(Radiator radiator, IlluminationKind kind) {
    Field choice = Field.of(RADIATOR__ILLUMINATION);
    if (radiator.getIllumination() != kind || choice.unknownChoice(radiator).isPresent()) {
      choice.set(
          radiator, kind == RADIATOR__ILLUMINATION.getDefaultValue() ? null : kind.getLiteral());
    }
    dropUnused(radiator);
  }

  public static void dropUnused(Part part) {
    for (Field field : Field.allOf(part.eClass())) {
      if (!field.isUsedBy(part)) {
        field.set(part, null);
      }
    }
  }
}
