package org.ringarray.model.resolve;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_SET;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.ringarray.engine.radar.Coupling;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.pattern.ImportedPattern;
import org.ringarray.formats.pattern.PatternFiles;
import org.ringarray.formats.table.MetalTable;
import org.ringarray.formats.touchstone.Touchstone;
import org.ringarray.model.antenna.Radar;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.field.Values;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.LinkedPaths;

/**
 * The outcome of reading a file that a design names: its content, or else the error.
 *
 * @param file null if the name is not a path on this system
 */
public record LinkedFile<T>(Path file, T content, InputException error) {
  private interface Reader<T> {
    T read(Path file) throws InputException;
  }

  static LinkedFile<ImportedPattern> patternOf(Radiator radiator) {
    int set = (int) Values.find(radiator, RADIATOR__PATTERN_SET).orElse(1);
    return of(radiator, radiator.getPatternFile().strip(), file -> PatternFiles.read(file, set));
  }

  static LinkedFile<MetalTable> metalOf(Radiator radiator) {
    return of(radiator, radiator.getMetalFile().strip(), MetalTable::read);
  }

  static LinkedFile<Coupling> couplingOf(Radar radar) {
    return of(radar, radar.getCouplingFile().strip(), Touchstone::read);
  }

  private static <T> LinkedFile<T> of(EObject owner, String name, Reader<T> reader) {
    if (name.isEmpty()) {
      return failed("the name is empty; name a file, or remove the attribute");
    }
    if (name.chars().anyMatch(Character::isISOControl)) {
      return failed("the name has a line break or another control character; remove it");
    }
    String portable = LinkedPaths.portable(name);
    if (portable.startsWith("//") || portable.matches("\\w{2,}://.*")) {
      return failed("network addresses are not read; copy the file beside the design");
    }
    Path design = DesignFiles.fileOf(owner);
    Path file;
    try {
      Resource resource = owner.eResource();
      if (design == null
          && resource != null
          && resource.getURI() != null
          && !Path.of(portable).isAbsolute()) {
        return failed("the design is not in a local folder; save it in one, or give a full path");
      }
      file = design == null ? Path.of(portable).toAbsolutePath() : design.resolveSibling(portable);
    } catch (InvalidPathException e) {
      return failed("this is not a file name here (" + e.getReason() + "); rename the file");
    }
    // A name that is half typed may be a design's, which must still be saved.
    if (!file.equals(design) && !DesignFiles.isDesign(portable)) {
      AtomicFiles.protect(file);
    }
    try {
      return new LinkedFile<>(file, reader.read(DesignFiles.linkedContentOf(owner).of(file)), null);
    } catch (InputException e) {
      return new LinkedFile<>(file, null, e);
    }
  }

  private static <T> LinkedFile<T> failed(String reason) {
    return new LinkedFile<>(null, null, new InputException(reason));
  }
}
