package org.ringarray.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The few lines that Git LFS keeps in place of a large file. */
public final class LfsPointer {
  public static final int MOST_BYTES = 1024;
  private static final Pattern POINTER =
      Pattern.compile("version \\S*git-lfs\\S*\\s+oid sha256:(\\p{XDigit}{64})\\s");

  private LfsPointer() {}

  /** The content's checksum, if the bytes are a pointer. */
  public static Optional<String> idIn(byte[] bytes) {
    Matcher pointer = POINTER.matcher(bytes.length > MOST_BYTES ? "" : new String(bytes, UTF_8));
    return pointer.lookingAt() ? Optional.of(pointer.group(1)) : Optional.empty();
  }
}
