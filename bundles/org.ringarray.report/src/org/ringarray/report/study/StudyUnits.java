package org.ringarray.report.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.quantity.Unit;

/**
 * The units in which a study's tables give lengths.
 *
 * @param sentence where a length stands alone: the first, with the second in brackets
 * @param list in a list of designs
 * @param rings in the table of rings, a column for each
 */
public record StudyUnits(List<Unit> sentence, Unit list, List<Unit> rings) {
  /** For the command line, whose columns scripts rely on. */
  public static final StudyUnits FIXED =
      new StudyUnits(
          List.of(Unit.MILLIMETRE, Unit.WAVELENGTH),
          Unit.WAVELENGTH,
          List.of(Unit.WAVELENGTH, Unit.MILLIMETRE));

  /** A design's own unit. */
  public static StudyUnits of(Unit own) {
    Unit other = own == Unit.WAVELENGTH ? Unit.MILLIMETRE : Unit.WAVELENGTH;
    return new StudyUnits(List.of(own, other), own, List.of(own));
  }

  /** With more digits than elsewhere: these are the lengths to build. */
  String inSentence(double wavelengths, Antenna antenna) {
    return trimmed(wavelengths, sentence.get(0), 0, antenna)
        + " ("
        + trimmed(wavelengths, sentence.get(1), 0, antenna)
        + ")";
  }

  String inTitle(double wavelengths, Antenna antenna) {
    return trimmed(wavelengths, list, 2, antenna);
  }

  Cell inList(double wavelengths, Antenna antenna) {
    return Cell.of(number(wavelengths, list, antenna), decimals(list) - 1);
  }

  /** Adds a length to the table of rings. */
  <T> void addColumns(
      TableColumns<T> table, String name, Antenna antenna, ToDoubleFunction<T> wavelengths) {
    for (Unit unit : rings) {
      table.number(
          heading(name, unit),
          decimals(unit),
          ring -> number(wavelengths.applyAsDouble(ring), unit, antenna));
    }
  }

  static String heading(String name, Unit unit) {
    return name + " (" + unit.displaySymbol() + ")";
  }

  private static String trimmed(double wavelengths, Unit unit, int fewerDecimals, Antenna antenna) {
    return Numbers.trimmed(
            number(wavelengths, unit, antenna), Math.max(0, decimals(unit) - fewerDecimals))
        + " "
        + unit.displaySymbol();
  }

  private static double number(double wavelengths, Unit unit, Antenna antenna) {
    return wavelengths / unit.wavelengths(antenna.frequencyHz());
  }

  /** To about a micrometre. */
  private static int decimals(Unit unit) {
    return unit == Unit.WAVELENGTH
        ? 4
        : (int) Math.max(1, Math.round(6 + StrictMath.log10(unit.toBase(1))));
  }
}
