package org.ringarray.model.merge;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Pairs the items of two lists without changing their order. */
final class Alignment {
  static final int NONE = -1;
  private static final long MOST_PAIRS = 4_000_000;

  private Alignment() {}

  /**
   * For each old item its place among the new ones, or {@link #NONE}, with the greatest sum of
   * likenesses. Lists that are too long for that are paired only where their ends are equal.
   *
   * @param likeness 1 for equal items, and 0 for those that must not be paired
   */
  static <T> int[] of(List<T> old, List<T> now, ToDoubleBiFunction<T, T> likeness) {
    int[] partners = new int[old.size()];
    Arrays.fill(partners, NONE);
    int start = 0;
    int rows = old.size();
    int columns = now.size();
    while (rows > 0 && columns > 0 && likeness.applyAsDouble(old.get(start), now.get(start)) == 1) {
      partners[start] = start;
      start++;
      rows--;
      columns--;
    }
    while (rows > 0
        && columns > 0
        && likeness.applyAsDouble(old.get(start + rows - 1), now.get(start + columns - 1)) == 1) {
      rows--;
      columns--;
      partners[start + rows] = start + columns;
    }
    if ((long) rows * columns > MOST_PAIRS) {
      return partners;
    }
    double[][] best = new double[rows + 1][columns + 1];
    for (int i = 1; i <= rows; i++) {
      for (int j = 1; j <= columns; j++) {
        double pair = likeness.applyAsDouble(old.get(start + i - 1), now.get(start + j - 1));
        best[i][j] = Math.max(best[i - 1][j - 1] + pair, Math.max(best[i - 1][j], best[i][j - 1]));
      }
    }
    while (rows > 0 && columns > 0) {
      if (best[rows][columns - 1] >= best[rows][columns]) {
        columns--;
      } else if (best[rows - 1][columns] >= best[rows][columns]) {
        rows--;
      } else {
        rows--;
        columns--;
        partners[start + rows] = start + columns;
      }
    }
    return partners;
  }
}
