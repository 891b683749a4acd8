package org.ringarray.studies;

/** A sound request for which nothing at all can be built. The message is written for the user. */
public final class NoDesignException extends RuntimeException {
  public NoDesignException(String message) {
    super(message);
  }
}
