package org.ringarray.model.merge;

import static org.ringarray.model.merge.Alignment.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The three-way merge by lines, for comments and for a text that is no design. */
final class LineMerge {
  private static final Pattern LINE_START = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

  private LineMerge() {}

  /** Each with its line end. */
  static List<String> lines(String text) {
    return text.isEmpty() ? List.of() : List.of(LINE_START.split(text));
  }

  static List<Piece> of(String baseText, String ourText, String theirText) {
    List<String> base = lines(baseText);
    List<String> ours = lines(ourText);
    List<String> theirs = lines(theirText);
    int[] inOurs = Alignment.of(base, ours, (a, b) -> a.equals(b) ? 1 : 0);
    int[] inTheirs = Alignment.of(base, theirs, (a, b) -> a.equals(b) ? 1 : 0);
    List<Piece> pieces = new ArrayList<>();
    int last = NONE;
    for (int line = 0; line <= base.size(); line++) {
      if (line == base.size() || inOurs[line] != NONE && inTheirs[line] != NONE) {
        String old = String.join("", base.subList(last + 1, line));
        String our = between(ours, inOurs, last, line);
        String their = between(theirs, inTheirs, last, line);
        boolean bothChanged = !our.equals(old) && !their.equals(old);
        pieces.add(
            bothChanged
                ? new Piece(old, our, their)
                : Piece.agreed(Piece.changed(old, our, their)));
        pieces.add(Piece.agreed(line == base.size() ? "" : base.get(line)));
        last = line;
      }
    }
    return pieces;
  }

  /** What a side has between two lines of the base. */
  private static String between(List<String> side, int[] places, int first, int second) {
    int from = first == NONE ? 0 : places[first] + 1;
    return String.join(
        "", side.subList(from, second == places.length ? side.size() : places[second]));
  }
}
