package org.ringarray.model.file;

import java.util.List;
import java.util.Objects;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.antenna.Stray;
import org.ringarray.model.xml.XmlAttribute;
import org.ringarray.model.xml.XmlElement;

/** Writes the model, changing no more of the text that it was read from than it must. */
final class DesignWriter {
  /** Hears where an attribute was written, or with the attribute "", an object's name. */
  interface Listener {
    void wrote(Part object, String attribute, int start, int end);
  }

  private static final XmlElement NEW_ROOT =
      new XmlElement(
          "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n",
          "antenna:" + XmlNames.ROOT,
          List.of(XmlAttribute.of(" ", "xmlns:antenna", AntennaPackage.eNS_URI)),
          "/>",
          List.of(),
          "",
          "",
          "\n");

  private final StringBuilder out = new StringBuilder();

  private final Listener listener;
  private final String lineEnd;
  private final String indentStep;

  private DesignWriter(XmlElement root, Listener listener) {
    this.listener = listener;
    String sample = root.before() + root.beforeEndTag() + root.after();
    lineEnd = sample.contains("\r\n") ? "\r\n" : "\n";
    indentStep = childIndent(root, "  ");
  }

  static String write(AntennaSystem system, Listener listener) {
    XmlElement root = Objects.requireNonNullElse(Source.of(system), NEW_ROOT);
    DesignWriter writer = new DesignWriter(root, listener);
    writer.write(system, root, "");
    return writer.out.toString();
  }

  private void write(Part part, XmlElement source, String indent) {
    out.append(source.before());
    int start = out.length();
    if (part instanceof Stray) {
      source.appendTo(out);
      listener.wrote(part, "", start, out.length());
    } else {
      listener.wrote(part, "", start, out.append('<').append(source.name()).length());
      for (XmlAttribute attribute : AttributeLayout.of(part, source)) {
        int nameStart = out.length() + attribute.before().length();
        attribute.appendTo(out);
        listener.wrote(part, attribute.name(), nameStart, out.length());
      }
      writeContent(part, source, indent);
    }
    out.append(source.after());
  }

  private void writeContent(Part part, XmlElement source, String indent) {
    List<ChildLayout.Entry> entries = ChildLayout.of(part, source.children());
    boolean wasEmpty = source.children().isEmpty();
    if (entries.isEmpty() && !wasEmpty && source.beforeEndTag().isBlank()) {
      out.append(source.tagEnd().replace(">", "/>"));
      return;
    }
    boolean opens = wasEmpty && !entries.isEmpty();
    out.append(opens ? source.tagEnd().replace("/>", ">") : source.tagEnd());
    String inner = childIndent(source, indent + indentStep);
    for (ChildLayout.Entry entry : entries) {
      if (entry.child() == null) {
        out.append(lineEnd).append(inner).append(entry.comment());
      } else {
        write(entry.child(), sourceOf(entry.child(), inner), inner);
      }
    }
    out.append(opens && source.beforeEndTag().isEmpty() ? lineEnd + indent : source.beforeEndTag());
    out.append(opens && source.endTag().isEmpty() ? "</" + source.name() + ">" : source.endTag());
  }

  private XmlElement sourceOf(Part part, String indent) {
    if (Source.of(part) != null) {
      return Source.of(part);
    }
    return part instanceof Stray stray
        ? XmlElement.text(lineEnd + indent, stray.getMarkup())
        : XmlElement.empty(lineEnd + indent, XmlNames.of(part));
  }

  private static String childIndent(XmlElement parent, String otherwise) {
    for (XmlElement child : parent.children()) {
      String indent = child.before().substring(child.before().lastIndexOf('\n') + 1);
      if (child.before().contains("\n") && indent.isBlank()) {
        return indent;
      }
    }
    return otherwise;
  }
}
