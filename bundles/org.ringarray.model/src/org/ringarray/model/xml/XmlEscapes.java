package org.ringarray.model.xml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between an attribute's value and its spelling in XML. */
final class XmlEscapes {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,7})|#x(\\p{XDigit}{1,6}));");

  private XmlEscapes() {}

  static String escape(String value, char quote) {
    StringBuilder out = new StringBuilder();
    for (int c : value.codePoints().toArray()) {
      if (c == '&') {
        out.append("&amp;");
      } else if (c == '<') {
        out.append("&lt;");
      } else if (c == quote) {
        out.append(quote == '"' ? "&quot;" : "&apos;");
      } else if (!isXmlCharacter(c)) {
        out.append('\ufffd');
      } else if (c < ' ') {
        out.append("&#").append(c).append(';');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  /** The value, or null if an ampersand starts no reference. */
  static String unescape(String raw) {
    String text = raw.replace("\r\n", " ").replace('\r', ' ').replace('\n', ' ').replace('\t', ' ');
    if (text.indexOf('&') < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    Matcher reference = REFERENCE.matcher(text);
    int done = 0;
    for (int next = text.indexOf('&'); next >= 0; next = text.indexOf('&', done)) {
      if (!reference.region(next, text.length()).lookingAt()
          || !isXmlCharacter(character(reference))) {
        return null;
      }
      out.append(text, done, next).appendCodePoint(character(reference));
      done = reference.end();
    }
    return out.append(text, done, text.length()).toString();
  }

  private static int character(Matcher reference) {
    if (reference.group(1) == null) {
      return reference.group(2) != null
          ? Integer.parseInt(reference.group(2))
          : Integer.parseInt(reference.group(3), 16);
    }
    return switch (reference.group(1)) {
      case "lt" -> '<';
      case "gt" -> '>';
      case "amp" -> '&';
      case "quot" -> '"';
      default -> '\'';
    };
  }

  /** The production Char of XML 1.0. */
  static boolean isXmlCharacter(int c) {
    return c >= ' ' && c < 0xd800
        || c == '\t'
        || c == '\n'
        || c == '\r'
        || c >= 0xe000 && c <= 0xfffd
        || c >= 0x10000 && c <= Character.MAX_CODE_POINT;
  }
}
