package org.ringarray.cli.study;

import java.io.File;
import java.nio.file.Path;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.studies.Constraints;

/**
 * A study's constraints, with what it takes to write its designs as files.
 *
 * @param horn null where the study chooses the elements
 */
record Workshop(Constraints constraints, Unit unit, Horn horn) {
  double wavelengths(Quantity length) {
    return length.wavelengths(constraints.frequencyHz());
  }

  /** The text of a design that is to be stored as {@code file}. */
  String text(Antenna antenna, String name, Path file) {
    if (horn == null || horn.patternFile() == null) {
      return DesignFiles.text(AntennaEdits.create(antenna, name, unit));
    }
    AntennaSystem system = horn.template(unit);
    system.setName(name);
    AntennaEdits.apply(antenna, system);
    Path folder = file.toAbsolutePath().normalize().getParent();
    Path pattern = horn.patternFile().normalize();
    // On Windows no relative path leads to another drive.
    Path path = folder.getRoot().equals(pattern.getRoot()) ? folder.relativize(pattern) : pattern;
    system
        .getRings()
        .forEach(ring -> ring.setPatternFile(path.toString().replace(File.separatorChar, '/')));
    return DesignFiles.text(system);
  }
}
