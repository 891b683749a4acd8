package org.ringarray.model.file;

import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.LineIndex;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.field.Field;
import org.ringarray.model.xml.XmlAttribute;
import org.ringarray.model.xml.XmlElement;
import org.ringarray.model.xml.XmlParser;

/** Builds the model from a design's text. What it does not know becomes a {@link Stray}. */
final class DesignReader {
  private static final String ANY_VERSION = "urn:ringarray:antenna:";

  private DesignReader() {}

  static AntennaSystem read(String text) throws InputException {
    XmlElement root = XmlParser.parse(text);
    checkFormat(root, LineIndex.lineAt(text, root.before().length()));
    AntennaSystem system = AntennaFactory.eINSTANCE.createAntennaSystem();
    fill(system, root);
    return system;
  }

  private static void checkFormat(XmlElement root, int line) throws InputException {
    int colon = root.name().indexOf(':');
    String declaration = colon < 0 ? "xmlns" : "xmlns:" + root.name().substring(0, colon);
    String namespace = root.valueOf(declaration).orElse("").strip();
    String version =
        namespace.startsWith(ANY_VERSION) ? namespace.substring(ANY_VERSION.length()) : "";
    if (!version.equals("1") && version.matches("[1-9][\\d.]{0,9}")) {
      throw new InputException(
          line,
          "the design is in the newer format version "
              + version
              + ", and this program reads version 1; update Ring Array Designer");
    }
    if (!root.localName().equals(XmlNames.ROOT)) {
      String found = Excerpts.shorten(root.name());
      throw new InputException(
          line,
          "this is not a design: it starts with <" + found + ">, not <antenna:AntennaSystem>");
    }
    if (!namespace.equals(AntennaPackage.eNS_URI)) {
      String cause =
          namespace.isEmpty()
              ? "the format is not declared"
              : "the namespace " + Excerpts.quote(namespace) + " is not that of a design";
      String remedy = Excerpts.shorten(declaration) + "=\"" + AntennaPackage.eNS_URI + '"';
      throw new InputException(line, cause + "; write " + remedy);
    }
  }

  private static void fill(Part part, XmlElement source) {

    for (XmlAttribute attribute : source.attributes()) {
      Optional<Field> field = Field.named(part.eClass(), attribute.name());
      if (field.isPresent()) {
        field.get().set(part, attribute.value());
      } else if (!attribute.isDeclaration()) {
        addStray(part, attribute.name()).setValue(attribute.value());
      }
    }
    for (XmlElement child : source.children()) {
      EReference containment = freeContainment(part, child.localName());
      if (containment == null) {
        Stray stray = addStray(part, child.name());
        StringBuilder markup = new StringBuilder();
        child.appendTo(markup);
        stray.setMarkup(markup.toString());
        Source.set(stray, child);
        continue;
      }
      Part created = (Part) EcoreUtil.create(containment.getEReferenceType());
      fill(created, child);
      if (containment.isMany()) {
        append(part.eGet(containment), created);
      } else {
        part.eSet(containment, created);
      }
    }
    Source.set(part, source);
  }

  private static EReference freeContainment(Part part, String name) {
    return XmlNames.childNamed(part.eClass(), name)
        .filter(containment -> containment.isMany() || !part.eIsSet(containment))
        .orElse(null);
  }

  private static Stray addStray(Part owner, String name) {
    Stray stray = AntennaFactory.eINSTANCE.createStray();
    stray.setName(name);
    append(owner.getStrays(), stray);
    return stray;
  }

  /** Skips the list's search for a duplicate, which a new object cannot have. */
  @SuppressWarnings("unchecked")
  private static void append(Object list, Part part) {
    ((InternalEList<Part>) list).addUnique(part);
  }
}
