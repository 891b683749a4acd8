package org.ringarray.base;

/**
 * Something that the user can mend. The message is written for them, with the cause and the remedy.
 * Any other unchecked exception is a fault of the program, and is logged or reported as one.
 */
public class UserException extends RuntimeException {
  public UserException(String message) {
    super(message);
  }
}
