package org.ringarray.model.resolve;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.ringarray.model.antenna.Radiator;

/** The values of the attribute "illumination". */
public enum IlluminationKind {
  PEDESTAL,
  CORRUGATED;

  /** The word in the file. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Empty for a word that is not known. */
  public static Optional<IlluminationKind> of(Radiator radiator) {
    String word = radiator.getIllumination();
    return word == null
        ? Optional.of(PEDESTAL)
        : Arrays.stream(values()).filter(k -> k.name().equalsIgnoreCase(word.strip())).findAny();
  }
}
