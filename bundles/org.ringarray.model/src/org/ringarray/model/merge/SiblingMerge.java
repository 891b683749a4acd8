package org.ringarray.model.merge;

import static org.ringarray.model.merge.Node.ABSENT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Merges the attributes or the children of an element. Those that all three versions have are the
 * spine, and what was added or removed falls into its gaps.
 */
final class SiblingMerge {
  /** The same in every version that has the node. */
  private record Id(String key, boolean listed, String origin, int number) {}

  private final Map<Id, Node> base;
  private final Map<Id, Node> ours;
  private final Map<Id, Node> theirs;
  private final Set<Id> written = new HashSet<>();

  private SiblingMerge(List<Node> base, List<Node> ours, List<Node> theirs) {
    this.base = identify(List.of(), base, "base");
    this.ours = identify(base, ours, "ours");
    this.theirs = identify(base, theirs, "theirs");
  }

  static List<Piece> of(List<Node> base, List<Node> ours, List<Node> theirs) {
    return new SiblingMerge(base, ours, theirs).merge();
  }

  private static Map<Id, Node> identify(List<Node> base, List<Node> side, String name) {
    int[] partners = Matching.of(listed(base), listed(side));
    Map<Integer, Integer> origins = new HashMap<>();
    IntStream.range(0, partners.length).forEach(old -> origins.put(partners[old], old));
    Map<String, Integer> repeats = new HashMap<>();
    Map<Id, Node> nodes = new LinkedHashMap<>();
    int place = 0;
    for (Node node : side) {
      if (node.listed()) {
        String origin = origins.containsKey(place) ? "base" : name;
        nodes.put(new Id(node.key(), true, origin, origins.getOrDefault(place, place)), node);
        place++;
      } else {
        nodes.put(new Id(node.key(), false, "", repeats.merge(node.key(), 1, Integer::sum)), node);
      }
    }
    return nodes;
  }

  private static List<Node> listed(List<Node> nodes) {
    return nodes.stream().filter(Node::listed).toList();
  }

  private List<Piece> merge() {
    List<Id> old = spineOf(base);
    List<Id> our = spineOf(ours);
    List<Id> their = spineOf(theirs);
    if (ringsOf(our).equals(ringsOf(their))) {
      return along(Piece.changed(old, our, their));
    }
    if (ringsOf(our).equals(ringsOf(old)) || ringsOf(their).equals(ringsOf(old))) {
      return along(ringsOf(our).equals(ringsOf(old)) ? their : our);
    }
    // One conflict, since a choice for each ring could double one and drop another.
    return List.of(new Piece(Piece.joined(along(our)).ours(), Piece.joined(along(their)).theirs()));
  }

  private List<Id> spineOf(Map<Id, Node> version) {
    return version.keySet().stream()
        .filter(id -> base.containsKey(id) && ours.containsKey(id) && theirs.containsKey(id))
        .toList();
  }

  private static List<Id> ringsOf(List<Id> ids) {
    return ids.stream().filter(Id::listed).toList();
  }

  private List<Piece> along(List<Id> spine) {
    written.clear();
    List<List<Id>> ourGaps = gaps(ours, spine);
    List<List<Id>> theirGaps = gaps(theirs, spine);
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i <= spine.size(); i++) {
      pieces.addAll(fill(new ArrayDeque<>(ourGaps.get(i)), new ArrayDeque<>(theirGaps.get(i))));
      if (i < spine.size()) {
        pieces.addAll(once(spine.get(i)));
      }
    }
    return pieces;
  }

  /**
   * A node goes behind all that it followed on its side. One that the other side removed stays only
   * if edited.
   */
  private List<List<Id>> gaps(Map<Id, Node> side, List<Id> spine) {
    Map<Id, Integer> places = new HashMap<>();
    spine.forEach(id -> places.put(id, places.size()));
    List<List<Id>> gaps =
        Stream.<List<Id>>generate(ArrayList::new).limit(spine.size() + 1L).toList();
    int gap = 0;
    for (Map.Entry<Id, Node> entry : side.entrySet()) {
      Id id = entry.getKey();
      Node old = base.get(id);
      if (places.containsKey(id)) {
        gap = Math.max(gap, places.get(id) + 1);
      } else if (old == null || isEdited(old, entry.getValue())) {
        gaps.get(gap).add(id);
      }
    }
    return gaps;
  }

  private static boolean isEdited(Node old, Node now) {
    return !old.meaning().equals(now.meaning()) || !old.comments().equals(now.comments());
  }

  private List<Piece> fill(Deque<Id> our, Deque<Id> their) {
    List<Piece> pieces = new ArrayList<>();
    while (!our.isEmpty() || !their.isEmpty()) {
      int order =
          our.isEmpty() ? 1 : their.isEmpty() ? -1 : our.peek().key().compareTo(their.peek().key());
      if (order != 0 || !our.peek().listed()) {
        pieces.addAll(once(order <= 0 ? our.remove() : their.remove()));
      } else if (ours.get(our.peek()).meaning().equals(theirs.get(their.peek()).meaning())) {
        pieces.addAll(NodeMerge.of(ABSENT, ours.get(our.remove()), theirs.get(their.remove())));
      } else {
        // Each side put other rings here, and neither said whether both belong, or in which order.
        String key = our.peek().key();
        pieces.add(new Piece(takeAll(key, our, ours), takeAll(key, their, theirs)));
      }
    }
    return pieces;
  }

  private static String takeAll(String key, Deque<Id> ids, Map<Id, Node> side) {
    StringBuilder text = new StringBuilder();
    ids.stream().filter(id -> id.key().equals(key)).forEach(id -> text.append(side.get(id).text()));
    ids.removeIf(id -> id.key().equals(key));
    return text.toString();
  }

  /** Both sides may have added the same node in different places. */
  private List<Piece> once(Id id) {
    return written.add(id)
        ? NodeMerge.of(
            base.getOrDefault(id, ABSENT),
            ours.getOrDefault(id, ABSENT),
            theirs.getOrDefault(id, ABSENT))
        : List.of();
  }
}
