package org.ringarray.model.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes merged pieces, with Git's markers around the fewest whole lines of each conflict. */
final class Markers {
  private Markers() {}

  static String write(List<Piece> pieces, String lineEnd) {
    StringBuilder out = new StringBuilder();
    for (Piece run : wholeLines(pieces)) {
      List<String> ours = LineMerge.lines(run.ours());
      List<String> theirs = LineMerge.lines(run.theirs());
      int shorter = Math.min(ours.size(), theirs.size());
      int head = 0;
      while (head < shorter && ours.get(head).equals(theirs.get(head))) {
        out.append(ours.get(head++));
      }
      int tail = 0;
      while (head + tail < shorter
          && ours.get(ours.size() - 1 - tail).equals(theirs.get(theirs.size() - 1 - tail))) {
        tail++;
      }
      if (run.isConflict()) {
        String our = String.join("", ours.subList(head, ours.size() - tail));
        String their = String.join("", theirs.subList(head, theirs.size() - tail));
        out.append(marked(ended(our, lineEnd), ended(their, lineEnd), lineEnd));
        ours.subList(ours.size() - tail, ours.size()).forEach(out::append);
      }
    }
    return out.toString();
  }

  /** Regroups the pieces so that each ends where a line ends on both sides. */
  private static List<Piece> wholeLines(List<Piece> pieces) {
    List<Piece> runs = new ArrayList<>();
    StringBuilder ours = new StringBuilder();
    StringBuilder theirs = new StringBuilder();
    for (Piece piece : pieces) {
      List<Piece> parts =
          piece.isConflict()
              ? List.of(piece)
              : LineMerge.lines(piece.ours()).stream().map(Piece::agreed).toList();
      for (Piece part : parts) {
        ours.append(part.ours());
        theirs.append(part.theirs());
        if (isEnded(ours) && isEnded(theirs)) {
          runs.add(new Piece(ours.toString(), theirs.toString()));
          ours.setLength(0);
          theirs.setLength(0);
        }
      }
    }
    runs.add(new Piece(ours.toString(), theirs.toString()));
    return runs;
  }

  /** The markers grow until no line between them can be taken for one. */
  private static String marked(String ours, String theirs, String lineEnd) {
    int size = Conflict.LEAST_MARKER;
    while (Pattern.compile("(?m)^([<|=>])\\1{" + (size - 1) + "}( |$)")
        .matcher(ours + theirs)
        .find()) {
      size++;
    }
    return ("<".repeat(size) + " ours" + lineEnd + ours)
        + ("=".repeat(size) + lineEnd + theirs)
        + (">".repeat(size) + " theirs" + lineEnd);
  }

  private static String ended(String text, String lineEnd) {
    return isEnded(text) ? text : text + lineEnd;
  }

  private static boolean isEnded(CharSequence text) {
    return text.isEmpty() || "\r\n".indexOf(text.charAt(text.length() - 1)) >= 0;
  }
}
