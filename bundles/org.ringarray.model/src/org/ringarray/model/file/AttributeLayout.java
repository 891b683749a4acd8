package org.ringarray.model.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Enumerator;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.field.Field;
import org.ringarray.model.xml.XmlAttribute;
import org.ringarray.model.xml.XmlElement;

/** Fits an object's present values into the tag that the user wrote. */
final class AttributeLayout {
  private AttributeLayout() {}

  static List<XmlAttribute> of(Part part, XmlElement source) {
    List<XmlAttribute> written = source.attributes();
    Map<String, String> values = values(part, source);
    Map<String, String> added = new LinkedHashMap<>(values);
    written.forEach(attribute -> added.remove(attribute.name()));
    List<XmlAttribute> attributes = new ArrayList<>();
    for (XmlAttribute attribute : written) {
      if (attribute.isDeclaration()) {
        attributes.add(attribute);
      } else if (values.containsKey(attribute.name())) {
        attributes.add(attribute.with(attribute.name(), values.get(attribute.name())));
      } else if (!added.isEmpty()) {
        // A corrected name takes the place of the misspelt one.
        String name = added.keySet().iterator().next();
        attributes.add(attribute.with(name, added.remove(name)));
      }
    }
    boolean onePerLine = !attributes.isEmpty() && startsLine(attributes.get(attributes.size() - 1));
    for (Map.Entry<String, String> entry : added.entrySet()) {
      int last = attributes.size() - 1;
      if (onePerLine) {
        // Before the last line, which holds the end of the tag and so stays as it is.
        attributes.add(last, attributes.get(last).with(entry.getKey(), entry.getValue()));
      } else {
        attributes.add(XmlAttribute.of(" ", entry.getKey(), entry.getValue()));
      }
    }
    return attributes;
  }

  private static boolean startsLine(XmlAttribute attribute) {
    return attribute.before().contains("\n");
  }

  private static Map<String, String> values(Part part, XmlElement source) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Field field : Field.allOf(part.eClass())) {
      if (field.isGiven(part)) {
        values.put(field.name(), spelling(part, field, source));
      }
    }
    for (Stray stray : part.getStrays()) {
      if (stray.getValue() != null) {
        values.putIfAbsent(stray.getName(), stray.getValue());
      }
    }
    return values;
  }

  /** Other values keep their own text, but a choice forgets its letter case and its spaces. */
  private static String spelling(Part part, Field field, XmlElement source) {
    return source
        .valueOf(field.name())
        .filter(
            written ->
                part.eGet(field.attribute()) instanceof Enumerator choice
                    && field.parse(written) == choice)
        .orElse(field.text(part));
  }
}
