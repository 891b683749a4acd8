package org.ringarray.formats.pattern;

import java.nio.file.Path;
import org.ringarray.formats.io.InputException;

/** Reads simulated and measured patterns. */
public final class PatternFiles {
  private PatternFiles() {}

  /** Reads a frequency set, counted from 1. */
  public static ImportedPattern read(Path file, int set) throws InputException {
    throw new InputException("the format is not known");
  }
}
