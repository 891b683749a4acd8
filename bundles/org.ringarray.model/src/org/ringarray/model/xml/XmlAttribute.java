package org.ringarray.model.xml;

/**
 * An attribute with every character of its source.
 *
 * @param before the white space before its name
 * @param assignment the equals sign with any white space around it
 * @param raw the value as it stands between the quotes
 * @param value the value with its references resolved
 */
public record XmlAttribute(
    String before, String name, String assignment, char quote, String raw, String value) {

  public static XmlAttribute of(String before, String name, String value) {
    return new XmlAttribute(before, name, "=", '"', XmlEscapes.escape(value, '"'), value);
  }

  /** An attribute in the same place and style. An unchanged value keeps its spelling. */
  public XmlAttribute with(String otherName, String otherValue) {
    String spelling = otherValue.equals(value) ? raw : XmlEscapes.escape(otherValue, quote);
    return new XmlAttribute(before, otherName, assignment, quote, spelling, otherValue);
  }

  /** Whether it belongs to XML or XMI itself, and says nothing about the content. */
  public boolean isDeclaration() {
    return name.equals("xmlns")
        || name.startsWith("xmlns:")
        || name.startsWith("xml:")
        || name.startsWith("xmi:")
        || name.startsWith("xsi:");
  }

  public void appendTo(StringBuilder out) {
    out.append(before).append(name).append(assignment).append(quote).append(raw).append(quote);
  }
}
