package org.ringarray.model.xml;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringarray.formats.io.Excerpts;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.TextEncoding;

/** Finds what {@link XmlParser} forgives but other XML tools reject, and mends it. */
public final class StandardXml {
  /** What is wrong at an offset of the text, and the remedy. */
  public record Lapse(int offset, String cause, String remedy, boolean ofEncoding) {}

  /** The mended text has the same elements and values, and no lapse. */
  public record Review(List<Lapse> lapses, String mended) {}

  private static final int MOST_LAPSES = 50;
  private static final String LETTER = "[\\p{L}_&&[^ªµº]]";
  private static final String NAME = LETTER + "[" + LETTER + "\\d.-]*";
  private static final Pattern QUALIFIED_NAME = Pattern.compile(NAME + "(:" + NAME + ")?");
  private static final Pattern INSTRUCTION = Pattern.compile("(?s)<\\?" + NAME + "(\\s.*)?\\?>");
  private static final Pattern ANY_HEADER = Pattern.compile("(?is)<\\?\\W*xml(?![\\w.:-]).*");
  private static final Pattern HEADER =
      Pattern.compile(
          "<\\?xml\\s+version\\s*=\\s*([\"'])1\\.\\d+\\1"
              + "(?:\\s+encoding\\s*=\\s*([\"'])(?<encoding>[A-Za-z][\\w.-]*)\\2)?"
              + "(?:\\s+standalone\\s*=\\s*([\"'])(?:yes|no)\\4)?\\s*\\?>");
  private static final Map<String, String> USUAL_NAMESPACES =
      Map.of("xmi", "http://www.omg.org/XMI", "xsi", "http://www.w3.org/2001/XMLSchema-instance");

  private final String text;
  private final TextEncoding encoding;
  private final List<Lapse> lapses = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();
  private int position;
  private boolean needsHeader;

  private StandardXml(String text, TextEncoding encoding) {
    this.text = text;
    this.encoding = encoding;
  }

  /** Reviews a text that is stored in the encoding. */
  public static Review review(String text, TextEncoding encoding) throws InputException {
    StandardXml xml = new StandardXml(text, encoding);
    xml.element(XmlParser.parse(text), Set.of("xml", "xmlns"));
    if (!HEADER.matcher(text).lookingAt() && !xml.needsHeader && !xml.isReadRightAs(null)) {
      xml.position = 0;
      xml.replaceHeader(true);
    }
    if (xml.needsHeader) {
      boolean ownLine = xml.out.charAt(0) == '\n' || xml.out.charAt(0) == '\r';
      xml.out.insert(0, xml.header() + (ownLine ? "" : text.contains("\r\n") ? "\r\n" : "\n"));
    }
    return new Review(List.copyOf(xml.lapses), xml.out.toString());
  }

  private void element(XmlElement element, Set<String> outerPrefixes) {
    filler(element.before());
    if (element.name().equals(XmlElement.TEXT)) {
      keep(element.tagEnd());
      return;
    }
    Set<String> prefixes = new HashSet<>(outerPrefixes);
    element.attributes().stream()
        .filter(attribute -> attribute.name().startsWith("xmlns:") && !isMalformed(attribute))
        .forEach(attribute -> prefixes.add(attribute.name().substring("xmlns:".length())));
    String name = element.name();
    if (isUndeclared(name, prefixes)) {
      lapse("the prefix of <" + Excerpts.shorten(name) + "> is not declared", "remove the prefix");
      name = element.localName();
    }
    replace("<" + element.name(), "<" + name);
    element.attributes().forEach(attribute -> attribute(attribute, prefixes));
    filler(element.tagEnd());
    element.children().forEach(child -> element(child, prefixes));
    filler(element.beforeEndTag());
    if (!element.endTag().isEmpty()) {
      replace("</" + element.name(), "</" + name);
      filler(element.endTag().substring(2 + element.name().length()));
    }
    filler(element.after());
  }

  private void attribute(XmlAttribute attribute, Set<String> prefixes) {
    String name = attribute.name();
    String value = attribute.quote() + attribute.raw() + attribute.quote();
    if (isMalformed(attribute)) {
      lapse(Excerpts.quote(name) + " is not a valid declaration", "remove it");
      replace(attribute.before() + name + attribute.assignment() + value, "");
      return;
    }
    filler(attribute.before());
    if (attribute.isDeclaration() && isUndeclared(name, prefixes)) {
      String prefix = name.substring(0, name.indexOf(':'));
      String declaration = "xmlns:" + prefix + "=\"" + USUAL_NAMESPACES.get(prefix) + '"';
      lapse("the prefix of " + Excerpts.shorten(name) + " is not declared", "add " + declaration);
      out.append(declaration).append(' ');
      prefixes.add(prefix);
    }
    keep(name);
    filler(attribute.assignment());
    keep(value);
  }

  private static boolean isUndeclared(String name, Set<String> prefixes) {
    return name.contains(":") && !prefixes.contains(name.substring(0, name.indexOf(':')));
  }

  /** Any other attribute with such a name is unknown, and so an error already. */
  private static boolean isMalformed(XmlAttribute attribute) {
    String name = attribute.name();
    boolean reserved = attribute.value().equals("http://www.w3.org/XML/1998/namespace");
    return attribute.isDeclaration()
        && (!QUALIFIED_NAME.matcher(name).matches()
            || name.equals("xmlns:xmlns")
            || name.startsWith("xmlns:")
                && (attribute.value().isEmpty() || reserved != name.equals("xmlns:xml")));
  }

  /** White space, with any comments, processing instructions and a tag's punctuation. */
  private void filler(String filler) {
    int end = position + filler.length();
    while (position < end) {
      char c = text.charAt(position);
      if (text.startsWith("<!--", position)) {
        comment(text.substring(position, text.indexOf("-->", position + 4) + 3));
      } else if (text.startsWith("<?", position)) {
        instruction(text.substring(position, text.indexOf("?>", position) + 2));
      } else if (c > ' ' && XmlParser.isSpace(c)) {
        String name = Character.getName(c).toLowerCase(Locale.ROOT);
        lapse(
            String.format(
                Locale.ROOT, "the character U+%04X (%s) is not white space in XML", (int) c, name),
            "use a plain space");
        replace(String.valueOf(c), " ");
      } else {
        out.append(c);
        position++;
      }
    }
  }

  private void comment(String comment) {
    String body = comment.substring(4, comment.length() - 3);
    String mended = body.replaceAll("-(?=-|\\z)", "- ");
    if (!mended.equals(body)) {
      lapse("a comment has -- inside it", "put a space between the hyphens");
    }
    replace(comment, "<!--" + mended + "-->");
  }

  private void instruction(String instruction) {
    Matcher header = HEADER.matcher(instruction);
    if (!ANY_HEADER.matcher(instruction).matches()) {
      if (INSTRUCTION.matcher(instruction).matches()) {
        keep(instruction);
      } else {
        lapse(Excerpts.quote(instruction) + " has no valid name after <?", "make it a comment");
        replace(instruction, "<!--" + instruction.replace("--", "- - ") + "-->");
      }
      return;
    }
    if (position > 0) {
      lapse(
          "the <?xml header is not at the very start of the file",
          "keep one, with nothing before it");
      needsHeader |= !HEADER.matcher(text).lookingAt();
    } else if (!header.matches()) {
      replaceHeader(false);
    } else if (!isReadRightAs(header.group("encoding"))) {
      replaceHeader(true);
    } else {
      keep(instruction);
      return;
    }
    replace(instruction, "");
  }

  /** Whether a tool that believes the declaration, which may be null, sees the same text. */
  private boolean isReadRightAs(String declared) {
    if (declared == null) {
      return encoding.marked() || isReadRightAs("UTF-8");
    }
    if (!Charset.isSupported(declared)) {
      return false;
    }
    Charset charset = Charset.forName(declared);
    // Text that its code page cannot hold is saved as UTF-8, and declared so.
    return charset.equals(encoding.charset())
        || new String(encoding.encode(text), charset).equals(text);
  }

  private void replaceHeader(boolean forEncoding) {
    String cause =
        forEncoding
            ? "the encoding that the file is read in is not declared"
            : "the <?xml header is malformed";
    lapse(new Lapse(position, cause, "start the file with " + header(), forEncoding));
    needsHeader = true;
  }

  private String header() {
    String name = encoding.charset().name();
    String declared = encoding.marked() ? name.replaceFirst("[LB]E$", "") : name;
    return "<?xml version=\"1.0\" encoding=\"" + declared + "\"?>";
  }

  private void lapse(String cause, String remedy) {
    lapse(new Lapse(position, cause, remedy, false));
  }

  private void lapse(Lapse lapse) {
    if (lapses.size() < MOST_LAPSES) {
      lapses.add(lapse);
    }
  }

  private void keep(String source) {
    replace(source, source);
  }

  private void replace(String source, String mended) {
    position += source.length();
    out.append(mended);
  }
}
