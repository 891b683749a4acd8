package org.ringarray.model.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.ringarray.model.file.AntennaResource;

/** Eclipse registers it for the extension "antenna"; a plain program does so itself. */
public final class AntennaResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI location) {
    return new AntennaResource(location);
  }
}
