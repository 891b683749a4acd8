package org.ringarray.ui.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.ringarray.formats.io.AtomicFiles;

/** Copies of unsaved text in the workspace's metadata, which outlive a crash. */
public final class Drafts {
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
      } else {
        AtomicFiles.write(draftOf(design), text);
      }
    } catch (IOException e) {
      ILog.get().warn("Cannot keep the unsaved changes of " + design, e);
    }
  }

  private static Path draftOf(Path design) {
    Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(Drafts.class)).toPath();
    return folder.resolve(UUID.nameUUIDFromBytes(design.toString().getBytes(UTF_8)) + ".draft");
  }
}
