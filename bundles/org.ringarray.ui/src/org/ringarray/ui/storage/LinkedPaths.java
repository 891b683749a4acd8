package org.ringarray.ui.storage;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__COUPLING_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_FILE;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;
import org.ringarray.model.field.Sections;

/** How a design names its pattern and coupling files. */
public final class LinkedPaths {
  private LinkedPaths() {}

  /** Relative to the design's folder and with forward slashes, so that it works in any clone. */
  public static String from(Path folder, Path file) {
    Path path = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
    return path.toString().replace(File.separatorChar, '/');
  }

  /** Makes the relative paths of a design that goes to another folder lead to the same files. */
  public static void rebase(AntennaSystem system, Path oldFolder, Path newFolder) {
    for (Part part : Sections.allOf(system)) {
      for (EAttribute link : List.of(RADIATOR__PATTERN_FILE, RADAR__COUPLING_FILE)) {
        Object named = link.getEContainingClass().isInstance(part) ? part.eGet(link) : null;
        IPath path = named == null ? IPath.EMPTY : IPath.forWindows(named.toString().strip());
        if (!path.isEmpty() && !path.isAbsolute()) {
          part.eSet(link, from(newFolder, IPath.fromPath(oldFolder).append(path).toPath()));
        }
      }
    }
  }
}
