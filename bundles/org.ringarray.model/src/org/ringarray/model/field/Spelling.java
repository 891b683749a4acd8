package org.ringarray.model.field;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Guesses which name the user meant. */
public final class Spelling {
  private Spelling() {}

  /** The known name that is nearest to the typed one, if any is near. */
  public static Optional<String> nearest(String typed, List<String> known) {
    String word = typed.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
    String best = null;
    int least = word.length() > 4 ? 3 : 2;
    for (String name : known) {
      boolean close = Math.abs(name.length() - word.length()) < least;
      int distance = close ? distance(word, name.toLowerCase(Locale.ROOT)) : least;
      if (distance < least) {
        least = distance;
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The number of letters to add, drop, change or swap with a neighbour. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
