package org.ringarray.studies;

import java.math.BigDecimal;
import java.math.MathContext;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;

/** What a study accepts. Lengths are in wavelengths. */
public final class StudyLimits {
  public static final double LARGEST_ENVELOPE = Antenna.LARGEST_RADIUS;
  public static final double SMALLEST_RECEIVER = 0.5;
  public static final double SMALLEST_ELEMENT = 0.1;
  public static final double LONGEST_HORN = 1e6;
  public static final int MOST_ELEMENTS = Antenna.MOST_ELEMENTS;
  public static final int MOST_RINGS = 10;
  public static final double LOWEST_SIDELOBE_DB = -80;
  public static final double HIGHEST_SIDELOBE_DB = -3;
  public static final int MOST_TRADEOFF_POINTS = 50;

  private StudyLimits() {}

  /** Throws a {@link RequestException} that names the quantity and its range. */
  public static void requireWithin(
      String name, double value, double least, double most, String unit) {
    if (!(value >= least && value <= most)) {
      throw new RequestException(
          "The %s is %s%s; it must be from %s to %s%s."
              .formatted(name, text(value), unit, text(least), text(most), unit));
    }
  }

  /** A number for a message: six digits at most, the same in every locale. */
  public static String text(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "not a number" : "infinite";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
  }

  /** Why an aperture holds for one size only, as what is said of its pattern. */
  public static String whyFixed(Aperture aperture) {
    return aperture.isMetal() ? "solved from metal" : "imported";
  }
}
