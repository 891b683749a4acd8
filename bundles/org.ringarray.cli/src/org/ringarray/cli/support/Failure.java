package org.ringarray.cli.support;

/** Ends a command with exit status 1 and a message for the user. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Failure(String message) {
    super(message);
  }
}
