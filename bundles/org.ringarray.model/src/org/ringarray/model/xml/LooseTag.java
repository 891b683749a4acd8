package org.ringarray.model.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A start tag in a text that need not be well-formed, such as one that is being typed.
 *
 * @param parent null at the top
 * @param start the offset of its "&lt;"
 * @param end the offset after its "&gt;", or after as much of it as there is
 * @param ordinal how many tags of its name stand before it in the parent
 */
public record LooseTag(
    LooseTag parent, String name, int ordinal, int start, int end, List<Attribute> attributes) {
  /** Far more than a design has, and few enough to follow by recursion. */
  private static final int DEEPEST = 50;

  private static final Pattern MARKUP =
      Pattern.compile("<!--.*?(?:-->|\\z)|<[?!][^<>]*+|<(/?)([\\w:.-]*+)", Pattern.DOTALL);
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "\\s*+([\\w:.-]++)(?:\\s*+=\\s*+(?:\"([^\"<]*+)\"|'([^'<]*+)'|[\"']([^\"'<>\\r\\n]*+))?)?");
  private static final Pattern END = Pattern.compile("\\s*+(/?)(>?)");

  /** An attribute, whose value lies between its quotes. Without one, those offsets are -1. */
  public record Attribute(String name, int start, int valueStart, int valueEnd) {
    /** Empty if it has none, or one with a stray ampersand. */
    public Optional<String> value(String text) {
      return valueStart < 0
          ? Optional.empty()
          : Optional.ofNullable(XmlEscapes.unescape(text.substring(valueStart, valueEnd)));
    }

    /** How another value is spelt between its quotes. */
    public String spell(String text, String value) {
      return XmlEscapes.escape(value, text.charAt(valueStart - 1));
    }

    public boolean nameHolds(int offset) {
      return start <= offset && offset <= start + name.length();
    }

    public boolean valueHolds(int offset) {
      return valueStart <= offset && offset <= valueEnd;
    }
  }

  /**
   * A text's tags, and what surrounds one offset in it.
   *
   * @param inside the start tag that the offset is in, or null
   * @param around the innermost element whose content holds the offset, or null
   * @param inert whether the offset is in a comment, a declaration or an end tag
   */
  public record Scan(List<LooseTag> tags, LooseTag inside, LooseTag around, boolean inert) {}

  private record Open(LooseTag tag, Map<String, Integer> children) {}

  public static Scan scan(String text, int offset) {
    List<LooseTag> tags = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>(List.of(new Open(null, new HashMap<>())));
    LooseTag inside = null;
    LooseTag around = null;
    boolean inert = false;
    Matcher markup = MARKUP.matcher(text);
    int end = 0;
    while (markup.find(end)) {
      end = markup.end();
      if ("".equals(markup.group(1))) {
        LooseTag tag = read(text, markup, open.peek());
        tags.add(tag);
        end = tag.end;
        boolean closed = text.charAt(end - 1) == '>';
        inside = tag.start < offset && offset < end + (closed ? 0 : 1) ? tag : inside;
        if (closed && text.charAt(end - 2) != '/' && open.size() < DEEPEST) {
          open.push(new Open(tag, new HashMap<>()));
        }
      } else {
        inert |= markup.start() < offset && offset < end + (text.charAt(end - 1) == '>' ? 0 : 1);
        if (open.size() > 1 && open.peek().tag.name.equals(markup.group(2))) {
          open.pop();
        }
      }
      around = end <= offset ? open.peek().tag : around;
    }
    return new Scan(tags, inside, around, inert);
  }

  private static LooseTag read(String text, Matcher markup, Open parent) {
    List<Attribute> attributes = new ArrayList<>();
    int end = markup.end();
    Matcher found = ATTRIBUTE.matcher(text);
    while (found.region(end, text.length()).lookingAt()) {
      int value = found.group(2) != null ? 2 : found.group(3) != null ? 3 : 4;
      attributes.add(
          new Attribute(found.group(1), found.start(1), found.start(value), found.end(value)));
      end = found.end();
    }
    Matcher close = END.matcher(text).region(end, text.length());
    end = close.lookingAt() ? close.end() : end;
    int ordinal = parent.children.merge(markup.group(2), 1, Integer::sum) - 1;
    return new LooseTag(parent.tag, markup.group(2), ordinal, markup.start(), end, attributes);
  }

  public boolean nameHolds(int offset) {
    return start < offset && offset <= start + 1 + name.length();
  }
}
