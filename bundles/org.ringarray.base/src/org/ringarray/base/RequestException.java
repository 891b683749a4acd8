package org.ringarray.base;

/** A request that makes no sense or exceeds a limit. On the command line it is wrong usage. */
public final class RequestException extends UserException {
  public RequestException(String message) {
    super(message);
  }
}
