package org.ringarray.ui.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.ringarray.formats.io.AtomicFiles;

/** Copies of unsaved text in the workspace's metadata, which outlive a crash. */
public final class Drafts {
  private static final String NAME = ".path";

  private Drafts() {}

  /** The text that was unsaved when the design's last editor died. */
  public static Optional<String> find(Path design) {
    try {
      Path draft = draftOf(design);
      return Files.exists(draft) ? Optional.of(Files.readString(draft)) : Optional.empty();
    } catch (IOException e) {
      ILog.get().warn("Cannot read the unsaved changes of " + design, e);
      return Optional.empty();
    }
  }

  /** Keeps the text; null discards what was kept. */
  public static void keep(Path design, String text) {
    try {
      if (text == null) {
        Files.deleteIfExists(draftOf(design));
        Files.deleteIfExists(nameOf(design));
      } else {
        if (Files.notExists(nameOf(design))) {
          AtomicFiles.write(nameOf(design), design.toString());
        }
        AtomicFiles.write(draftOf(design), text);
      }
    } catch (IOException e) {
      ILog.get().warn("Cannot keep the unsaved changes of " + design, e);
    }
  }

  /** The designs that have a draft, and still exist. */
  public static List<Path> designs() {
    List<Path> designs = new ArrayList<>();
    try (DirectoryStream<Path> names = Files.newDirectoryStream(folder(), "*" + NAME)) {
      for (Path name : names) {
        designs.add(Path.of(Files.readString(name)));
      }
    } catch (IOException | InvalidPathException e) {
      ILog.get().warn("Cannot list the designs with unsaved changes", e);
    }
    return designs.stream()
        .filter(it -> Files.isRegularFile(it) && Files.exists(draftOf(it)))
        .sorted()
        .toList();
  }

  private static Path draftOf(Path design) {
    return fileFor(design, ".draft");
  }

  /** The file that says whose draft it is. */
  private static Path nameOf(Path design) {
    return fileFor(design, NAME);
  }

  private static Path fileFor(Path design, String extension) {
    return folder().resolve(UUID.nameUUIDFromBytes(design.toString().getBytes(UTF_8)) + extension);
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Drafts.class)).toPath();
  }
}
