package org.ringarray.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.field.Field;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.xml.sax.SAXException;

/** The published schema and the manual follow the Ecore model. */
class SchemaTest {
  private static final Path PUBLISHED = Path.of("model/antenna.xsd");

  private final Schema schema;

  SchemaTest() throws SAXException {
    schema =
        SchemaFactory.newDefaultInstance()
            .newSchema(new StreamSource(new StringReader(SchemaWriter.schema())));
  }

  @Test
  void thePublishedSchemaIsThatOfTheModel() throws IOException {
    Path derived = Files.createDirectories(Path.of("target")).resolve("antenna.xsd");
    Files.writeString(derived, SchemaWriter.schema());
    assertEquals(
        Files.readAllLines(derived),
        Files.readAllLines(PUBLISHED),
        "copy " + derived + " to " + PUBLISHED);
  }

  @Test
  void theManualListsEveryAttribute() throws IOException {
    String manual = Files.readString(Path.of("../../docs/file-format.md"));
    for (var type : AntennaPackage.eINSTANCE.getEClassifiers()) {
      if (type instanceof EClass part) {
        Field.allOf(part)
            .forEach(it -> assertTrue(manual.contains('`' + it.name() + '`'), it.name()));
      }
    }
  }

  @Test
  void itAcceptsTheExamplesAndTheTestData() throws IOException, SAXException {
    for (Path folder : List.of(Path.of("../../examples"), Designs.DATA)) {
      try (var files = Files.walk(folder)) {
        List<Path> designs = files.filter(it -> it.toString().endsWith(".antenna")).toList();
        assertFalse(designs.isEmpty());
        for (Path design : designs) {
          schema.newValidator().validate(new StreamSource(design.toFile()));
        }
      }
    }
  }

  @Test
  void itAgreesWithTheReaderOnQuantities() throws IOException {
    Random random = new Random(11);
    List<String> numbers = List.of("3", "0,3", ".5", "+2e-1", "−4", "1 500.5", "x", "");
    for (Unit unit : Unit.values()) {
      for (String spelling : unit.spellings()) {
        String text =
            numbers.get(random.nextInt(numbers.size()))
                + " ".repeat(random.nextInt(2))
                + (random.nextBoolean() ? spelling : spelling.toUpperCase(Locale.ROOT));
        for (Field field : Field.allOf(AntennaPackage.Literals.TOLERANCES).subList(0, 5)) {
          boolean readable =
              field.dimension().orElseThrow().problemWith(Quantity.valueOf(text)).isEmpty();
          String element = "<tolerances " + field.name() + "=\"" + text + "\"/>";
          assertEquals(readable, accepts(element), element);
        }
      }
    }
  }

  @Test
  void itAcceptsAnyOrderLetterCaseAndLayout() throws IOException {
    assertTrue(
        accepts(
            "<steering>\n<!-- none -->\n</steering><ring elementRadius='1mm' illumination=' Corrugated'/>"
                + Designs.RECEIVER));
  }

  @Test
  void onlyATaperAmongTheFractionsTakesDecibels() throws IOException {
    assertTrue(accepts("<ring elementRadius='4 mm' taper='-10 dB'/>"));
    assertFalse(accepts("<ring elementRadius='4 mm' efficiency='-1 dB'/>"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<rink/>",
        "<ring/>",
        "<steering teta='1'/>",
        "<steering>1</steering>",
        "<ring elementRadius='4'/>",
        "<ring elementRadius='4 mm' illumination='corugated'/>"
      })
  void itRefusesMistakes(String element) throws IOException {
    assertFalse(accepts(element));
  }

  private boolean accepts(String children) throws IOException {
    String text = Designs.text("frequency='35 GHz'", children);
    try {
      schema.newValidator().validate(new StreamSource(new StringReader(text)));
      return true;
    } catch (SAXException e) {
      return false;
    }
  }
}
