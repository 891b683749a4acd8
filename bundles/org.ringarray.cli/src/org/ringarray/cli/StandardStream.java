package org.ringarray.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Standard output or error, in UTF-8 whatever the locale. */
final class StandardStream extends FileOutputStream {
  private StandardStream(FileDescriptor descriptor) {
    super(descriptor);
  }

  static PrintWriter of(FileDescriptor descriptor) {
    return new PrintWriter(new StandardStream(descriptor), true, StandardCharsets.UTF_8);
  }

  /** A reader such as {@code head} may stop early, which is no failure; a full disk is one. */
  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException e) {
      if (!String.valueOf(e.getMessage()).contains("pipe")) {
        throw e;
      }
    }
  }
}
