package org.ringarray.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;

import java.io.IOException;
import java.net.URL;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.junit.jupiter.api.Test;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.ui.tests.support.WorkbenchFixture;

/** Another plug-in's view of the model: EMF's registries, and the workspace's URIs. */
class EmfClientTest extends WorkbenchFixture {
  private static final String TEXT =
      """
    <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" frequency="35 GHz">
      <receiver radius="20 lambda" taper="0.1"/>
      <ring count="12" elementRadius="4 lambda" patternFile="horn λ.csv"/>
    </antenna:AntennaSystem>
    """;

  @Test
  void itLoadsEditsValidatesAndSavesAWorkspaceFile() throws CoreException, IOException {
    StringBuilder pattern = new StringBuilder("theta,gain dBi\n");
    for (int theta = 0; theta <= 90; theta++) {
      pattern.append(theta + "," + Math.max(-30, 25 - theta * theta / 8.0) + "\n");
    }
    project.getFolder("my designs").create(true, true, null);
    write("my designs/horn λ.csv", pattern.toString());
    IFile file = write("my designs/a.antenna", TEXT);
    var providers = new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE);
    var domain = new AdapterFactoryEditingDomain(providers, new BasicCommandStack());
    Resource resource =
        domain
            .getResourceSet()
            .getResource(URI.createPlatformResourceURI(file.getFullPath().toString(), true), true);
    var system = (AntennaSystem) resource.getContents().get(0);
    var ring = system.getRings().get(0);
    assertEquals(List.of(), errors(system));

    domain.getCommandStack().execute(SetCommand.create(domain, ring, RING__COUNT, Quantity.of(40)));
    resource.save(null);
    assertTrue(errors(system).get(0).contains("overlap"));
    assertEquals(TEXT.replace("\"12\"", "\"40\""), file.readString());
    assertTrue(file.isSynchronized(IFile.DEPTH_ZERO));

    var items = new AdapterFactoryItemDelegator(providers);
    assertEquals("Ring 1", items.getText(ring));
    assertEquals(
        16, ImageDescriptor.createFromURL((URL) items.getImage(ring)).getImageData(100).width);
  }

  private static List<String> errors(AntennaSystem system) {
    return Diagnostician.INSTANCE.validate(system).getChildren().stream()
        .filter(it -> it.getSeverity() == Diagnostic.ERROR)
        .map(Diagnostic::getMessage)
        .toList();
  }
}
