package org.ringarray.model.merge;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A stretch of merged text, as it was and as it reads if each side has its way. They differ in a
 * conflict.
 */
record Piece(String base, String ours, String theirs) {

  Piece {
    base = ours.equals(theirs) ? ours : base;
  }

  static Piece agreed(String text) {
    return new Piece(text, text, text);
  }

  static Piece joined(List<Piece> pieces) {
    return new Piece(
        pieces.stream().map(Piece::base).collect(Collectors.joining()),
        pieces.stream().map(Piece::ours).collect(Collectors.joining()),
        pieces.stream().map(Piece::theirs).collect(Collectors.joining()));
  }

  /** The one that was changed; ours if both were. */
  static <T> T changed(T base, T ours, T theirs) {
    return ours.equals(base) ? theirs : ours;
  }

  boolean isConflict() {
    return !ours.equals(theirs);
  }
}
