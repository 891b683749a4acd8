package org.ringarray.model.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.TypedNumbers;

/**
 * A number with its unit, exactly as the user wrote it. Any text is a quantity, so that a design
 * with a typing error still opens and saves; {@link Dimension#problemWith} says what is wrong.
 */
public final class Quantity {
  private static final MathContext FULL_PRECISION = new MathContext(15);

  private final String text;
  private final double number;
  private final String numberProblem;
  private final String unitText;
  private final Unit unit;

  private Quantity(String text) {
    this.text = text;
    String trimmed = TypedNumbers.trim(text);
    int end = TypedNumbers.lengthOfNumber(trimmed);
    unitText = TypedNumbers.trim(trimmed.substring(end));
    unit = Unit.named(unitText).orElse(Unit.NONE);
    double parsed = Double.NaN;
    String problem = null;
    try {
      parsed = TypedNumbers.parse(end == 0 ? trimmed : trimmed.substring(0, end));
    } catch (NumberFormatException e) {
      problem = e.getMessage();
    }
    number = parsed;
    numberProblem = problem;
  }

  /** Never fails. EMF calls this to read an attribute. */
  public static Quantity valueOf(String text) {
    return new Quantity(text);
  }

  /** A plain number. */
  public static Quantity of(double number) {
    return of(number, Unit.NONE);
  }

  /** Written with up to 15 digits, which drops the noise of binary arithmetic. */
  public static Quantity of(double number, Unit unit) {
    return new Quantity(digits(number) + (unit == Unit.NONE ? "" : " " + unit.symbol()));
  }

  /** Another number, with this quantity's unit as the user spelt and spaced it. */
  public Quantity withNumber(double other) {
    String trimmed = TypedNumbers.trim(text);
    String suffix = trimmed.substring(TypedNumbers.lengthOfNumber(trimmed));
    return new Quantity(digits(other) + (unit == Unit.NONE ? "" : suffix));
  }

  private static String digits(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal decimal = BigDecimal.valueOf(number).round(FULL_PRECISION).stripTrailingZeros();
    boolean extreme = number != 0 && (Math.abs(number) < 1e-9 || Math.abs(number) >= 1e16);
    return extreme ? decimal.toString() : decimal.toPlainString();
  }

  /** The number before the unit; NaN if there is none. */
  public double number() {
    return number;
  }

  /** {@link Unit#NONE} if there is none, or an unknown one. */
  public Unit unit() {
    return unit;
  }

  /**
   * The value in Hz, W, s, m², m/s, degrees, dB or as a fraction. Lengths need a frequency, and a
   * taper, which may be in dB, needs {@link Dimension#toBase}.
   */
  public double value() {
    return unit.toBase(number);
  }

  public double wavelengths(double frequencyHz) {
    return number * unit.wavelengths(frequencyHz);
  }

  public double metres(double frequencyHz) {
    return unit == Unit.WAVELENGTH ? number * Antenna.SPEED_OF_LIGHT / frequencyHz : value();
  }

  /** The number and the unit in their usual spelling, such as "4.8 λ" for "4,8lambda". */
  public String display() {
    if (numberProblem != null || unit == Unit.NONE && !unitText.isEmpty()) {
      return Excerpts.quote(text);
    }
    String gap = unit == Unit.NONE || unit == Unit.DEGREE ? "" : " ";
    return digits(number) + gap + unit.displaySymbol();
  }

  String numberProblem() {
    return numberProblem;
  }

  String unitText() {
    return unitText;
  }

  /** Equal quantities are equal in spelling too. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Quantity quantity && text.equals(quantity.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The text as the user wrote it. EMF calls this to write an attribute. */
  @Override
  public String toString() {
    return text;
  }
}
