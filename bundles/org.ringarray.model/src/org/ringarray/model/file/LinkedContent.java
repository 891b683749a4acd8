package org.ringarray.model.file;

import java.nio.file.Path;
import org.ringarray.formats.io.InputException;

/** Where the content of a file that a design links to is read from, as for an old revision. */
@FunctionalInterface
public interface LinkedContent {
  LinkedContent ON_DISK = file -> file;

  /** The file to read in place of the one that the design names. */
  Path of(Path file) throws InputException;
}
