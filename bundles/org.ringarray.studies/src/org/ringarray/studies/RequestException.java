package org.ringarray.studies;

/** A request that makes no sense or exceeds a limit. The message is written for the user. */
public final class RequestException extends IllegalArgumentException {
  public RequestException(String message) {
    super(message);
  }
}
