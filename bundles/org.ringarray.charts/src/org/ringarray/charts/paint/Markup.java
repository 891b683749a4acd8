package org.ringarray.charts.paint;

import java.util.HexFormat;

/** Puts text and colours into HTML and SVG. */
public final class Markup {
  private Markup() {}

  /** Text that stays text, in an element or a quoted attribute. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        default -> escaped.appendCodePoint(isAllowedInXml(c) ? c : ' ');
      }
    }
    return escaped.toString();
  }

  private static boolean isAllowedInXml(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xfffe
        && c != 0xffff;
  }

  public static String color(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }
}
