package org.ringarray.model.file;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.field.Field;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Unit;

/** Derives the XML Schema from the Ecore model and the units. It accepts what the reader does. */
final class SchemaWriter {
  private static final String GAP = "[\\s\\p{Z}]*";
  private static final String NUMBER =
      "[\\-+−–]?" + GAP + "[.,]?\\d([\\d.,]|['’\\p{Z}]\\d)*([eE][\\-+−]?\\d+)?";
  private static final String HEAD =
      """
    <?xml version="1.0" encoding="UTF-8"?>
    <!-- Derived from antenna.ecore by SchemaWriter. Do not edit. -->
    <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="%1$s" targetNamespace="%1$s">
      <xs:element name="AntennaSystem" type="AntennaSystem"/>
      <xs:simpleType name="Blank"><xs:restriction base="xs:string"><xs:pattern value="\\s*"/></xs:restriction></xs:simpleType>
    """;

  private final StringBuilder out = new StringBuilder(HEAD.formatted(AntennaPackage.eNS_URI));

  private SchemaWriter() {}

  static String schema() {
    SchemaWriter writer = new SchemaWriter();
    for (EClassifier type : AntennaPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass part) {
        if (!part.isAbstract() && !Field.allOf(part).isEmpty()) {
          writer.part(part);
        }
      } else if (type instanceof EEnum choice) {
        writer.choice(choice);
      } else {
        writer.quantity(type.getName());
      }
    }
    return writer.out + "</xs:schema>\n";
  }

  /** Children may come in any order, and then XML Schema 1.0 cannot count them. */
  private void part(EClass type) {
    line(1, "<xs:complexType name=\"%s\">", type.getName());
    line(2, "%s", help(EcoreUtil.getDocumentation(type)));
    List<EReference> children = XmlNames.childrenOf(type);
    if (children.isEmpty()) {
      line(2, "<xs:simpleContent><xs:extension base=\"Blank\">");
    } else {
      line(
          2,
          "<xs:choice minOccurs=\"%d\" maxOccurs=\"unbounded\">",
          children.stream().anyMatch(EReference::isRequired) ? 1 : 0);
      for (EReference child : children) {
        line(
            3,
            "<xs:element name=\"%s\" type=\"%s\"/>",
            XmlNames.of(child),
            child.getEType().getName());
      }
      line(2, "</xs:choice>");
    }
    Field.allOf(type).forEach(this::attribute);
    line(2, "<xs:anyAttribute namespace=\"##other\" processContents=\"skip\"/>");
    if (children.isEmpty()) {
      line(2, "</xs:extension></xs:simpleContent>");
    }
    line(1, "</xs:complexType>");
  }

  private void attribute(Field field) {
    EClassifier type = field.attribute().getEType();
    String name = type.getEPackage() == AntennaPackage.eINSTANCE ? type.getName() : "xs:string";
    String literal = field.attribute().getDefaultValueLiteral();
    String optional = literal == null ? "" : " default=\"" + literal + '"';
    line(
        2,
        "<xs:attribute name=\"%s\" type=\"%s\"%s>",
        field.name(),
        name,
        field.attribute().isRequired() ? " use=\"required\"" : optional);
    line(3, "%s", help(field.help()));
    line(2, "</xs:attribute>");
  }

  /** Editors offer the enumeration; the pattern admits the other letter cases. */
  private void choice(EEnum type) {
    line(1, "<xs:simpleType name=\"%s\"><xs:union>", type.getName());
    line(2, "<xs:simpleType><xs:restriction base=\"xs:token\">");
    type.getELiterals().forEach(it -> line(3, "<xs:enumeration value=\"%s\"/>", it.getLiteral()));
    line(2, "</xs:restriction></xs:simpleType>");
    line(2, "<xs:simpleType><xs:restriction base=\"xs:token\">");
    type.getELiterals()
        .forEach(it -> line(3, "<xs:pattern value=\"%s\"/>", anyCase(it.getLiteral())));
    line(2, "</xs:restriction></xs:simpleType>");
    line(1, "</xs:union></xs:simpleType>");
  }

  private void quantity(String name) {
    Dimension dimension = Dimension.valueOf(name.toUpperCase(Locale.ROOT));
    String units =
        dimension.units().stream()
            .filter(unit -> unit != Unit.NONE)
            .flatMap(unit -> unit.spellings().stream())
            .map(SchemaWriter::anyCase)
            .distinct()
            .collect(Collectors.joining("|"));
    String unit =
        units.isEmpty() ? "" : "((" + units + ")" + GAP + (dimension.needsUnit() ? ")" : ")?");
    line(1, "<xs:simpleType name=\"%s\">", name);
    line(2, "%s", help("Give " + dimension.expectation() + "."));
    line(
        2,
        "<xs:restriction base=\"xs:string\"><xs:pattern value=\"%s\"/></xs:restriction>",
        GAP + NUMBER + GAP + unit);
    line(1, "</xs:simpleType>");
  }

  private static String anyCase(String word) {
    StringBuilder pattern = new StringBuilder();
    for (char letter : word.toCharArray()) {
      char upper = Character.toUpperCase(letter);
      char lower = Character.toLowerCase(upper);
      String cases = "" + lower + upper + (letter == lower || letter == upper ? "" : letter);
      pattern.append(upper != lower ? "[" + cases + "]" : letter == '^' ? "\\^" : letter);
    }
    return pattern.toString();
  }

  private static String help(String text) {
    return "<xs:annotation><xs:documentation>"
        + text.replace("&", "&amp;").replace("<", "&lt;")
        + "</xs:documentation></xs:annotation>";
  }

  private void line(int depth, String format, Object... values) {
    out.append("  ".repeat(depth)).append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
