package org.ringarray.formats.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;

/** The numbered entities of an ISO 10303-21 file, and how values are written there. */
final class StepData {
  /** A thousand times finer than the uncertainty that the file states. */
  private static final int DECIMALS = 10;

  /** The standard limits a string to 32,769 bytes, and a character can take sixteen. */
  private static final int LONGEST_TEXT = 2000;

  private final StringBuilder lines = new StringBuilder();
  private int count;

  /**
   * Adds an entity with a value for each %s, and returns the reference to it. A double is written
   * as a real, a boolean as a logical and a collection as a list.
   */
  String add(String entity, Object... values) {
    String reference = "#" + ++count;
    Object[] written = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      written[i] = value(values[i]);
    }
    lines.append(reference + "=" + String.format(Locale.ROOT, entity, written) + ";\n");
    return reference;
  }

  private static String value(Object value) {
    if (value instanceof Double real) {
      String digits =
          BigDecimal.valueOf(real)
              .setScale(DECIMALS, RoundingMode.HALF_EVEN)
              .stripTrailingZeros()
              .toPlainString();
      return digits.contains(".") ? digits : digits + ".";
    }
    if (value instanceof Boolean logical) {
      return logical ? ".T." : ".F.";
    }
    if (value instanceof Collection<?> list) {
      String separator = list.size() > 8 ? ",\n" : ",";
      return list.stream().map(StepData::value).collect(Collectors.joining(separator, "(", ")"));
    }
    return value.toString();
  }

  /** In quotes, and in printable ASCII. */
  static String text(String text) {
    var out = new StringBuilder("'");
    HexFormat hex = HexFormat.of().withUpperCase();
    for (int c : text.codePoints().limit(LONGEST_TEXT).toArray()) {
      if (c == '\'' || c == '\\') {
        out.append((char) c).append((char) c);
      } else if (c >= ' ' && c <= '~') {
        out.append((char) c);
      } else if (Character.isBmpCodePoint(c)) {
        out.append("\\X2\\" + hex.toHexDigits((char) c) + "\\X0\\");
      } else {
        out.append("\\X4\\" + hex.toHexDigits(c) + "\\X0\\");
      }
    }
    return out.append('\'').toString();
  }

  String point(double x, double y, double z) {
    return add("CARTESIAN_POINT('',(%s,%s,%s))", x, y, z);
  }

  String direction(double x, double y, double z) {
    return add("DIRECTION('',(%s,%s,%s))", x, y, z);
  }

  @Override
  public String toString() {
    return lines.toString();
  }
}
