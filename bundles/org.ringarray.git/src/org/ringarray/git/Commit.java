package org.ringarray.git;

import java.time.OffsetDateTime;

/**
 * A commit, as one file's history sees it.
 *
 * @param date when its author made it, in the author's time zone
 * @param path the name that the file has in it
 */
public record Commit(String id, OffsetDateTime date, String author, String subject, String path) {
  private static final int SHORT_DIGITS = 7;

  public String shortId() {
    return shorten(id);
  }

  public static String shorten(String id) {
    return id.substring(0, SHORT_DIGITS);
  }
}
