package org.ringarray.ui.storage;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IPath;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Radiator;

/** How a design names its pattern files. */
public final class PatternPaths {
  private PatternPaths() {}

  /** Relative to the design's folder and with forward slashes, so that it works in any clone. */
  public static String from(Path folder, Path file) {
    Path path = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Makes the relative paths of a design that goes to another folder lead to the same files. */
  public static void rebase(AntennaSystem system, Path oldFolder, Path newFolder) {
    List<Radiator> radiators = new ArrayList<>(system.getRings());
    radiators.add(system.getReceiver());
    radiators.add(system.getCentre());
    for (Radiator radiator : radiators) {
      String named = radiator == null ? null : radiator.getPatternFile();
      IPath path = named == null ? IPath.EMPTY : IPath.forWindows(named.strip());
      if (!path.isEmpty() && !path.isAbsolute()) {
        radiator.setPatternFile(from(newFolder, IPath.fromPath(oldFolder).append(path).toPath()));
      }
    }
  }
}
