package org.ringarray.model.merge;

import static org.ringarray.model.merge.Alignment.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells which ring of a side was which of the base, and where that cannot be told. Rings have no
 * names. They are read as having stayed in their order, unless their values show clearly that they
 * have moved. One is in doubt if another reading is plausible too.
 */
final class Matching {
  /** One value that two rings trade may have been typed anew; two have moved with their ring. */
  private static final int CLEAR_LEAD = 2;

  /** Small enough that one more pair outweighs all differences. */
  private static final double UNLIKENESS = 0x1p-20;

  private static final long MOST_PAIRS = 40_000;

  private final List<Node> old;
  private final List<Node> now;
  private final int oldCount;
  private final int newCount;
  private final Set<Integer> doubtful = new HashSet<>();
  private Differences differences;
  private int[] partners;

  /** For nodes of one kind. */
  Matching(List<Node> old, List<Node> now) {
    this.old = old;
    this.now = now;
    oldCount = old.size();
    newCount = now.size();
    if (old.equals(now)) {
      partners = IntStream.range(0, oldCount).toArray();
    } else if ((long) oldCount * newCount > MOST_PAIRS) {
      partners = IntStream.range(0, oldCount).map(i -> NONE).toArray();
      doubtful.addAll(upTo(oldCount));
    } else {
      differences = new Differences(old, now);
      partners =
          Alignment.of(
              upTo(oldCount), upTo(newCount), (i, j) -> 1 - UNLIKENESS * differences.weight(i, j));
      if (!followClearMoves()) {
        doubtOtherPlaces();
      }
      doubtTradedValues();
    }
  }

  /** An old node's place among the new ones; {@link Alignment#NONE} if it is gone or in doubt. */
  int partner(int i) {
    return isDoubtful(i) ? NONE : partners[i];
  }

  boolean isDoubtful(int i) {
    return doubtful.contains(i);
  }

  /** Whether the other side edits a ring that is in doubt here, or adds, removes or moves any. */
  boolean dependsOnDoubt(Matching other) {
    return !doubtful.isEmpty()
        && (other.newCount != oldCount
            || upTo(oldCount).stream()
                .anyMatch(
                    i ->
                        other.partner(i) != i
                            || isDoubtful(i) && other.now.get(i).isEditOf(old.get(i))));
  }

  /** Not if that leaves a ring removed and another added: all may as well have grown in place. */
  private boolean followClearMoves() {
    int[] moved = IntStream.range(0, oldCount).map(this::clearPartner).toArray();
    Set<Integer> taken = IntStream.of(moved).boxed().collect(Collectors.toSet());
    Arrays.setAll(
        moved, i -> moved[i] == NONE && !taken.contains(partners[i]) ? partners[i] : moved[i]);
    boolean whole =
        IntStream.of(moved).filter(j -> j != NONE).count() == Math.min(oldCount, newCount);
    if (!whole || Arrays.equals(moved, partners)) {
      return false;
    }
    partners = moved;
    return true;
  }

  private int clearPartner(int i) {
    return upTo(newCount).stream()
        .min(Comparator.comparingInt(j -> differences.weight(i, j)))
        .filter(
            j ->
                upTo(newCount).stream().allMatch(other -> other.equals(j) || leads(i, j, i, other))
                    && upTo(oldCount).stream()
                        .allMatch(other -> other == i || leads(i, j, other, j)))
        .orElse(NONE);
  }

  private boolean leads(int i, int j, int rivalOld, int rivalNew) {
    Set<String> own = differences.between(i, j);
    Set<String> rival = differences.between(rivalOld, rivalNew);
    return own.size() < rival.size() && countWithout(rival, own) >= CLEAR_LEAD;
  }

  /**
   * Rings may have been added or removed elsewhere, if that needs no other kind of edit than the
   * side has made anyway, or no greater one. Those are sure that pair alike from either end.
   */
  private void doubtOtherPlaces() {
    List<Integer> paired = upTo(oldCount).stream().filter(i -> partners[i] != NONE).toList();
    Set<String> edited = new HashSet<>();
    paired.forEach(i -> edited.addAll(differences.between(i, partners[i])));
    int heaviest =
        paired.stream().mapToInt(i -> differences.weight(i, partners[i])).max().orElse(0);
    if (heaviest > 0) {
      BiPredicate<Integer, Integer> plausible =
          (i, j) ->
              edited.containsAll(differences.between(i, j)) || differences.weight(i, j) <= heaviest;
      int[] inward = firstFits(plausible, false);
      int[] outward = firstFits(plausible, true);
      upTo(oldCount).stream()
          .filter(i -> inward[i] != partners[i] || outward[i] != partners[i])
          .forEach(doubtful::add);
    }
  }

  /** Pairs the rings in order as early as they fit, and skips only in the longer list. */
  private int[] firstFits(BiPredicate<Integer, Integer> fits, boolean reversed) {
    int[] found = IntStream.range(0, oldCount).map(i -> NONE).toArray();
    int step = reversed ? -1 : 1;
    int i = reversed ? oldCount - 1 : 0;
    int j = reversed ? newCount - 1 : 0;
    while (i >= 0 && i < oldCount && j >= 0 && j < newCount) {
      boolean pair = fits.test(i, j);
      found[i] = pair ? j : NONE;
      i += pair || oldCount > newCount ? step : 0;
      j += pair || oldCount <= newCount ? step : 0;
    }
    return found;
  }

  /** A ring may have gone where more of its values have arrived than have stayed. */
  private void doubtTradedValues() {
    List<Integer> places = IntStream.of(partners).boxed().toList();
    for (int j = 0; j < newCount; j++) {
      int holder = places.indexOf(j);
      for (int i = 0; i < oldCount; i++) {
        if (i != holder) {
          // As many are paired as can be, so one of the two has a partner.
          Set<String> own =
              holder == NONE ? differences.between(i, partners[i]) : differences.between(holder, j);
          Set<String> left = new HashSet<>(own);
          if (partners[i] != NONE) {
            left.retainAll(differences.between(i, partners[i]));
          }
          Set<String> crossed = differences.between(i, j);
          if (countWithout(left, crossed) > countWithout(crossed, own)) {
            doubtful.add(i);
            doubtful.add(holder == NONE ? i : holder);
          }
        }
      }
    }
  }

  private static long countWithout(Set<String> keys, Set<String> others) {
    return keys.stream().filter(key -> !others.contains(key)).count();
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}
