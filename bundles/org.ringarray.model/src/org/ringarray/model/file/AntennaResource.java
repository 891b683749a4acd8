package org.ringarray.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.formats.io.TextEncoding;
import org.ringarray.model.antenna.AntennaSystem;

/** The EMF resource of a design file. Its URI locates the design's pattern files. */
public final class AntennaResource extends ResourceImpl {
  private TextEncoding encoding = TextEncoding.PLAIN_UTF_8;

  private LinkedContent linked = LinkedContent.ON_DISK;

  private record LoadError(String getMessage, String getLocation, int getLine, int getColumn)
      implements Diagnostic {}

  public AntennaResource(URI location) {
    super(location);
  }

  AntennaResource(URI location, LinkedContent linked) {
    super(location);
    this.linked = linked;
  }

  LinkedContent linked() {
    return linked;
  }

  AntennaSystem read(DesignText source) throws InputException {
    InputFiles.requireWithin(source.text().length(), DesignText.LIMIT_MEGABYTES, DesignText.KIND);
    AntennaSystem system = DesignReader.read(source.text());
    encoding = source.encoding();
    getContents().add(system);
    return system;
  }

  TextEncoding encoding() {
    return encoding;
  }

  /** An empty resource is an empty file, both ways. */
  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      byte[] bytes = InputFiles.read(in, DesignText.LIMIT_MEGABYTES, DesignText.KIND);
      if (bytes.length > 0) {
        read(DesignText.decode(bytes));
      }
    } catch (InputException e) {
      getErrors().add(new LoadError(e.reason(), String.valueOf(getURI()), e.line(), 0));
      throw e;
    }
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(bytes());
  }

  /** Where EMF would just overwrite a local file, this leaves the old one whole if it fails. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    // A refusal must come before a stream empties the file.
    byte[] bytes = bytes();
    URIConverter converter = getURIConverter();
    URI target = converter.normalize(getURI());
    if (converter.getClass() != ExtensibleURIConverterImpl.class
        || converter.getURIHandler(target).getClass() != FileURIHandlerImpl.class) {
      super.save(options);
      return;
    }
    Path file = Path.of(target.toFileString()).toAbsolutePath();
    boolean onlyIfChanged = options != null && options.get(OPTION_SAVE_ONLY_IF_CHANGED) != null;
    if (!onlyIfChanged || !Files.exists(file) || !Arrays.equals(bytes, Files.readAllBytes(file))) {
      if (Files.notExists(file.getParent())) {
        Files.createDirectories(file.getParent());
      }
      AtomicFiles.write(file, bytes);
    }
    setTimeStamp(Files.getLastModifiedTime(file).toMillis());
    setModified(false);
  }

  private byte[] bytes() throws IOException {
    if (getContents().isEmpty()) {
      if (!getErrors().isEmpty()) {
        throw new IOException(getURI() + " could not be read, so saving would empty it");
      }
      return new byte[0];
    }
    if (getContents().size() > 1 || !(getContents().get(0) instanceof AntennaSystem system)) {
      throw new IOException(getURI() + " can hold one AntennaSystem, and nothing beside it");
    }
    return new DesignText(DesignFiles.text(system), encoding).bytes();
  }
}
