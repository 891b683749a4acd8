package org.ringarray.formats.io;

import java.util.Arrays;

/** Finds the line of an offset in a text with Unix, Windows or old Macintosh line ends. */
public final class LineIndex {
  private final int[] starts;

  public LineIndex(CharSequence text) {
    starts = new int[lineAt(text, text.length())];
    for (int i = 0, line = 1; i < text.length(); i++) {
      if (endsLine(text, i)) {
        starts[line++] = i + 1;
      }
    }
  }

  /** Counted from 1. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Counted from 1. For a single look-up, which needs no index. */
  public static int lineAt(CharSequence text, int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      line += endsLine(text, i) ? 1 : 0;
    }
    return line;
  }

  private static boolean endsLine(CharSequence text, int i) {
    char c = text.charAt(i);
    return c == '\n' || c == '\r' && (i + 1 == text.length() || text.charAt(i + 1) != '\n');
  }
}
