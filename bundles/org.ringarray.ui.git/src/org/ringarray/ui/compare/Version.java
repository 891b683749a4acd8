package org.ringarray.ui.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.ringarray.base.UserException;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignText;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.storage.StoredText;

/** One side of a comparison, which is read only when a job needs it. */
public record Version(String name, Source source) {
  /** Where the design comes from. */
  public interface Source {
    Design read() throws CoreException, IOException;

    /** Why its figures may not be those that it had. */
    default List<String> remarks() {
      return List.of();
    }
  }

  /** A stream of a file's bytes, or null for a side that lacks the file. */
  interface Contents {
    InputStream open() throws CoreException;
  }

  /** The file locates the design's linked files; it is null if it is not known. */
  static Version of(String name, Contents contents, Path file) {
    return new Version(
        name,
        () -> {
          try (InputStream in = contents.open()) {
            return Design.parse(
                in == null ? DesignText.of("") : StoredText.read(in).content(), file);
          }
        });
  }

  /** Puts a version's text in the editor as an undoable step, with the editor's line ends. */
  public static void restore(Design version, DesignSession session) {
    if (version.text().isEmpty()) {
      throw new UserException(version.errors().get(0).message());
    }
    // Git may store line feeds for a file that has carriage returns on disk.
    boolean convert = session.content().text().contains("\r\n") && !version.text().contains("\r");
    session.replaceText(
        "Restore Version", convert ? version.text().replace("\n", "\r\n") : version.text());
  }
}
