package org.ringarray.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__ILLUMINATION;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RING__COUNT;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.CopyCommand;
import org.eclipse.emf.edit.command.CreateChildCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.IlluminationKind;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.antenna.provider.AntennaItemProviderAdapterFactory;
import org.ringarray.model.field.Field;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.resource.AntennaResourceFactory;

/** The model in EMF's stock editing domain. */
class EditingDomainTest {
  private static final String OUTER =
      "  <ring elementRadius='3 lambda' illumination='corugated'><note/></ring>\n";
  private static final String TEXT =
      """
    <?xml version="1.0" encoding="UTF-8"?>
    <antenna:AntennaSystem xmlns:antenna="urn:ringarray:antenna:1" name='Two rings' frequency='35GHz'>
      <receiver radius = '20 lambda' taper='0,1'/> <!-- bought -->
      <ring count='12' elementRadius='4 lambda' taper='0'>
        <element index='3' amplitude='0'/>
      </ring>
    %s</antenna:AntennaSystem>
    """
          .formatted(OUTER);

  private final AdapterFactoryEditingDomain domain =
      new AdapterFactoryEditingDomain(
          new AntennaItemProviderAdapterFactory(), new BasicCommandStack());
  private final AdapterFactoryItemDelegator items =
      new AdapterFactoryItemDelegator(domain.getAdapterFactory());
  private Path file;
  private AntennaSystem system;
  private Ring inner;
  private Ring outer;

  @BeforeEach
  void load(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("a.antenna"), TEXT);
    var resources = domain.getResourceSet();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("antenna", new AntennaResourceFactory());
    system =
        (AntennaSystem)
            resources.getResource(URI.createFileURI(file.toString()), true).getContents().get(0);
    inner = system.getRings().get(0);
    outer = system.getRings().get(1);
  }

  @Test
  void aSetValueIsTheOnlyChange() throws IOException {
    assertUndoable(
        SetCommand.create(domain, inner, RING__COUNT, Quantity.of(9)), TEXT.replace("'12'", "'9'"));
    assertUndoable(
        SetCommand.create(domain, inner, RING__COUNT, SetCommand.UNSET_VALUE),
        TEXT.replace(" count='12'", ""));
    assertUndoable(
        SetCommand.create(domain, inner, RING__AMPLITUDE, Quantity.of(1)),
        TEXT.replace("taper='0'", "taper='0' amplitude=\"1\""));
    assertUndoable(SetCommand.create(domain, inner, RING__AMPLITUDE, null), TEXT);
    assertUndoable(
        SetCommand.create(domain, outer, RADIATOR__ILLUMINATION, IlluminationKind.CORRUGATED),
        TEXT.replace("corugated", "corrugated"));
  }

  @Test
  void partsAreAddedAndRemoved() throws IOException {
    assertUndoable(
        AddCommand.create(domain, system, null, AntennaFactory.eINSTANCE.createRing()),
        TEXT.replace(OUTER, OUTER + "  <ring/>\n"));
    assertUndoable(RemoveCommand.create(domain, outer), TEXT.replace(OUTER, ""));
  }

  @Test
  void aCopyHasEveryValueKnownOrNot() throws IOException {
    Command copying = CopyCommand.create(domain, outer);
    copying.canExecute();
    copying.execute();
    Ring copy = (Ring) copying.getResult().iterator().next();

    assertTrue(EcoreUtil.equals(outer, copy));
    assertEquals("Ring", items.getText(copy));
    String added =
        "  <ring elementRadius=\"3 lambda\" illumination=\"corugated\">\n    <note/>\n  </ring>\n";
    assertUndoable(
        AddCommand.create(domain, system, null, copy), TEXT.replace(OUTER, OUTER + added));
  }

  @Test
  void anOutlineNamesItsItemsAsFindingsDo() {
    assertEquals("Two rings", items.getText(system));
    assertEquals(List.of("Receiver", "Ring 1", "Ring 2"), childLabels(system));
    assertEquals(List.of("Ring 1, element 3"), childLabels(inner));
    assertEquals(List.of("Unknown: illumination", "Unknown: note"), childLabels(outer));

    var offered = domain.getNewChildDescriptors(inner, null);
    assertEquals(
        List.of("MetalHorn", "Element"),
        offered.stream()
            .map(it -> ((CommandParameter) it).getEValue().eClass().getName())
            .toList());
    assertEquals(
        "New Element",
        CreateChildCommand.create(domain, inner, List.copyOf(offered).get(1), List.of(inner))
            .getLabel());
  }

  @Test
  void everyClassHasAnIconAndItsFieldsAsProperties() {
    for (var type : AntennaPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass part && !part.isAbstract()) {
        EObject object = EcoreUtil.create(part);
        assertTrue(((URL) items.getImage(object)).getPath().endsWith(part.getName() + ".svg"));
        assertEquals(
            Field.allOf(part).stream().map(it -> it.label() + it.help()).sorted().toList(),
            items.getPropertyDescriptors(object).stream()
                .map(it -> it.getDisplayName(object) + it.getDescription(object))
                .sorted()
                .toList());
      }
    }
  }

  @Test
  void aPropertySheetOffersTheIlluminations() {
    IItemPropertyDescriptor property =
        items.getPropertyDescriptor(inner, RADIATOR__ILLUMINATION.getName());
    assertEquals(
        List.of("pedestal", "corrugated", "conical", "shaped"),
        property.getChoiceOfValues(inner).stream()
            .map(property.getLabelProvider(inner)::getText)
            .toList());
  }

  private List<String> childLabels(EObject parent) {
    return items.getChildren(parent).stream().map(items::getText).toList();
  }

  private void assertUndoable(Command command, String expected) throws IOException {
    assertTrue(command.canExecute());
    domain.getCommandStack().execute(command);
    system.eResource().save(null);
    assertEquals(expected, Files.readString(file));
    domain.getCommandStack().undo();
    system.eResource().save(null);
    assertEquals(TEXT, Files.readString(file));
  }
}
