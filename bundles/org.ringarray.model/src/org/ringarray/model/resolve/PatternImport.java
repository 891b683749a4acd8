package org.ringarray.model.resolve;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_SET;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.resource.Resource;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.pattern.ImportedPattern;
import org.ringarray.formats.pattern.PatternFiles;
import org.ringarray.model.antenna.Radiator;
import org.ringarray.model.field.Values;
import org.ringarray.model.file.DesignFiles;

/**
 * The outcome of reading a radiator's pattern file: the pattern, or else the error.
 *
 * @param file null if the name is not a path on this system
 */
public record PatternImport(Path file, ImportedPattern pattern, InputException error) {

  static PatternImport of(Radiator radiator) {
    String name = radiator.getPatternFile().strip();
    if (name.isEmpty()) {
      return failed("the name is empty; name a file, or remove the attribute");
    }
    if (name.chars().anyMatch(Character::isISOControl)) {
      return failed("the name has a line break or another control character; remove it");
    }
    // A design from Windows must open elsewhere too.
    String portable = name.replace('\\', '/');
    if (portable.startsWith("//") || portable.matches("\\w{2,}://.*")) {
      return failed("network addresses are not read; copy the file beside the design");
    }
    Path file;
    try {
      Path design = DesignFiles.fileOf(radiator);
      Resource resource = radiator.eResource();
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
    try {
      int set = (int) Values.find(radiator, RADIATOR__PATTERN_SET).orElse(1);
      return new PatternImport(
          file, PatternFiles.read(DesignFiles.linkedContentOf(radiator).of(file), set), null);
    } catch (InputException e) {
      return new PatternImport(file, null, e);
    }
  }

  private static PatternImport failed(String reason) {
    return new PatternImport(null, null, new InputException(reason));
  }
}
