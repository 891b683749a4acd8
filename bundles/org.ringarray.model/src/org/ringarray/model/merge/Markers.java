package org.ringarray.model.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Writes merged pieces, with Git's markers around the fewest whole lines of each conflict.
 *
 * @param showsBase as in Git's style diff3
 */
public record Markers(int size, boolean showsBase) {
  public static final Markers USUAL = new Markers(7, false);

  String write(List<Piece> pieces, String lineEnd) {
    StringBuilder out = new StringBuilder();
    for (Piece run : wholeLines(pieces)) {
      out.append(run.isConflict() ? conflict(run, lineEnd) : run.ours());
    }
    return out.toString();
  }

  /** The texts that the markers part, in their order. */
  private List<String> versions(Piece piece) {
    return showsBase
        ? List.of(piece.ours(), piece.base(), piece.theirs())
        : List.of(piece.ours(), piece.theirs());
  }

  /** Regroups the pieces so that each ends where a line ends in every version. */
  private List<Piece> wholeLines(List<Piece> pieces) {
    List<Piece> runs = new ArrayList<>();
    List<Piece> open = new ArrayList<>();
    boolean[] midLine = new boolean[3];
    for (Piece piece : pieces) {
      List<Piece> parts =
          piece.isConflict()
              ? List.of(piece)
              : LineMerge.lines(piece.ours()).stream().map(Piece::agreed).toList();
      for (Piece part : parts) {
        open.add(part);
        List<String> texts = versions(part);
        for (int i = 0; i < texts.size(); i++) {
          midLine[i] = texts.get(i).isEmpty() ? midLine[i] : !isEnded(texts.get(i));
        }
        if (!(midLine[0] || midLine[1] || midLine[2])) {
          runs.add(Piece.joined(open));
          open.clear();
        }
      }
    }
    runs.add(Piece.joined(open));
    return runs;
  }

  private String conflict(Piece run, String lineEnd) {
    List<Deque<String>> versions =
        versions(run).stream()
            .<Deque<String>>map(text -> new ArrayDeque<>(LineMerge.lines(text)))
            .toList();
    StringBuilder head = new StringBuilder();
    while (agree(versions, Deque::peekFirst)) {
      head.append(versions.get(0).peekFirst());
      versions.forEach(Deque::removeFirst);
    }
    StringBuilder tail = new StringBuilder();
    while (agree(versions, Deque::peekLast)) {
      tail.insert(0, versions.get(0).peekLast());
      versions.forEach(Deque::removeLast);
    }
    List<String> texts =
        versions.stream()
            .map(lines -> String.join("", lines))
            .map(text -> isEnded(text) ? text : text + lineEnd)
            .toList();
    return head + marked(texts, lineEnd) + tail;
  }

  private static boolean agree(List<Deque<String>> versions, Function<Deque<String>, String> line) {
    String first = line.apply(versions.get(0));
    return first != null && versions.stream().map(line).allMatch(first::equals);
  }

  /** The markers grow until no line between them can be taken for one. */
  private String marked(List<String> texts, String lineEnd) {
    int length = size;
    while (Pattern.compile("(?m)^([<|=>])\\1{" + (length - 1) + "}( |$)")
        .matcher(String.join("", texts))
        .find()) {
      length++;
    }
    return ("<".repeat(length) + " ours" + lineEnd + texts.get(0))
        + (showsBase ? "|".repeat(length) + " base" + lineEnd + texts.get(1) : "")
        + ("=".repeat(length) + lineEnd + texts.get(texts.size() - 1))
        + (">".repeat(length) + " theirs" + lineEnd);
  }

  private static boolean isEnded(String text) {
    return text.isEmpty() || text.endsWith("\n") || text.endsWith("\r");
  }
}
