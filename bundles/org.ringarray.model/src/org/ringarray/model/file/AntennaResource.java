package org.ringarray.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.InputFiles;
import org.ringarray.formats.io.TextEncoding;
import org.ringarray.model.antenna.AntennaSystem;

/** The EMF resource of a design file. Its URI locates the design's pattern files. */
public final class AntennaResource extends ResourceImpl {
  private TextEncoding encoding = TextEncoding.PLAIN_UTF_8;

  /** Registered for the extension "antenna". */
  public static final class Factory extends ResourceFactoryImpl {
    @Override
    public Resource createResource(URI location) {
      return new AntennaResource(location);
    }
  }

  public AntennaResource(URI location) {
    super(location);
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

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    read(DesignText.decode(InputFiles.read(in, DesignText.LIMIT_MEGABYTES, DesignText.KIND)));
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(new DesignText(DesignFiles.text(system()), encoding).bytes());
  }

  /** Unlike EMF's own, this leaves the old file whole if it fails. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    if (getURI().isFile()) {
      DesignFiles.save(system(), Path.of(getURI().toFileString()));
      setModified(false);
    } else {
      super.save(options);
    }
  }

  private AntennaSystem system() {
    return (AntennaSystem) getContents().get(0);
  }
}
