package org.ringarray.model.file;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.field.Sections;
import org.ringarray.model.xml.XmlElement;

/**
 * A paragraph of the designer's comments.
 *
 * @param part the title of the part that the comment stands before, beside or in
 */
public record Note(String part, String text) {
  private static final Pattern COMMENT = Pattern.compile("<!--(.*?)-->", Pattern.DOTALL);
  private static final Pattern ON_THIS_LINE = Pattern.compile("\\h*+<!--(?s:.*?)-->\\h*+\\R");

  /** Lines of nothing but tags or attributes. A tag within a sentence is part of the sentence. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?m)^\\h*+(?:(?:</?[A-Za-z][\\w:.-]*+(?:\\s[^<>]*+)?/?>|\\w++=(?:\"[^\"\\n]*+\"|'[^'\\n]*+'))\\h*+)++$");

  /** An empty line, or the start of an item of a list. */
  private static final Pattern PARAGRAPH_END =
      Pattern.compile("\\n\\h*+(?:\\n|(?=(?:[-*•]|\\d{1,2}[.)])\\h))");

  /** In the order of the file, without markup that is commented out. */
  public static List<Note> allOf(AntennaSystem system) {
    Map<XmlElement, String> titles = new IdentityHashMap<>();
    Sections.allOf(system).forEach(part -> titles.put(Source.of(part), Sections.title(part)));
    XmlElement root = Source.of(system);
    List<Note> notes = new ArrayList<>();
    if (root != null) {
      add(root.before(), titles.get(root), notes);
      collect(root, titles.get(root), titles, notes);
    }
    return notes;
  }

  private static void collect(
      XmlElement element, String part, Map<XmlElement, String> titles, List<Note> notes) {
    for (XmlElement child : element.children()) {
      // What follows a start tag on its line is about that element, not about its first child.
      Matcher beside = ON_THIS_LINE.matcher(child.before());
      int own = beside.lookingAt() ? beside.end() : 0;
      String title = titles.getOrDefault(child, part);
      add(child.before().substring(0, own), part, notes);
      add(child.before().substring(own), title, notes);
      collect(child, title, titles, notes);
    }
    add(element.beforeEndTag() + element.after(), part, notes);
  }

  private static void add(String filler, String part, List<Note> notes) {
    for (Matcher comment = COMMENT.matcher(filler); comment.find(); ) {
      String prose = MARKUP.matcher(comment.group(1).replaceAll("\\R", "\n")).replaceAll("");
      PARAGRAPH_END
          .splitAsStream(prose)
          .filter(text -> text.codePoints().anyMatch(Character::isLetterOrDigit))
          .forEach(text -> notes.add(new Note(part, text.strip().replaceAll("\\s+", " "))));
    }
  }
}
