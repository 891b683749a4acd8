package org.ringarray.formats.table;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringarray.formats.io.InputException;

/**
 * A column of lengths, whose unit is in its heading or in its cells.
 *
 * @param unit as it is spelt, in lower case
 */
record LengthColumn(int index, String unit) {
  static final String RADIUS = "radius|rho|ρ|r";
  static final String HEIGHT = "height|z";

  private static final double LARGEST = 1e12;

  /** Millimetres in each unit. */
  private static final Map<String, Double> UNITS =
      Map.of(
          "mm|millimet(re|er)s?",
          1.0,
          "cm|centimet(re|er)s?",
          10.0,
          "m|met(re|er)s?",
          1000.0,
          "[uµμ]m|microns?|micromet(re|er)s?",
          0.001,
          "in|inch(es)?",
          25.4,
          "mils?|thou",
          0.0254);

  static boolean isNamed(String heading, String names) {
    return unitIn(heading, names).isPresent();
  }

  static boolean isUnit(String spelling) {
    return sizeOf(spelling).isPresent();
  }

  /**
   * What follows the name: up to two words, since a row of units may repeat or contradict the
   * heading's. Empty for the heading of another column.
   */
  private static Optional<String> unitIn(String heading, String names) {
    String words =
        heading
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^\\p{L}\\d]+", " ")
            .strip()
            .replaceFirst("( \\S+)\\1$", "$1");
    Matcher apart =
        Pattern.compile("(?:" + names + ")(?: in(?= ))?(?: (\\S+(?: \\S+)?))?").matcher(words);
    if (apart.matches()) {
      return Optional.of(Objects.requireNonNullElse(apart.group(1), ""));
    }
    String joined = words.replaceFirst("^(" + names + ")", "");
    return Optional.of(joined).filter(rest -> !rest.equals(words) && isUnit(rest));
  }

  private static Optional<Double> sizeOf(String spelling) {
    return UNITS.entrySet().stream()
        .filter(it -> spelling.matches(it.getKey()))
        .map(Map.Entry::getValue)
        .findAny();
  }

  static LengthColumn find(TextTable table, String names, String usual) throws InputException {
    int index =
        table
            .onlyColumn(i -> isNamed(table.header().get(i), names))
            .orElseThrow(
                () ->
                    table.headerFault(
                        "no column is named " + usual + "; name the columns part, r_mm and z_mm"));
    String unit =
        unitIn(table.header().get(index), names)
            .filter(it -> !it.isEmpty())
            .or(() -> table.preview().stream().map(row -> row.unit(index)).findFirst())
            .orElse("");
    if (!isUnit(unit)) {
      throw table.columnFault(
          index,
          "has no unit of a fixed length; name it "
              + usual
              + ", or likewise with um, cm, m, in or mil");
    }
    return new LengthColumn(index, unit);
  }

  /** In millimetres. */
  double length(TableRow row) throws InputException {
    double length = row.number(index, unit) * sizeOf(unit).orElseThrow();
    if (!(Math.abs(length) < LARGEST)) {
      throw row.fault(index, "the length is beyond any antenna's; correct it");
    }
    return length + 0.0;
  }
}
