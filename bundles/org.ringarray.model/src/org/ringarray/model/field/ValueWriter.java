package org.ringarray.model.field;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;

/** Stores computed numbers as the shortest text that reads back as the same design. */
public record ValueWriter(double frequencyHz, Unit lengthUnit) {
  /** For values that are no lengths. */
  public static final ValueWriter PLAIN = new ValueWriter(Double.NaN, Unit.WAVELENGTH);

  /** Far inside the slack that keeps touching apertures legal. */
  private static final double TOLERANCE = 1e-12;

  private static final int TIDY_DIGITS = 9;
  private static final int EXACT_DIGITS = 14;

  public static boolean same(double a, double b) {
    return Math.abs(a - b) <= TOLERANCE * Math.abs(b);
  }

  public boolean holds(EObject owner, EAttribute attribute, double value) {
    return same(Values.find(owner, attribute, frequencyHz).orElse(Double.NaN), value);
  }

  /** The value is in the base unit, a length in wavelengths. A default is left out. */
  public void set(EObject owner, EAttribute attribute, double value) {
    if (holds(owner, attribute, value)) {
      return;
    }
    Field field = Field.of(attribute);
    if (field.fallback() != null && field.fallback().number() == value) {
      owner.eUnset(attribute);
      return;
    }
    Dimension dimension = field.dimension().orElseThrow();
    Quantity old = field.quantity(owner);
    boolean keepUnit = old != null && dimension.problemWith(old).isEmpty();
    List<Unit> units = new ArrayList<>(keepUnit ? List.of(old.unit()) : List.of());
    units.addAll(usualUnits(dimension));
    if (value == 0 && dimension == Dimension.TAPER) {
      // No level stands for no field.
      units.removeIf(Unit.DECIBEL::equals);
    }
    // A length that is round in wavelengths is not round in millimetres.
    Unit unit =
        units.stream()
            .filter(u -> isTidy(numberIn(u, dimension, value)))
            .findFirst()
            .orElse(units.get(0));
    double rounded = rounded(numberIn(unit, dimension, value));
    owner.eSet(
        attribute,
        keepUnit && unit == old.unit() ? old.withNumber(rounded) : Quantity.of(rounded, unit));
  }

  /** A list of lengths, in wavelengths. */
  public void set(EObject owner, EAttribute attribute, List<Double> lengths) {
    Field field = Field.of(attribute);
    boolean usable = field.isGiven(owner) && Values.problem(owner, field).isEmpty();
    List<Double> old = usable ? ProfileText.wavelengths(field.text(owner), frequencyHz) : List.of();
    if (old.size() == lengths.size()
        && IntStream.range(0, old.size()).allMatch(i -> same(old.get(i), lengths.get(i)))) {
      return;
    }
    Unit kept = usable ? ProfileText.unitOf(field.text(owner)) : lengthUnit;
    Unit unit =
        Stream.of(kept, Unit.WAVELENGTH, Unit.MILLIMETRE)
            .filter(u -> lengths.stream().allMatch(it -> isTidy(numberIn(u, Dimension.LENGTH, it))))
            .findFirst()
            .orElse(kept);
    field.set(
        owner,
        ProfileText.of(
            lengths.stream().map(it -> rounded(numberIn(unit, Dimension.LENGTH, it))).toList(),
            unit));
  }

  private static double rounded(double number) {
    return Rounding.significant(number, isTidy(number) ? TIDY_DIGITS : EXACT_DIGITS);
  }

  private List<Unit> usualUnits(Dimension dimension) {
    return switch (dimension) {
      case LENGTH -> List.of(lengthUnit, Unit.WAVELENGTH, Unit.MILLIMETRE, Unit.INCH);
      case FREQUENCY -> List.of(Unit.GIGAHERTZ);
      case TAPER -> List.of(Unit.NONE, Unit.DECIBEL);
      default -> List.of(Unit.NONE);
    };
  }

  private double numberIn(Unit unit, Dimension dimension, double value) {
    return dimension == Dimension.LENGTH
        ? value / unit.wavelengths(frequencyHz)
        : dimension.fromBase(value, unit);
  }

  private static boolean isTidy(double number) {
    return same(Rounding.significant(number, TIDY_DIGITS), number);
  }

  /** A length as a drawing gives it: to about 0.01 λ, and below 1 λ ten times as fine. */
  public Quantity drawn(double wavelengths, RoundingMode mode) {
    double unit = lengthUnit.wavelengths(frequencyHz);
    double step = Math.abs(wavelengths) < 1 ? 0.001 : 0.01;
    return Quantity.of(Rounding.toAbout(wavelengths / unit, step / unit, mode), lengthUnit);
  }
}
