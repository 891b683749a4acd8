package org.ringarray.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.model.antenna.AntennaPackage.Literals.RADIATOR__ILLUMINATION;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.antenna.IlluminationKind;
import org.ringarray.model.antenna.Ring;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.Values;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.resource.AntennaResourceFactory;

/** What any EMF tool expects of a model and its resource. */
class EmfContractTest {
  private static final String PLAIN =
      Designs.text("frequency='35 GHz'", Designs.RECEIVER, Designs.RING);

  private final ResourceSet resources = new ResourceSetImpl();
  @TempDir Path folder;

  EmfContractTest() {
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("antenna", new AntennaResourceFactory());
  }

  @Test
  void linkedFilesAreFoundBesideAMappedOrPlatformLocation() {
    URI data = URI.createFileURI(Designs.DATA.toAbsolutePath() + "/");
    EcorePlugin.getPlatformResourceMap().put("designs", data);
    resources.getURIConverter().getURIMap().put(URI.createURI("library:/"), data);
    for (String base : List.of("platform:/resource/designs/", "library:/")) {
      resources.getResources().clear();
      Resource file = resources.getResource(URI.createURI(base + "format-1.antenna"), true);
      assertEquals(List.of(), messages(file), base);
    }
  }

  @Test
  void linkedFilesAreNotSoughtInTheWorkingFolder() throws IOException {
    String text = PLAIN.replace("taper='0'", "patternFile='test-data/format-1-horn.csv'");
    Resource remote = resources.createResource(URI.createURI("memory:/a.antenna"));
    remote.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
    Designs.assertContains("the design is not in a local folder", messages(remote).get(0));
  }

  @Test
  void aSaveGoesThroughTheConverter() throws IOException {
    var written = new ByteArrayOutputStream();
    resources.getURIConverter().getURIMap().put(uri("a.antenna"), uri("new/b.antenna"));
    Resource file = resources.createResource(uri("a.antenna"));
    file.getContents().add(DesignFiles.parse(PLAIN));

    file.save(null);
    assertEquals(PLAIN, Files.readString(folder.resolve("new/b.antenna")));
    assertFalse(Files.exists(folder.resolve("a.antenna")));

    resources
        .getURIConverter()
        .getURIHandlers()
        .add(
            0,
            new URIHandlerImpl() {
              @Override
              public OutputStream createOutputStream(URI location, Map<?, ?> options) {
                return written;
              }
            });
    file.save(null);
    assertEquals(PLAIN, written.toString(StandardCharsets.UTF_8));
  }

  @Test
  void anEmptyResourceSavesAndLoads() throws IOException {
    Resource file = resources.createResource(uri("a.antenna"));
    file.save(null);
    file.unload();
    file.load(null);
    assertEquals(0, Files.size(folder.resolve("a.antenna")));
    assertEquals(List.of(), file.getContents());
  }

  @Test
  void aFileThatDidNotLoadIsNotEmptied() throws IOException {
    String broken = PLAIN.replace("taper='0'/>", "taper=0/>");
    Files.writeString(folder.resolve("a.antenna"), broken);
    Resource file = resources.createResource(uri("a.antenna"));

    assertThrows(IOException.class, () -> file.load(null));
    assertEquals(4, file.getErrors().get(0).getLine());
    assertThrows(IOException.class, () -> file.save(null));
    assertEquals(broken, Files.readString(folder.resolve("a.antenna")));
  }

  @Test
  void layoutIsNoPartOfEquality() throws IOException {
    String text = PLAIN.replace(Designs.RING, Designs.RING + "<note by='me'/>");
    AntennaSystem system = DesignFiles.parse(text);

    assertTrue(
        EcoreUtil.equals(
            system,
            DesignFiles.parse(text.replace("  <", "\t<!-- c --> <").replace("'0'", "\"0\""))));
    assertFalse(EcoreUtil.equals(system, DesignFiles.parse(text.replace("'0'", "'1'"))));
    assertFalse(EcoreUtil.equals(system, DesignFiles.parse(text.replace("'me'", "'you'"))));
    assertTrue(
        EcoreUtil.equals(system, DesignFiles.parse(DesignFiles.text(EcoreUtil.copy(system)))));
  }

  @Test
  void anAbsentValueIsItsDefaultAndAWrittenDefaultStays() throws IOException {
    Ring absent = DesignFiles.parse(PLAIN).getRings().get(0);
    assertEquals(IlluminationKind.PEDESTAL, absent.getIllumination());
    assertEquals(Quantity.valueOf("1"), absent.getAmplitude());
    assertFalse(absent.isSetAmplitude());
    assertNull(absent.getCount());

    String text = PLAIN.replace("taper='0'", "taper='0' amplitude='1' illumination=' Pedestal'");
    assertEquals(text, DesignFiles.text(DesignFiles.parse(text)));
  }

  @Test
  void everyDefaultIsAUsableValue() {
    for (var type : AntennaPackage.eINSTANCE.getEClassifiers()) {
      for (Field field : type instanceof EClass part ? Field.allOf(part) : List.<Field>of()) {
        if (field.attribute().getDefaultValue() instanceof Quantity value) {
          assertEquals(Optional.empty(), Values.problem(value, field));
          assertTrue(field.attribute().isUnsettable(), field.name());
        }
      }
    }
  }

  @Test
  void aMisspeltChoiceIsKeptAndReportedUntilARealOneIsSet() throws IOException {
    String text = PLAIN.replace("taper='0'", "illumination='corugated'");
    AntennaSystem system = DesignFiles.parse(text);
    Design design = Design.of(system);
    assertEquals(text, design.text());
    assertEquals(Optional.empty(), design.antenna());
    assertEquals(RADIATOR__ILLUMINATION.getName(), Designs.onlyFinding(design).place().attribute());

    system.getRings().get(0).setIllumination(IlluminationKind.CORRUGATED);
    assertEquals(text.replace("corugated", "corrugated"), DesignFiles.text(system));
    assertEquals(List.of(), Design.of(system).findings());
    assertTrue(Design.of(system).antenna().isPresent());
  }

  private URI uri(String name) {
    return URI.createFileURI(folder.resolve(name).toString());
  }

  private static List<String> messages(Resource file) {
    return Diagnostician.INSTANCE.validate(file.getContents().get(0)).getChildren().stream()
        .map(Diagnostic::getMessage)
        .toList();
  }
}
