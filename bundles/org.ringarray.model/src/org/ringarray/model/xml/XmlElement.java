package org.ringarray.model.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An element with every character of its source, so that it can be written again unchanged.
 *
 * @param before the white space and comments that lead up to it; for the root, the whole prolog
 * @param name {@link #TEXT} for a run of text between elements, which is held in {@code tagEnd}
 * @param tagEnd what follows the last attribute, through "&gt;" or "/&gt;"
 * @param beforeEndTag the white space and comments after the last child
 * @param endTag empty if the element closes itself
 * @param after the comments on the rest of its last line; for the root, the rest of the file
 */
public record XmlElement(
    String before,
    String name,
    List<XmlAttribute> attributes,
    String tagEnd,
    List<XmlElement> children,
    String beforeEndTag,
    String endTag,
    String after) {
  public static final String TEXT = "#text";
  private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);

  /** An element that has not been in a file yet. */
  public static XmlElement empty(String before, String name) {
    return new XmlElement(before, name, List.of(), "/>", List.of(), "", "", "");
  }

  /** A run of text between elements. */
  public static XmlElement text(String before, String text) {
    return new XmlElement(before, TEXT, List.of(), text, List.of(), "", "", "");
  }

  public Optional<String> valueOf(String attribute) {
    return attributes.stream()
        .filter(it -> it.name().equals(attribute))
        .map(XmlAttribute::value)
        .findAny();
  }

  /** The name without its namespace prefix. */
  public String localName() {
    return name.substring(name.indexOf(':') + 1);
  }

  /** The comments before, in and after the element, with their delimiters. */
  public List<String> comments() {
    List<String> comments = new ArrayList<>();
    collect(before, comments);
    children.forEach(child -> comments.addAll(child.comments()));
    collect(beforeEndTag + after, comments);
    return comments;
  }

  private static void collect(String filler, List<String> comments) {
    for (Matcher matcher = COMMENT.matcher(filler); matcher.find(); ) {
      comments.add(matcher.group());
    }
  }

  /** Appends the source from the start tag to the end tag. */
  public void appendTo(StringBuilder out) {
    if (!name.equals(TEXT)) {
      out.append('<').append(name);
    }
    attributes.forEach(attribute -> attribute.appendTo(out));
    out.append(tagEnd);
    for (XmlElement child : children) {
      child.appendTo(out.append(child.before));
      out.append(child.after);
    }
    out.append(beforeEndTag).append(endTag);
  }
}
