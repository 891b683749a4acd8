package org.ringarray.model.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.TextEncoding;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.Part;

/**
 * Turns files and text into the model and back, without judging the design. Only text that is not
 * XML in format 1 is refused; all else is kept, and an unchanged model gives back the same bytes.
 */
public final class DesignFiles {
  public static final String EXTENSION = ".antenna";

  private DesignFiles() {}

  /** By the name alone. */
  public static boolean isDesign(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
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
    return parse(source, file, LinkedContent.ON_DISK);
  }

  public static AntennaSystem parse(DesignText source, Path file, LinkedContent linked)
      throws InputException {
    URI location = file == null ? null : URI.createFileURI(file.toAbsolutePath().toString());
    return new AntennaResource(location, linked).read(source);
  }

  public static String text(AntennaSystem system) {
    return DesignWriter.write(system, (object, attribute, start, end) -> {});
  }

  public static TextEncoding encodingOf(AntennaSystem system) {
    return system.eResource() instanceof AntennaResource resource
        ? resource.encoding()
        : TextEncoding.PLAIN_UTF_8;
  }

  /** Whatever reads a file that the object's design links to must ask this for its content. */
  public static LinkedContent linkedContentOf(EObject object) {
    return object.eResource() instanceof AntennaResource resource
        ? resource.linked()
        : LinkedContent.ON_DISK;
  }

  /** Keeps the values, and takes all else from a text with the same elements; ignores any other. */
  public static void respell(AntennaSystem system, String text) {
    try {
      List<Part> parts = parts(system);
      List<Part> respelt = parts(DesignReader.read(text));
      if (parts.stream()
          .map(Part::eClass)
          .toList()
          .equals(respelt.stream().map(Part::eClass).toList())) {
        for (int i = 0; i < parts.size(); i++) {
          Source.set(parts.get(i), Source.of(respelt.get(i)));
        }
      }
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static List<Part> parts(AntennaSystem system) {
    List<Part> parts = new ArrayList<>(List.of(system));
    system.eAllContents().forEachRemaining(part -> parts.add((Part) part));
    return parts;
  }

  /** The local file that the object's design is stored in, or null. */
  public static Path fileOf(EObject object) {
    Resource resource = object.eResource();
    if (resource == null || resource.getURI() == null) {
      return null;
    }
    ResourceSet set = resource.getResourceSet();
    URI location =
        set == null ? resource.getURI() : set.getURIConverter().normalize(resource.getURI());
    if (location.isPlatform()) {
      // Eclipse knows where its projects are; a plain program tells EMF.
      location = CommonPlugin.resolve(location);
    }
    if (location.isPlatformResource()) {
      location = EcorePlugin.resolvePlatformResourcePath(location.toPlatformString(true));
    }
    return location != null && location.isFile() ? Path.of(location.toFileString()) : null;
  }
}
