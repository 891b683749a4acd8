package org.ringarray.model.merge;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.model.merge.Node.Body;

/** Merges the three versions of one node. Spelling and spacing give way to a real change. */
final class NodeMerge {
  private NodeMerge() {}

  /** A version that does not exist is {@link Node#ABSENT}. */
  static List<Piece> of(Node base, Node ours, Node theirs) {
    if (ours == Node.ABSENT || theirs == Node.ABSENT) {
      return List.of(
          base == Node.ABSENT
              ? Piece.agreed(ours.text() + theirs.text())
              : new Piece(base.text(), ours.text(), theirs.text()));
    }
    if (ours.equals(base) || theirs.equals(base) || ours.equals(theirs)) {
      return List.of(Piece.agreed(Piece.changed(base, ours, theirs).text()));
    }
    List<Piece> pieces = new ArrayList<>(filler(base.before(), ours.before(), theirs.before()));
    if (ours.isElement()) {
      pieces.add(either(base.head(), ours.head(), theirs.head()));
      pieces.addAll(SiblingMerge.of(base.attributes(), ours.attributes(), theirs.attributes()));
      pieces.add(either(base.tagSpace(), ours.tagSpace(), theirs.tagSpace()));
      pieces.addAll(body(base.body(), ours.body(), theirs.body()));
    } else {
      pieces.add(value(base, ours, theirs));
    }
    pieces.addAll(filler(base.after(), ours.after(), theirs.after()));
    return pieces;
  }

  private static Piece value(Node base, Node ours, Node theirs) {
    if (ours.meaning().equals(theirs.meaning())) {
      return either(base.head(), ours.head(), theirs.head());
    }
    if (base != Node.ABSENT && base.meaning().equals(ours.meaning())) {
      return Piece.agreed(theirs.head());
    }
    return base != Node.ABSENT && base.meaning().equals(theirs.meaning())
        ? Piece.agreed(ours.head())
        : new Piece(base.head(), ours.head(), theirs.head());
  }

  /** Both sides of a conflict get the same tags, so that any mix of choices is well-formed. */
  private static List<Piece> body(Body base, Body ours, Body theirs) {
    List<Piece> children = SiblingMerge.of(base.children(), ours.children(), theirs.children());
    Body frame = ours.endTag().isEmpty() ? theirs : ours;
    boolean reopened =
        !children.isEmpty() && (ours.endTag().isEmpty() || theirs.endTag().isEmpty());
    List<Piece> pieces = new ArrayList<>(List.of(Piece.agreed(">")));
    pieces.addAll(
        reopened
            ? List.of(Piece.agreed(frame.opening()))
            : filler(base.opening(), ours.opening(), theirs.opening()));
    pieces.addAll(children);
    pieces.addAll(
        reopened
            ? List.of(Piece.agreed(frame.closing()))
            : filler(base.closing(), ours.closing(), theirs.closing()));
    String endTag = Piece.changed(base.endTag(), ours.endTag(), theirs.endTag());
    if (endTag.isEmpty() && Piece.joined(pieces).equals(Piece.agreed(">"))) {
      return List.of(Piece.agreed("/>"));
    }
    pieces.add(Piece.agreed(endTag.isEmpty() ? frame.endTag() : endTag));
    return pieces;
  }

  private static List<Piece> filler(String base, String ours, String theirs) {
    if (Node.words(ours).equals(Node.words(theirs))) {
      return List.of(either(base, ours, theirs));
    }
    if (Node.words(base).equals(Node.words(ours))) {
      return List.of(Piece.agreed(theirs));
    }
    return Node.words(base).equals(Node.words(theirs))
        ? List.of(Piece.agreed(ours))
        : LineMerge.of(base, ours, theirs);
  }

  /** For texts that mean the same. */
  private static Piece either(String base, String ours, String theirs) {
    return Piece.agreed(Piece.changed(base, ours, theirs));
  }
}
