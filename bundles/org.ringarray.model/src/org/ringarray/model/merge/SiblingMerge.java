package org.ringarray.model.merge;

import static org.ringarray.model.merge.Node.ABSENT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** The kinds of node of which some cannot be told apart, where the merge depends on it. */
  private final Set<String> contested = new HashSet<>();

  private SiblingMerge(List<Node> base, List<Node> ours, List<Node> theirs) {
    Map<Id, Id> ourOrigins = new HashMap<>();
    Map<Id, Id> theirOrigins = new HashMap<>();
    for (String key : base.stream().filter(Node::listed).map(Node::key).distinct().toList()) {
      List<Node> old = ofKind(key, base);
      Matching our = new Matching(old, ofKind(key, ours));
      Matching their = new Matching(old, ofKind(key, theirs));
      boolean open = our.dependsOnDoubt(their) || their.dependsOnDoubt(our);
      if (open) {
        contested.add(key);
      }
      for (int i = 0; i < old.size(); i++) {
        if (!open || !our.isDoubtful(i) && !their.isDoubtful(i)) {
          Id origin = new Id(key, true, "base", i);
          ourOrigins.put(new Id(key, true, "ours", our.partner(i)), origin);
          theirOrigins.put(new Id(key, true, "theirs", their.partner(i)), origin);
        }
      }
    }
    this.base = identify(base, "base", Map.of());
    this.ours = identify(ours, "ours", ourOrigins);
    this.theirs = identify(theirs, "theirs", theirOrigins);
  }

  static List<Piece> of(List<Node> base, List<Node> ours, List<Node> theirs) {
    return new SiblingMerge(base, ours, theirs).merge();
  }

  private static Map<Id, Node> identify(List<Node> version, String name, Map<Id, Id> origins) {
    Map<String, Integer> counts = new HashMap<>();
    Map<Id, Node> nodes = new LinkedHashMap<>();
    for (Node node : version) {
      int place = counts.merge(node.key(), 1, Integer::sum) - 1;
      Id own = new Id(node.key(), node.listed(), node.listed() ? name : "", place);
      nodes.put(origins.getOrDefault(own, own), node);
    }
    return nodes;
  }

  private static List<Node> ofKind(String key, List<Node> nodes) {
    return nodes.stream().filter(node -> node.key().equals(key)).toList();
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
    return List.of(
        new Piece(
            Piece.joined(along(old)).base(),
            Piece.joined(along(our)).ours(),
            Piece.joined(along(their)).theirs()));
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
    List<List<Id>> oldGaps = gaps(base, spine);
    List<List<Id>> ourGaps = gaps(ours, spine);
    List<List<Id>> theirGaps = gaps(theirs, spine);
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i <= spine.size(); i++) {
      pieces.addAll(
          fill(
              oldGaps.get(i),
              new ArrayDeque<>(ourGaps.get(i)),
              new ArrayDeque<>(theirGaps.get(i))));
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
      } else if (old == null || side == base || entry.getValue().isEditOf(old)) {
        gaps.get(gap).add(id);
      }
    }
    return gaps;
  }

  private List<Piece> fill(List<Id> old, Deque<Id> our, Deque<Id> their) {
    List<Piece> pieces = new ArrayList<>();
    while (!our.isEmpty() || !their.isEmpty()) {
      int order =
          our.isEmpty() ? 1 : their.isEmpty() ? -1 : our.peek().key().compareTo(their.peek().key());
      Deque<Id> next = order <= 0 ? our : their;
      String key = next.peek().key();
      boolean sure = !contested.contains(key);
      if (sure && (order != 0 || !next.peek().listed())) {
        pieces.addAll(once(next.remove()));
      } else if (sure
          && ours.get(our.peek()).meaning().equals(theirs.get(their.peek()).meaning())) {
        pieces.addAll(NodeMerge.of(ABSENT, ours.get(our.remove()), theirs.get(their.remove())));
      } else {
        // Each side has other rings here, and neither said whether both belong, or in which order.
        pieces.add(
            new Piece(
                takeAll(key, old, base), takeAll(key, our, ours), takeAll(key, their, theirs)));
      }
    }
    return pieces;
  }

  private static String takeAll(String key, Collection<Id> ids, Map<Id, Node> side) {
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
