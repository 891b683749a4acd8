package org.ringarray.formats.io;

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
}
