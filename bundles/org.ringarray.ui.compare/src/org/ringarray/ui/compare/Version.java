package org.ringarray.ui.compare;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignText;
import org.ringarray.ui.storage.StoredText;

/**
 * One side of a comparison, which is read only when a job needs it.
 *
 * @param file locates the pattern files; null if it is not known
 */
record Version(String name, Source source, Path file) {
  /** Where the text comes from. */
  interface Source {
    DesignText read() throws CoreException, IOException;

    static Source of(Contents contents) {
      return () -> {
        try (InputStream in = contents.open()) {
          return in == null ? DesignText.of("") : StoredText.read(in).content();
        }
      };
    }
  }

  /** A stream of a file's bytes, or null for a side that lacks the file. */
  interface Contents {
    InputStream open() throws CoreException;
  }

  Design design() throws CoreException, IOException {
    return Design.parse(source.read(), file);
  }
}
