package org.ringarray.ui.views.frame;

/** The design lacks what a view needs. The message tells the user how to add it. */
public final class MissingPartException extends Exception {
  public MissingPartException(String message) {
    super(message);
  }
}
