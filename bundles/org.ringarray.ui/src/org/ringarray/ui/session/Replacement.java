package org.ringarray.ui.session;

/** The smallest stretch of a text that has to be replaced to get another. */
record Replacement(int offset, String removed, String inserted) {
  static Replacement between(String before, String after) {
    int shorter = Math.min(before.length(), after.length());
    int start = 0;
    while (start < shorter && before.charAt(start) == after.charAt(start)) {
      start++;
    }
    int tail = 0;
    while (tail < shorter - start
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    // A text widget refuses a change that begins or ends between CR and LF.
    if (start > 0 && before.charAt(start - 1) == '\r') {
      start--;
    }
    if (tail > 0 && before.charAt(before.length() - tail) == '\n') {
      tail--;
    }
    return new Replacement(
        start,
        before.substring(start, before.length() - tail),
        after.substring(start, after.length() - tail));
  }

  Replacement inverse() {
    return new Replacement(offset, inserted, removed);
  }

  String applyTo(String text) {
    return text.substring(0, offset) + inserted + text.substring(offset + removed.length());
  }
}
