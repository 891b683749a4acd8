package org.ringarray.model.resolve;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__EXPONENT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__ILLUMINATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__TAPER;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.HornMode;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.model.antenna.IlluminationKind;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Dimension;

/** The field that each word for an illumination stands for, in both directions. */
public final class Illuminations {
  /** By the field itself if it has no values, else by its class. */
  private static final Map<Object, IlluminationKind> WORDS =
      Map.of(
          Pedestal.class,
          IlluminationKind.PEDESTAL,
          HornMode.CORRUGATED,
          IlluminationKind.CORRUGATED,
          HornMode.CONICAL,
          IlluminationKind.CONICAL,
          Profile.class,
          IlluminationKind.SHAPED);

  private Illuminations() {}

  static Optional<Distribution> of(Radiator radiator) {
    return switch (radiator.getIllumination()) {
      case CORRUGATED -> Optional.of(HornMode.CORRUGATED);
      case CONICAL -> Optional.of(HornMode.CONICAL);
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

  static void write(Distribution field, Radiator radiator, ApertureKind.Writer out) {
    radiator.setPatternFile(null);
    choose(
        radiator,
        Objects.requireNonNull(
            WORDS.getOrDefault(field, WORDS.get(field.getClass())), field::label));
    if (field instanceof Pedestal pedestal) {
      out.set(radiator, RADIATOR__TAPER, pedestal.taper());
      out.set(radiator, RADIATOR__EXPONENT, pedestal.exponent());
    } else if (field instanceof Profile profile) {
      String text = ProfileText.of(profile.values());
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
    for (Field field : Field.allOf(radiator.eClass())) {
      if (!field.isUsedBy(radiator)) {
        field.set(radiator, null);
      }
    }
  }
}
