package org.ringarray.model.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ANTENNA_SYSTEM;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.TextEncoding;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.DesignText;
import org.ringarray.model.xml.XmlParser;

/**
 * Merges two versions of a design that have a common base: by meaning, or by lines where a version
 * is not readable. What cannot be merged stays, from both sides, as a {@link Conflict}.
 */
public final class DesignMerge {
  private static final Pattern LINE_END = Pattern.compile("\\r\\n|\\r|\\n");

  private DesignMerge() {}

  /** The base is empty if both sides added the file. */
  public static byte[] of(byte[] base, byte[] ours, byte[] theirs, Markers markers) {
    if (Arrays.equals(base, ours) || Arrays.equals(base, theirs)) {
      return (Arrays.equals(base, ours) ? theirs : ours).clone();
    }
    try {
      DesignText old = DesignText.decode(base);
      DesignText our = DesignText.decode(ours);
      DesignText their = DesignText.decode(theirs);
      TextEncoding encoding = Piece.changed(old.encoding(), our.encoding(), their.encoding());
      return new DesignText(of(old.text(), our.text(), their.text(), markers), encoding).bytes();
    } catch (InputException e) {
      // This code page has a character for every byte, so damaged text keeps them all.
      List<Piece> pieces = LineMerge.of(latin(base), latin(ours), latin(theirs));
      return markers.write(pieces, "\n").getBytes(ISO_8859_1);
    }
  }

  public static String of(String base, String ours, String theirs, Markers markers) {
    String lineEnd = Piece.changed(lineEnd(base), lineEnd(ours), lineEnd(theirs));
    String old = withLineEnd(base, lineEnd);
    String our = withLineEnd(ours, lineEnd);
    String their = withLineEnd(theirs, lineEnd);
    try {
      List<Piece> pieces =
          NodeMerge.of(old.isBlank() ? Node.ABSENT : tree(old), tree(our), tree(their));
      return markers.write(
          isReadable(pieces) ? pieces : List.of(new Piece(old, our, their)), lineEnd);
    } catch (InputException e) {
      return markers.write(LineMerge.of(old, our, their), lineEnd);
    }
  }

  /** Merges anew the three versions in a text whose conflicts all have their base. */
  public static String again(String text) {
    return of(
        Conflict.resolveAll(text, conflict -> conflict.base().orElseThrow()),
        Conflict.resolveAll(text, conflict -> conflict.ours().text()),
        Conflict.resolveAll(text, conflict -> conflict.theirs().text()),
        Markers.USUAL);
  }

  private static Node tree(String text) throws InputException {
    DesignFiles.parse(text);
    return Node.root(XmlParser.parse(text), ANTENNA_SYSTEM);
  }

  /** Lines of comments, or two new prefixes, can combine into something that is no design. */
  private static boolean isReadable(List<Piece> pieces) {
    Piece whole = Piece.joined(pieces);
    try {
      DesignFiles.parse(whole.ours());
      DesignFiles.parse(whole.theirs());
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** The most common one. */
  private static String lineEnd(String text) {
    List<String> ends = LINE_END.matcher(text).results().map(MatchResult::group).toList();
    return Stream.of("\n", "\r\n", "\r")
        .max(Comparator.comparingInt(end -> Collections.frequency(ends, end)))
        .orElseThrow();
  }

  /** A text with mixed line ends stays as it is. */
  private static String withLineEnd(String text, String lineEnd) {
    boolean mixed = LINE_END.matcher(text).results().map(MatchResult::group).distinct().count() > 1;
    return mixed ? text : LINE_END.matcher(text).replaceAll(lineEnd);
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
