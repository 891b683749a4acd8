package org.ringarray.formats.io;

/** A line of a text, numbered from 1. */
public record Line(int number, String text) {
  public InputException fault(String reason) {
    return new InputException(number, reason);
  }
}
