package org.ringarray.model.merge;

import static org.ringarray.model.merge.Alignment.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Tells which ring of a side was which of the base. Rings have no names, so it takes the reading
 * that needs the least change. A ring left unmatched counts as replaced, which is safe: an edit of
 * it on the other side is then a conflict.
 */
final class Matching {
  /** So two rings with a new phase outscore one that is equal, but two of a new size do not. */
  private static final double LIKENESS_AFTER_CHANGE = 0.55;

  // These count changed values, of which a size counts twice.
  private static final double COST_OF_MOVE = 1.2;
  private static final double COST_OF_REPLACING = 4;
  private static final double MOST_CHANGES_OF_MOVED = 2.5;
  private static final double CLEAR_LEAD = 2;
  private static final double UNPAIRED = Double.POSITIVE_INFINITY;

  private static final long MOST_PAIRS = 40_000;

  private final int oldCount;
  private final int newCount;
  private final double[][] changes;

  private Matching(List<Node> old, List<Node> now) {
    oldCount = old.size();
    newCount = now.size();
    changes =
        old.stream()
            .map(a -> now.stream().mapToDouble(b -> changes(a, b)).toArray())
            .toArray(double[][]::new);
  }

  /** For each old node its place among the new ones, or {@link Alignment#NONE}. */
  static int[] of(List<Node> old, List<Node> now) {
    if ((long) old.size() * now.size() > MOST_PAIRS) {
      return Alignment.of(old, now, (a, b) -> a.equals(b) ? 1 : 0);
    }
    return new Matching(old, now).best();
  }

  private int[] best() {
    int[] inOrder =
        Alignment.of(
            upTo(oldCount),
            upTo(newCount),
            (i, j) -> StrictMath.pow(LIKENESS_AFTER_CHANGE, changes[i][j]));
    int[] moved = mostAlikeFirst();
    int[] partners = score(moved) > score(inOrder) ? moved : inOrder;
    return IntStream.range(0, oldCount)
        .map(i -> partners[i] == NONE || hasRival(partners, i) ? NONE : partners[i])
        .toArray();
  }

  private int[] mostAlikeFirst() {
    List<int[]> pairs = new ArrayList<>();
    upTo(oldCount).forEach(i -> upTo(newCount).forEach(j -> pairs.add(new int[] {i, j})));
    pairs.removeIf(pair -> changes[pair[0]][pair[1]] > MOST_CHANGES_OF_MOVED);
    pairs.sort(Comparator.comparingDouble(pair -> changes[pair[0]][pair[1]]));
    int[] partners = new int[oldCount];
    Arrays.fill(partners, NONE);
    boolean[] taken = new boolean[newCount];
    for (int[] pair : pairs) {
      if (partners[pair[0]] == NONE && !taken[pair[1]]) {
        partners[pair[0]] = pair[1];
        taken[pair[1]] = true;
      }
    }
    return partners;
  }

  private double score(int[] partners) {
    double score = 0;
    int last = NONE;
    for (int i = 0; i < oldCount; i++) {
      if (partners[i] != NONE) {
        score += Math.max(0, COST_OF_REPLACING - changes[i][partners[i]]);
        score -= partners[i] < last ? COST_OF_MOVE : 0;
        last = partners[i];
      }
    }
    return score;
  }

  /** Whether either of a changed pair has another candidate that is itself paired worse. */
  private boolean hasRival(int[] partners, int i) {
    int j = partners[i];
    double[] ofNew = new double[newCount];
    Arrays.fill(ofNew, UNPAIRED);
    for (int k = 0; k < oldCount; k++) {
      double paired = partners[k] == NONE ? UNPAIRED : changes[k][partners[k]];
      if (rivals(changes[k][j], changes[i][j], paired, k - i)) {
        return true;
      }
      if (partners[k] != NONE) {
        ofNew[partners[k]] = paired;
      }
    }
    return upTo(newCount).stream()
        .anyMatch(k -> rivals(changes[i][k], changes[i][j], ofNew[k], k - j));
  }

  /** A neighbour that is left over need only fit as well; any other must fit clearly better. */
  private static boolean rivals(double other, double own, double paired, int distance) {
    double lead = Double.isInfinite(paired) && Math.abs(distance) == 1 ? 0 : CLEAR_LEAD;
    return own > 0 && other < paired && other + lead <= own;
  }

  private static double changes(Node a, Node b) {
    if (!a.key().equals(b.key())) {
      return UNPAIRED;
    }
    Map<String, Node> values = new HashMap<>();
    a.attributes().forEach(it -> values.put(it.key(), it));
    double changes = 0;
    for (Node value : b.attributes()) {
      Node old = values.remove(value.key());
      changes += old != null && old.meaning().equals(value.meaning()) ? 0 : value.weight();
    }
    changes += values.size();
    changes += content(a).equals(content(b)) ? 0 : 1;
    changes += a.comments().equals(b.comments()) ? 0 : 0.5;
    return changes;
  }

  private static List<String> content(Node node) {
    return node.isElement()
        ? node.body().children().stream().map(Node::meaning).toList()
        : List.of(node.meaning());
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
