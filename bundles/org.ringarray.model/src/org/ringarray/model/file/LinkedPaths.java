package org.ringarray.model.file;

import static org.ringarray.model.antenna.AntennaPackage.Literals.RADAR__COUPLING_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__METAL_FILE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__PATTERN_FILE;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ringarray.model.xml.LooseTag;

/**
 * How a design names its pattern, metal and coupling files. It works on text, well-formed or not.
 */
public final class LinkedPaths {

  private static final List<String> ATTRIBUTES =
      List.of(
          RADIATOR__PATTERN_FILE.getName(),
          RADIATOR__METAL_FILE.getName(),
          RADAR__COUPLING_FILE.getName());

  private LinkedPaths() {}

  /** Whether the attribute of this name holds a file's. */
  public static boolean isLink(String attribute) {
    return ATTRIBUTES.contains(attribute);
  }

  /** Relative to the design's folder and with forward slashes, so that it works in any clone. */
  public static String nameFrom(Path folder, Path file) {
    // On Windows no relative path leads to another drive.
    Path path = folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file;
    return path.toString().replace(File.separatorChar, '/');
  }

  public static List<String> namesIn(String text) {
    return links(text).stream().flatMap(link -> link.value(text).stream()).toList();
  }

  /** With forward slashes, since a design from Windows must open elsewhere too. */
  public static String portable(String name) {
    return name.strip().replace('\\', '/');
  }

  /** The file that a name stands for; empty if it is no local path. */
  public static Optional<Path> resolve(Path folder, String name) {
    String portable = portable(name);
    try {
      boolean foreign =
          portable.isEmpty()
              || portable.startsWith("//")
              || portable.contains(":/") && !new File(portable).isAbsolute();
      return foreign ? Optional.empty() : Optional.of(folder.resolve(portable).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /**
   * The new spelling of each name that would otherwise lose its file.
   *
   * @param moved where a linked file goes to
   */
  public static Map<String, String> changes(
      List<String> names, Path oldFolder, Path newFolder, UnaryOperator<Path> moved) {
    Map<String, String> changes = new LinkedHashMap<>();
    for (String name : names) {
      Optional<Path> target = resolve(oldFolder, name).map(moved);
      if (!target.equals(resolve(newFolder, name)) && target.isPresent()) {
        boolean absolute = new File(portable(name)).isAbsolute();
        changes.put(name, absolute ? target.get().toString() : nameFrom(newFolder, target.get()));
      }
    }
    return changes;
  }

  /** The text with other names, and all else as it was. */
  public static String rename(String text, Map<String, String> changes) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (LooseTag.Attribute link : links(text)) {
      String name = link.value(text).map(changes::get).orElse(null);
      if (name != null) {
        result.append(text, done, link.valueStart()).append(link.spell(text, name));
        done = link.valueEnd();
      }
    }
    return result.append(text, done, text.length()).toString();
  }

  /** Makes the relative paths of a design that goes to another file lead to the same files. */
  public static String rebase(String text, Path oldFile, Path newFile) {
    return rename(
        text,
        changes(namesIn(text), folderOf(oldFile), folderOf(newFile), UnaryOperator.identity()));
  }

  /** Without symbolic links, since ".." leads out of the folder that a link points to. */
  public static Path folderOf(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder.normalize();
    }
  }

  private static List<LooseTag.Attribute> links(String text) {
    return LooseTag.scan(text, 0).tags().stream()
        .flatMap(tag -> tag.attributes().stream())
        .filter(attribute -> isLink(attribute.name()))
        .toList();
  }
}
