package org.ringarray.report.content;

import java.util.List;
import java.util.function.DoubleFunction;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Side;

/** Phrases that many tables and charts share. */
public final class Wording {
  private Wording() {}

  public static String frequency(double hertz) {
    return prefixed(hertz, "Hz", number -> Numbers.trimmed(number, 6));
  }

  /** In metres, or from 10 km on in kilometres. */
  public static String distance(double metres) {
    return metres < 10_000
        ? Numbers.significant(metres, 3) + " m"
        : Numbers.significant(metres / 1000, 3) + " km";
  }

  /** A length of an antenna in both units, such as "299.8 mm (35 λ)". */
  public static String length(double wavelengths, Antenna antenna) {
    return Numbers.trimmed(millimetres(wavelengths, antenna), 2 + finerDecimals(antenna))
        + " mm ("
        + Numbers.trimmed(wavelengths, 3)
        + " λ)";
  }

  public static double millimetres(double wavelengths, Antenna antenna) {
    return 1000 * wavelengths * antenna.wavelengthMetres();
  }

  /** How many more decimals millimetres need where the wavelength is less than one of them. */
  static int finerDecimals(Antenna antenna) {
    return (int) Math.max(0, -Math.floor(StrictMath.log10(millimetres(1, antenna))));
  }

  /** A length in millimetres, with more than the usual decimals at a very short wavelength. */
  static Cell millimetreCell(double wavelengths, Antenna antenna, int decimals) {
    return Cell.of(millimetres(wavelengths, antenna), decimals + finerDecimals(antenna));
  }

  public static String degrees(double angle) {
    return Numbers.trimmed(angle, 2) + "°";
  }

  public static String direction(Direction direction) {
    return direction.thetaDeg() < 5e-5
        ? "on the axis"
        : "θ "
            + Numbers.significant(direction.thetaDeg(), 3)
            + "°, φ "
            + Numbers.trimmed(direction.phiDeg(), 1)
            + "°";
  }

  /** Such as "1 ring" or "3 rings". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Rings count from 1, as in the findings; elements from 0, as in the design file. */
  public static String ring(int index) {
    return index == Element.CENTRE ? "Centre horn" : "Ring " + (index + 1);
  }

  /** Such as "18 elements in 1 ring at 35 GHz, outer radius 299.79 mm (35 λ)". */
  public static String outline(Antenna antenna) {
    boolean centre = antenna.centre().isPresent();
    return (centre ? "A centre horn and " : "")
        + count(antenna.elementCount() - (centre ? 1 : 0), "element")
        + " in "
        + count(antenna.rings().size(), "ring")
        + " at "
        + frequency(antenna.frequencyHz())
        + ", outer radius "
        + length(antenna.outerRadius(), antenna);
  }

  /** The unit of a pattern's gain: the two-way gain is a product, and refers to no one antenna. */
  static String gainUnit(Side side) {
    return side == Side.TWO_WAY ? "dB" : "dBi";
  }

  /** With the prefix from nano to tera that leaves a whole part. */
  static String prefixed(double value, String unit, DoubleFunction<String> digits) {
    List<String> prefixes = List.of("n", "µ", "m", "", "k", "M", "G", "T");
    int power = (int) Math.max(-3, Math.min(4, Math.floor(StrictMath.log10(value) / 3 + 1e-12)));
    return digits.apply(value / StrictMath.pow(1000, power)) + " " + prefixes.get(power + 3) + unit;
  }
}
