package org.ringarray.engine.pattern;

/** Which of a system's patterns is meant. */
public enum Side {
  RECEIVE,
  TRANSMIT,
  /** The product of the other two. */
  TWO_WAY
}
