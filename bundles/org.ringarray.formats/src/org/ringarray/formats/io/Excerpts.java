package org.ringarray.formats.io;

import java.util.ArrayList;
import java.util.List;

/** Puts a piece of the user's input into a one-line message. */
public final class Excerpts {
  private static final int LONGEST = 60;

  private Excerpts() {}

  /** The text in quotes, shortened, and without control characters. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  /** The text shortened, and without control characters. */
  public static String shorten(String text) {
    StringBuilder excerpt = new StringBuilder();
    text.codePoints()
        .limit(LONGEST)
        .forEach(c -> excerpt.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return excerpt.length() < text.length() ? excerpt + "…" : excerpt.toString();
  }

  /** Rising numbers as in "port 3" or "rings 1, 2 and 5 to 9". */
  public static String numbered(String noun, List<Integer> numbers) {
    List<String> runs = new ArrayList<>();
    for (int first = 0; first < numbers.size(); ) {
      int last = first;
      while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
        last++;
      }
      last = last - first < 2 ? first : last;
      runs.add(numbers.get(first) + (last == first ? "" : " to " + numbers.get(last)));
      first = last + 1;
    }
    String end = runs.remove(runs.size() - 1);
    return noun
        + (numbers.size() > 1 ? "s " : " ")
        + (runs.isEmpty() ? "" : String.join(", ", runs) + " and ")
        + end;
  }
}
