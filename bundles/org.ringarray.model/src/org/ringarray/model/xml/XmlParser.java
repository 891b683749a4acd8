package org.ringarray.model.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.LineIndex;

/**
 * Reads XML without a DTD and keeps every character. The JDK's parsers drop the spacing and quotes
 * inside tags, give no position for an attribute, and word their errors for programmers.
 */
public final class XmlParser {
  private static final int MOST_ELEMENTS = 50_000;
  private static final int MOST_ATTRIBUTES = 200_000;
  private static final int MOST_ATTRIBUTES_IN_A_TAG = 100;
  private static final int DEEPEST = 20;

  private final String text;
  private int position;
  private int elementCount;
  private int attributeCount;

  private XmlParser(String text) {
    this.text = text;
  }

  /** Returns the root element. */
  public static XmlElement parse(String text) throws InputException {
    return new XmlParser(text).document();
  }

  private XmlElement document() throws InputException {
    checkCharacters();
    String prolog = filler();
    if (atEnd()) {
      throw new InputException(
          1,
          (text.isBlank() ? "the file is empty" : "the file holds no design, only a header")
              + "; restore it, or start from an example");
    }
    if (!at("<")) {
      throw fault("this is not a design: expected XML but found " + upcoming());
    }
    XmlElement root = element(prolog, 0);
    if (!atEnd()) {
      throw fault("unexpected " + upcoming() + " after the end of the design; remove it");
    }
    return root;
  }

  private void checkCharacters() throws InputException {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean lineStart = i == 0 || text.charAt(i - 1) == '\n' || text.charAt(i - 1) == '\r';
      if (lineStart && (text.startsWith("<<<<<<<", i) || text.startsWith(">>>>>>> ", i))) {
        throw fault(
            i, "the file has Git conflict markers; keep one version and remove the markers");
      }
      if (!XmlEscapes.isXmlCharacter(c)) {
        String code = String.format(Locale.ROOT, "U+%04X", c);
        throw fault(i, "the character " + code + " is not text; the file is damaged or no design");
      }
    }
  }

  private XmlElement element(String before, int depth) throws InputException {
    int start = position++;
    if (depth > DEEPEST) {
      throw fault("elements are nested deeper than the limit of " + DEEPEST + "; is a / missing?");
    }
    String name = name("an element name after <");
    List<XmlAttribute> attributes = attributes(name);
    int tagEndStart = position;
    skipSpace();
    boolean closed = at("/>");
    position += closed ? 2 : 1;
    String tagEnd = since(tagEndStart);
    List<XmlElement> children = new ArrayList<>();
    String filler = closed ? "" : filler();
    while (!closed && !at("</")) {
      if (atEnd()) {
        throw truncated("before </" + Excerpts.shorten(name) + ">");
      }
      if (++elementCount > MOST_ELEMENTS) {
        throw fault("the file has more than the limit of " + MOST_ELEMENTS + " XML elements");
      }
      children.add(at("<") && !at("<![CDATA[") ? element(filler, depth + 1) : looseText(filler));
      filler = filler();
    }
    String endTag = closed ? "" : endTag(name, start);
    String after = depth == 0 ? filler() : commentsOnThisLine();
    return new XmlElement(
        before, name, attributes, tagEnd, List.copyOf(children), filler, endTag, after);
  }

  private XmlElement looseText(String before) throws InputException {
    int start = position;
    if (at("<![CDATA[")) {
      skipPast("]]>", "a CDATA section");
    } else {
      int next = text.indexOf('<', position);
      position = next < 0 ? text.length() : next;
      while (isSpace(text.charAt(position - 1))) {
        position--;
      }
    }
    return XmlElement.text(before, since(start));
  }

  private String endTag(String opened, int openedAt) throws InputException {
    int start = position;
    position += 2;
    String name = name("an element name after </");
    skipSpace();
    if (atEnd()) {
      throw truncated("inside an end tag");
    }
    if (!name.equals(opened)) {
      String tag = Excerpts.shorten(opened);
      String found = "</" + Excerpts.shorten(name) + "> on line " + LineIndex.lineAt(text, start);
      throw fault(
          openedAt,
          "<" + tag + "> is not closed before " + found + "; end it with /> or </" + tag + ">");
    }
    expect(">", "> to end the tag");
    return since(start);
  }

  /** Stops before the white space that leads up to the end of the tag. */
  private List<XmlAttribute> attributes(String owner) throws InputException {
    List<XmlAttribute> attributes = new ArrayList<>();
    while (true) {
      int start = position;
      skipSpace();
      if (at(">") || at("/>")) {
        position = start;
        return List.copyOf(attributes);
      }
      if (at("<")) {
        throw fault(start, "the tag <" + Excerpts.shorten(owner) + " has no end; add /> or >");
      }
      int nameStart = position;
      XmlAttribute attribute = attribute(since(start));
      if (attributes.stream().anyMatch(other -> other.name().equals(attribute.name()))) {
        throw fault(nameStart, Excerpts.shorten(attribute.name()) + " is given twice; remove one");
      }
      attributes.add(attribute);
      if (attributes.size() > MOST_ATTRIBUTES_IN_A_TAG || ++attributeCount > MOST_ATTRIBUTES) {
        throw fault(
            "there are more attributes than the limit of "
                + (MOST_ATTRIBUTES_IN_A_TAG + " in a tag or " + MOST_ATTRIBUTES + " in a file"));
      }
    }
  }

  private XmlAttribute attribute(String before) throws InputException {
    String name = name("an attribute, /> or >");
    String shown = Excerpts.shorten(name);
    if (before.isEmpty()) {
      throw fault("a space or a closing quote is missing before " + shown);
    }
    int assignmentStart = position;
    skipSpace();
    expect("=", "= after " + shown);
    skipSpace();
    String assignment = since(assignmentStart);
    String quote = at("'") ? "'" : "\"";
    expect(quote, "the value of " + shown + " in straight quotes (\")");
    int start = position;
    while (!at(quote)) {
      if (atEnd()) {
        throw truncated("inside the value of " + shown);
      }
      if (at("<")) {
        throw fault(
            start, shown + " lacks its closing quote, or has a < that must be written &lt;");
      }
      position++;
    }
    String raw = since(start);
    position++;
    String value = XmlEscapes.unescape(raw);
    if (value == null) {
      throw fault(start, shown + " has an & that must be written &amp;");
    }
    return new XmlAttribute(before, name, assignment, quote.charAt(0), raw, value);
  }

  /** Reads white space, comments and processing instructions. */
  private String filler() throws InputException {
    int start = position;
    for (skipSpace(); at("<!--") || at("<?"); skipSpace()) {
      if (at("<?")) {
        skipPast("?>", "a <? header");
      } else {
        skipComment();
      }
    }
    if (text.regionMatches(true, position, "<!DOCTYPE", 0, "<!DOCTYPE".length())) {
      throw fault("a DOCTYPE is not allowed in a design; remove it");
    }
    return since(start);
  }

  private String commentsOnThisLine() throws InputException {
    int start = position;
    int end = position;
    while (at(" ") || at("\t") || at("<!--")) {
      if (at("<!--")) {
        skipComment();
        end = position;
      } else {
        position++;
      }
    }
    position = end;
    return since(start);
  }

  private void skipComment() throws InputException {
    position += "<!--".length();
    skipPast("-->", "a comment");
  }

  private void skipPast(String end, String what) throws InputException {
    int found = text.indexOf(end, position);
    if (found < 0) {
      throw fault(what + " starts here and has no " + end + "; add it, or the file is truncated");
    }
    position = found + end.length();
  }

  private String name(String expected) throws InputException {
    int start = position;
    if (atEnd() || !Character.isLetter(text.charAt(position)) && !at("_")) {
      throw unexpected(expected);
    }
    while (!atEnd()
        && (Character.isLetterOrDigit(text.charAt(position))
            || "_:.-".indexOf(text.charAt(position)) >= 0)) {
      position++;
    }
    return since(start);
  }

  private void expect(String token, String expected) throws InputException {
    if (!at(token)) {
      throw unexpected(expected);
    }
    position += token.length();
  }

  private InputException unexpected(String expected) {
    return text.indexOf('>', position) < 0
        ? truncated("inside a tag")
        : fault("expected " + expected + " but found " + upcoming());
  }

  private InputException truncated(String where) {
    return fault(
        text.stripTrailing().length(),
        "the file is truncated: it ends " + where + "; restore or complete it");
  }

  private InputException fault(String reason) {
    return fault(position, reason);
  }

  private InputException fault(int offset, String reason) {
    return new InputException(LineIndex.lineAt(text, offset), reason);
  }

  private String upcoming() {
    String next = text.substring(position, Math.min(position + 20, text.length()));
    return Excerpts.quote(next.lines().findFirst().orElse(""));
  }

  private void skipSpace() {
    while (!atEnd() && isSpace(text.charAt(position))) {
      position++;
    }
  }

  /** More than XML allows: odd and invisible spaces come with text that is pasted. */
  static boolean isSpace(char c) {
    return c <= ' '
        || c == '\u0085'
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }

  private String since(int start) {
    return start == position ? "" : text.substring(start, position);
  }

  private boolean at(String token) {
    return text.startsWith(token, position);
  }

  private boolean atEnd() {
    return position >= text.length();
  }
}
