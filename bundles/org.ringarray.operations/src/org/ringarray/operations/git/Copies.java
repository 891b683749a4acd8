package org.ringarray.operations.git;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.formats.io.FileErrors;
import org.ringarray.formats.io.FileReadings;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.git.CommitFiles;

/**
 * Temporary copies of committed files, for the readers that want a path. A copy is named after its
 * content, so that it is read once, and no path in a design decides where anything is written.
 */
final class Copies implements AutoCloseable {
  private final Set<Path> written = new HashSet<>();
  private Path folder;

  /** A file that holds what the commit has at the path. */
  synchronized Path of(CommitFiles files, Path file) throws InputException {
    try {
      CommitFiles.Entry entry = files.find(file);
      if (entry instanceof CommitFiles.Outside outside) {
        return outside.file();
      }
      if (!(entry instanceof CommitFiles.Stored stored)) {
        throw new IOException("the file is not in this commit; commit it together with the design");
      }
      if (folder == null) {
        folder = Files.createTempDirectory("ringarray-");
        folder.toFile().deleteOnExit();
      }
      // The extension can tell a reader the format.
      String extension =
          String.valueOf(file.getFileName()).replaceFirst("(?s).*?(\\.\\w{1,16})?\\z", "$1");
      Path copy = folder.resolve(stored.id() + extension);
      if (!written.contains(copy)) {
        copy.toFile().deleteOnExit();
        try (InputStream in = files.open(stored)) {
          AtomicFiles.write(
              copy, InputFiles.read(in, FileReadings.LIMIT_MEGABYTES, "a linked file"));
        }
        written.add(copy);
      }
      return copy;
    } catch (IOException e) {
      throw new InputException(FileErrors.reason(e));
    }
  }

  @Override
  public synchronized void close() throws IOException {
    for (Path copy : written) {
      Files.deleteIfExists(copy);
    }
    if (folder != null) {
      Files.deleteIfExists(folder);
    }
  }
}
