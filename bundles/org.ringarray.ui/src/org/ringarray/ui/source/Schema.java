package org.ringarray.ui.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.field.Field;
import org.ringarray.model.file.XmlNames;
import org.ringarray.model.xml.LooseTag;

/** What the Ecore model says of the tags and attributes in a text. */
final class Schema {
  private Schema() {}

  static Optional<EClass> typeOf(LooseTag tag) {
    if (tag != null
        && tag.parent() == null
        && tag.name().endsWith(AntennaPackage.Literals.ANTENNA_SYSTEM.getName())) {
      return Optional.of(AntennaPackage.Literals.ANTENNA_SYSTEM);
    }
    return containmentOf(tag).map(EReference::getEReferenceType);
  }

  static Optional<Field> fieldOf(LooseTag tag, LooseTag.Attribute attribute) {
    return typeOf(tag).flatMap(type -> Field.named(type, attribute.name()));
  }

  /** The path of the tag's object, or of the nearest one around it that the model knows. */
  static String pathOf(LooseTag tag) {
    if (tag == null) {
      return "";
    }
    String parent = pathOf(tag.parent());
    return containmentOf(tag)
        .map(
            it ->
                (parent.isEmpty() ? "@" : parent + "/@")
                    + it.getName()
                    + (it.isMany() ? "." + tag.ordinal() : ""))
        .orElse(parent);
  }

  private static Optional<EReference> containmentOf(LooseTag tag) {
    if (tag == null || tag.parent() == null) {
      return Optional.empty();
    }
    return typeOf(tag.parent()).stream()
        .flatMap(type -> XmlNames.childrenOf(type).stream())
        .filter(child -> XmlNames.of(child).equals(tag.name()))
        .findAny();
  }

  static String help(EClass type) {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(type), type.getName());
  }

  static String help(Field field) {
    List<String> lines = new ArrayList<>(List.of(field.label() + ": " + field.help()));
    field.dimension().ifPresent(it -> lines.add("Give " + it.expectation() + "."));
    if (!field.choices().isEmpty()) {
      lines.add("One of: " + String.join(", ", field.choices()) + ".");
    }
    if (field.attribute().isRequired()) {
      lines.add("Required.");
    } else if (!field.absent().isEmpty()) {
      lines.add("If left out: " + field.absent() + ".");
    }
    return String.join("\n", lines);
  }
}
