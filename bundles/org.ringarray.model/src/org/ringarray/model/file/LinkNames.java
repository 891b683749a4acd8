package org.ringarray.model.file;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__COUPLING_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_FILE;

import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** Which attributes of a design name a file, and how such a name is spelt. */
public final class LinkNames {
  private static final List<String> ATTRIBUTES =
      List.of(RADIATOR__PATTERN_FILE.getName(), RADAR__COUPLING_FILE.getName());

  private LinkNames() {}

  /** Whether the attribute of this name holds a file's. */
  public static boolean isLink(String attribute) {
    return ATTRIBUTES.contains(attribute);
  }

  /** Relative to the design's folder and with forward slashes, so that it works in any clone. */
  public static String from(Path folder, Path file) {
    // On Windows no relative path leads to another drive.
    Path path = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
    return path.toString().replace(File.separatorChar, '/');
  }
}
