package org.ringarray.model.file;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.ringarray.formats.io.InputException;
import org.ringarray.model.antenna.AntennaSystem;

/**
 * Turns files and text into the model and back, without judging the design. Only text that is not
 * XML in format 1 is refused; all else is kept, and an unchanged model gives back the same bytes.
 */
public final class DesignFiles {
  private DesignFiles() {}

  public static AntennaSystem load(Path file) throws InputException {
    return parse(DesignText.read(file), file);
  }

  /** A model whose pattern files are relative to the working folder. */
  public static AntennaSystem parse(String text) throws InputException {
    return parse(DesignText.of(text), null);
  }

  /**
   * A model in a new {@link AntennaResource}.
   *
   * @param file where the design is or will be stored; null if nowhere
   */
  public static AntennaSystem parse(DesignText source, Path file) throws InputException {
    URI location = file == null ? null : URI.createFileURI(file.toAbsolutePath().toString());
    return new AntennaResource(location).read(source);
  }

  public static String text(AntennaSystem system) {
    return DesignWriter.write(system, (object, attribute, start, end) -> {});
  }

  /** Writes the file whole or not at all, in the encoding that the model was read in. */
  public static void save(AntennaSystem system, Path file) throws IOException {
    String text = text(system);
    if (system.eResource() instanceof AntennaResource resource) {
      new DesignText(text, resource.encoding()).write(file);
    } else {
      DesignText.of(text).write(file);
    }
  }

  /** The file that the object's design is stored in, or null. */
  public static Path fileOf(EObject object) {
    Resource resource = object.eResource();
    boolean stored = resource != null && resource.getURI() != null && resource.getURI().isFile();
    return stored ? Path.of(resource.getURI().toFileString()) : null;
  }
}
