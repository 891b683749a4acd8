package org.ringarray.model.merge;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__INDEX;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ProfileText;
import org.ringarray.model.file.XmlNames;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.model.xml.XmlAttribute;
import org.ringarray.model.xml.XmlElement;

/**
 * An element, an attribute or a run of text, cut so that an element owns its whole lines.
 *
 * @param key names it among its siblings, and sorts as a new file lists them
 * @param listed whether siblings share the key, as rings do, so that their order matters
 * @param weight how much another value speaks against its owner being the same one
 * @param meaning the same for all spellings; for an element, that of all its content
 * @param head an element's "&lt;name", or all of any other node
 * @param tagSpace what stands between the last attribute and the end of the tag
 */
record Node(
    String key,
    boolean listed,
    int weight,
    String meaning,
    String before,
    String head,
    List<Node> attributes,
    String tagSpace,
    Body body,
    String after) {
  private static final Pattern REST_OF_LINE =
      Pattern.compile("(?:[ \\t]|<!--(?:(?!-->).)*+-->)*+(?:\\r\\n|\\r|\\n)", Pattern.DOTALL);
  static final Node ABSENT = leaf("", false, 0, "", "", "", "");

  /** What follows the attributes. Its end tag is empty if the element closes itself. */
  record Body(String opening, List<Node> children, String closing, String endTag) {
    static final Body NONE = new Body("", List.of(), "", "");
  }

  static Node root(XmlElement root, EClass type) {
    return element(root, type, "", false, root.before(), root.after());
  }

  private static Node leaf(
      String key,
      boolean listed,
      int weight,
      String meaning,
      String before,
      String text,
      String after) {
    return new Node(key, listed, weight, meaning, before, text, List.of(), "", Body.NONE, after);
  }

  /** The type is null for an element that the model does not know. */
  private static Node element(
      XmlElement xml, EClass type, String key, boolean listed, String before, String after) {
    List<Node> attributes = xml.attributes().stream().map(it -> attribute(it, type)).toList();
    List<String> fillers = new ArrayList<>();
    xml.children().forEach(child -> fillers.add(child.before()));
    fillers.add(xml.beforeEndTag());
    String opening = restOfLine(fillers.get(0));
    String rest = fillers.get(0).substring(opening.length());
    List<Node> children = new ArrayList<>();
    for (XmlElement child : xml.children()) {
      String next = fillers.get(children.size() + 1);
      String lineEnd = restOfLine(next);
      children.add(child(child, type, rest, child.after() + lineEnd));
      rest = next.substring(lineEnd.length());
    }
    String meaning =
        Stream.concat(attributes.stream(), children.stream())
            .sorted((a, b) -> a.key.compareTo(b.key))
            .map(it -> it.key + it.meaning.length() + ":" + it.meaning)
            .toList()
            .toString();
    String space = xml.tagEnd().replaceFirst("/?>$", "");
    Body body = new Body(opening, children, rest, xml.endTag());
    return new Node(
        key, listed, 1, meaning, before, "<" + xml.name(), attributes, space, body, after);
  }

  private static Node child(XmlElement xml, EClass owner, String before, String after) {
    if (xml.name().equals(XmlElement.TEXT)) {
      return leaf("~" + xml.name(), true, 1, xml.tagEnd(), before, xml.tagEnd(), after);
    }
    EReference place =
        owner == null ? null : XmlNames.childNamed(owner, xml.localName()).orElse(null);
    if (place == null) {
      return element(xml, null, "~" + xml.name(), true, before, after);
    }
    EClass type = place.getEReferenceType();
    String key =
        rank(XmlNames.childrenOf(owner).indexOf(place)) + (type == ELEMENT ? index(xml) : "");
    return element(xml, type, key, place.isMany() && type != ELEMENT, before, after);
  }

  private static String index(XmlElement element) {
    return element
        .valueOf(ELEMENT__INDEX.getName())
        .map(index -> String.format(Locale.ROOT, "%020.6f", Quantity.valueOf(index).number()))
        .orElse("");
  }

  private static Node attribute(XmlAttribute xml, EClass owner) {
    Field field = owner == null ? null : Field.named(owner, xml.name()).orElse(null);
    String text = xml.name() + xml.assignment() + xml.quote() + xml.raw() + xml.quote();
    if (field == null) {
      return leaf("@~" + xml.name(), false, 1, xml.value(), xml.before(), text, "");
    }
    String key = "@" + rank(Field.allOf(owner).indexOf(field));
    int weight = field.attribute().isRequired() ? 2 : 1;
    return leaf(key, false, weight, meaning(field, xml.value()), xml.before(), text, "");
  }

  /** A length in λ never equals one in metres, since a side may have changed the frequency. */
  private static String meaning(Field field, String text) {
    if (field.isList()) {
      return ProfileText.tidy(text);
    }
    if (field.parse(text) instanceof Quantity quantity
        && field.dimension().orElseThrow().problemWith(quantity).isEmpty()) {
      boolean relative = quantity.unit() == Unit.WAVELENGTH;
      double value =
          relative ? quantity.number() : field.dimension().orElseThrow().toBase(quantity);
      return String.format(Locale.ROOT, "%.13e %b", value + 0.0, relative && value != 0);
    }
    return Objects.toString(field.parse(text), text);
  }

  private static String rank(int position) {
    return String.format(Locale.ROOT, "%03d", position);
  }

  private static String restOfLine(String filler) {
    Matcher matcher = REST_OF_LINE.matcher(filler);
    return matcher.lookingAt() ? matcher.group() : "";
  }

  /** A filler's comments, whatever their spacing. */
  static String words(String filler) {
    return filler.replaceAll("\\s+", " ").strip();
  }

  /** Whether it differs in more than its spelling. */
  boolean isEditOf(Node old) {
    return !old.meaning.equals(meaning) || !old.comments().equals(comments());
  }

  boolean isElement() {
    return body != Body.NONE;
  }

  /** The words of all comments around and in it. */
  String comments() {
    StringBuilder all = new StringBuilder(before).append(body.opening);
    body.children.forEach(child -> all.append(' ').append(child.comments()).append(' '));
    return words(all + body.closing + after);
  }

  String text() {
    StringBuilder out = new StringBuilder(before).append(head);
    attributes.forEach(attribute -> out.append(attribute.text()));
    if (isElement()) {
      out.append(tagSpace).append(body.endTag.isEmpty() ? "/>" : ">").append(body.opening);
      body.children.forEach(child -> out.append(child.text()));
    }
    return out + body.closing + body.endTag + after;
  }
}
