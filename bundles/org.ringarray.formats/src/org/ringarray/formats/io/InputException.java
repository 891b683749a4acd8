package org.ringarray.formats.io;

import java.io.IOException;

/** Input that cannot be read. The reason is for the user, and names the remedy. */
public final class InputException extends IOException {
  private final int line;
  private final String reason;

  /** A fault of the input as a whole. */
  public InputException(String reason) {
    this(0, reason);
  }

  public InputException(int line, String reason) {
    super(line > 0 ? "line " + line + ": " + reason : reason);
    this.line = line;
    this.reason = reason;
  }

  /** Counted from 1; 0 if no one line is at fault. */
  public int line() {
    return line;
  }

  /** The message without the line. */
  public String reason() {
    return reason;
  }
}
