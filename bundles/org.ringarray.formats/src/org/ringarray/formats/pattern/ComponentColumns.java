package org.ringarray.formats.pattern;

import java.util.Comparator;
import java.util.List;
import org.ringarray.engine.math.Decibels;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.table.TableRow;
import org.ringarray.formats.table.TextTable;

/**
 * The columns that give one component of the field: re and im, or a level with or without phase.
 */
final class ComponentColumns {
  private final Heading level;
  private final Heading phase;
  private final Heading real;
  private final Heading imaginary;
  private final boolean decibels;
  private final boolean power;
  private final boolean radians;
  private final double offsetDb;
  private final double factorDb;
  private final double levelPrefix;
  private final double realPrefix;
  private final double imaginaryPrefix;

  /**
   * Picks among the headings of one component.
   *
   * @param total CST names the quantity only in the total's heading; null if there is none
   */
  ComponentColumns(List<Heading> headings, ComponentColumns total, TextTable table)
      throws InputException {
    level = pick(headings, Heading.Role.LEVEL, table);
    phase = pick(headings, Heading.Role.PHASE, table);
    real = pick(headings, Heading.Role.REAL, table);
    imaginary = pick(headings, Heading.Role.IMAGINARY, table);
    if (phase != null && !phase.hasKnownUnit()) {
      throw table.headerFault(
          "the unit of "
              + table.nameOf(phase.column())
              + " is not known; give it in [deg] or [rad]");
    }
    decibels =
        level != null
            && (level.inDecibels() || !level.saysLinear() && negativesShowDecibels(table));
    boolean inherits =
        level != null && level.key().startsWith("abs") && total != null && total.power;
    power = level != null && (level.isPower() || inherits);
    if (level != null && !decibels && !power && !level.isField()) {
      throw table.columnFault(
          level.column(),
          "may be a field or a power; name it Amplitude [linear] or Power [linear]");
    }
    // Cached, since parsing the heading for every row would be slow.
    offsetDb = level == null ? 0 : level.decibels(0);
    factorDb = level == null ? 1 : level.decibels(1) - offsetDb;
    radians = phase != null && phase.inRadians();
    levelPrefix = level == null ? 1 : level.prefix();
    realPrefix = real == null ? 1 : real.prefix();
    imaginaryPrefix = imaginary == null ? 1 : imaginary.prefix();
  }

  private boolean negativesShowDecibels(TextTable table) throws InputException {
    for (TableRow row : table.preview()) {
      if (row.text(level.column()).matches("(?i)[-\u2212].*\\d.*|.*dbi?")) {
        return true;
      }
    }
    if (level.isHfssGain()) {
      return false;
    }
    throw table.columnFault(
        level.column(), "may be linear or in dB; add [dB] or [linear] to its name");
  }

  /**
   * Of several levels, the one nearest to realised gain. A tie is refused unless their units
   * differ.
   */
  private static Heading pick(List<Heading> headings, Heading.Role role, TextTable table)
      throws InputException {
    Comparator<Heading> preference =
        Comparator.comparingInt(Heading::gainRank)
            .thenComparing(Heading::inDecibels)
            .thenComparing(Heading::inRadians);
    List<Heading> ranked =
        headings.stream().filter(h -> h.role() == role).sorted(preference.reversed()).toList();
    if (ranked.size() > 1 && preference.compare(ranked.get(0), ranked.get(1)) == 0) {
      throw table.headerFault(
          "the pattern may be in the column "
              + Excerpts.quote(ranked.get(0).text())
              + " or in "
              + Excerpts.quote(ranked.get(1).text())
              + "; remove one, or name their cuts as in Phi=90");
    }
    return ranked.isEmpty() ? null : ranked.get(0);
  }

  /** Says how the level is read, if its unit does not. */
  void warnOfUnknownUnit(PatternContent content) {
    if (level != null && !level.hasKnownUnit()) {
      String linear = power ? "a power" : "a field";
      content.warn(
          "the unit of the column "
              + Excerpts.quote(level.text())
              + " is not known, so it is read as "
              + (decibels ? (isGain() ? "dBi" : "dB") : linear)
              + "; give it in [dBi], [dBd], [dB], [linear], [V/m] or [W/m2]");
    }
  }

  boolean exists() {
    return level != null || isCartesian();
  }

  boolean hasPhase() {
    return level != null && phase != null || isCartesian();
  }

  boolean isGain() {
    return !isCartesian() && hasGainLevel();
  }

  boolean hasGainLevel() {
    return level != null && level.gainRank() > 0;
  }

  private boolean isCartesian() {
    return real != null && imaginary != null;
  }

  /** Whether a row has nothing for this component, as where cuts have different steps. */
  boolean isBlank(TableRow row) {
    return row.text((isCartesian() ? real : level).column()).isEmpty();
  }

  /** Re and im; zero if the component does not exist. */
  double[] field(TableRow row) throws InputException {
    if (isCartesian()) {
      return new double[] {
        row.number(real.column()) * realPrefix, row.number(imaginary.column()) * imaginaryPrefix
      };
    }
    double magnitude = level == null ? 0 : magnitude(row);
    double angle = hasPhase() ? Math.toRadians(row.degrees(phase.column(), radians)) : 0;
    return new double[] {magnitude * StrictMath.cos(angle), magnitude * StrictMath.sin(angle)};
  }

  double magnitude(TableRow row) throws InputException {
    if (decibels) {
      return Decibels.toField(factorDb * row.decibels(level.column()) + offsetDb);
    }
    double value = row.number(level.column());
    if (value < 0) {
      throw row.fault(
          level.column(),
          "a linear level cannot be negative; if it is in dB, add [dB] to the name");
    }
    return power ? Math.sqrt(value * levelPrefix) : value * levelPrefix;
  }
}
