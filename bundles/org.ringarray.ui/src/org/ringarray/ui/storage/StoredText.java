package org.ringarray.ui.storage;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.CoreException;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.formats.io.TextEncoding;
import org.ringarray.model.file.DesignText;

/**
 * The text of a file or of an old version of one.
 *
 * @param damage why some bytes had to be replaced; the rest can still be seen and rescued
 */
public record StoredText(DesignText content, Optional<InputException> damage) {
  private static final String KIND = "a design";

  public static StoredText read(IStorage storage) throws IOException {
    if (storage instanceof IFile file && file.getLocation() != null) {
      return of(InputFiles.read(file.getLocation().toPath(), DesignText.LIMIT_MEGABYTES, KIND));
    }
    try (InputStream in = storage.getContents()) {
      return read(in);
    } catch (CoreException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  public static StoredText read(InputStream in) throws IOException {
    return of(InputFiles.read(in, DesignText.LIMIT_MEGABYTES, KIND));
  }

  private static StoredText of(byte[] bytes) {
    try {
      return new StoredText(DesignText.decode(bytes), Optional.empty());
    } catch (InputException e) {
      TextEncoding encoding = TextEncoding.detect(bytes);
      return new StoredText(new DesignText(encoding.decode(bytes), encoding), Optional.of(e));
    }
  }
}
