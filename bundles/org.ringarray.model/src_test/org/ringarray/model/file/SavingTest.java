package org.ringarray.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.formats.io.InputException;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.ElementEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.xml.XmlParser;

class SavingTest {
  private static final String BY_HAND =
      """
      <?xml version='1.0' encoding='UTF-8'?>
      <!-- above -->
      <a:AntennaSystem xmlns:a = 'urn:ringarray:antenna:1'
      \t\tname='R&amp;D &#955;'
      \t\tfrequency="35GHz" >

      \t<!-- inner -->
      \t<ring taper="0"   elementRadius=" 4,0 λ" /> <!-- beside -->
      \t<receiver radius="20.000 lambda" taper="0,3"><!-- within --></receiver>
      \t<!-- outer -->
      \t<ring elementRadius="2 lambda" taper="0">
      \t\t<element index="3" phase="35"/><!-- detuned -->
      \t</ring>
      \t<!-- last -->
      </a:AntennaSystem>
      <!-- below -->
      """;

  @TempDir Path folder;

  private static String after(Consumer<AntennaSystem> change) throws InputException {
    AntennaSystem system = DesignFiles.parse(BY_HAND);
    change.accept(system);
    return DesignFiles.text(system);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32BE,true",
    "windows-1253,false"
  })
  void anUnchangedDesignSavesByteForByte(String charset, boolean marked) throws IOException {
    String text = BY_HAND.replace("UTF-8", charset).replace("\n", "\r\n");
    byte[] bytes = ((marked ? "\ufeff" : "") + text).getBytes(charset);
    Path file = Files.write(folder.resolve("a #1 %20.antenna"), bytes);

    AntennaSystem system = DesignFiles.parse(DesignText.read(file), file);
    system.eResource().save(null);

    assertEquals(file, DesignFiles.fileOf(system));
    assertEquals(List.of(), Designs.messages(Design.load(file)));
    assertEquals("R&D λ", system.getName());
    assertArrayEquals(bytes, Files.readAllBytes(file));
  }

  @Test
  void aCharacterThatTheEncodingLacksTurnsTheFileIntoUtf8() throws IOException {
    String text =
        BY_HAND.replace("UTF-8", "ISO-8859-1").replace(" λ", " lambda").replace("above", "Größe");
    Path file = Files.write(folder.resolve("a"), text.getBytes(StandardCharsets.ISO_8859_1));
    AntennaSystem system = DesignFiles.parse(DesignText.read(file), file);
    system.setName("Радар");

    system.eResource().save(null);

    assertEquals(
        text.replace("ISO-8859-1", "UTF-8").replace("R&amp;D &#955;", "Радар"),
        Files.readString(file));
  }

  @Test
  void aChangedValueChangesNothingElse() throws InputException {
    assertEquals(
        BY_HAND.replace("0,3", "0.5"), after(s -> s.getReceiver().setTaper(Quantity.of(0.5))));
    assertEquals(
        BY_HAND.replace("λ\" />", "λ\" count=\"9\" />"),
        after(s -> s.getRings().get(0).setCount(Quantity.of(9))));
    assertEquals(BY_HAND.replace("\t\tname='R&amp;D &#955;'\n", ""), after(s -> s.setName(null)));
    assertEquals(
        BY_HAND.replace("\t\tfrequency", "\t\tclearance=\"1 mm\"\n\t\tfrequency"),
        after(s -> s.setClearance(Quantity.valueOf("1 mm"))));
  }

  @Test
  void newObjectsFollowTheIndentation() throws InputException {
    assertEquals(
        BY_HAND.replace("λ\" />", "λ\" >\n\t\t<element index=\"1\"/>\n\t</ring>"),
        after(s -> ElementEdits.entry(s.getRings().get(0), 1)));
    assertEquals(
        BY_HAND.replace("</ring>", "</ring>\n\t<steering/>"),
        after(s -> s.setSteering(AntennaFactory.eINSTANCE.createSteering())));
  }

  @Test
  void commentsMoveWithTheirRingAndOutliveIt() throws InputException {
    Designs.assertContains(
        "<!-- outer -->\n\t<ring elementRadius=\"2", after(s -> s.getRings().move(0, 1)));
    List<Consumer<AntennaSystem>> changes =
        List.of(
            s -> s.getRings().move(0, 1),
            s -> s.getRings().clear(),
            s -> s.getRings().add(EcoreUtil.copy(s.getRings().get(1))),
            s -> s.setReceiver(null));
    for (Consumer<AntennaSystem> change : changes) {
      assertEquals(comments(BY_HAND), comments(after(change)));
    }
  }

  private static List<String> comments(String text) throws InputException {
    return XmlParser.parse(text).comments().stream().sorted().toList();
  }

  @Test
  void puttingARemovedRingBackRestoresTheText() throws InputException {
    assertEquals(BY_HAND, after(s -> s.getRings().add(0, s.getRings().remove(0))));
  }

  @Test
  void errorsSurviveAnEditElsewhere() throws InputException {
    String text =
        Designs.text(
            "frequency='fast' colour='red'",
            "<receiver radius='' tapper='1'/>",
            "<rign x='1'>text<y/></rign>",
            "loose",
            "<receiver/>");
    AntennaSystem system = DesignFiles.parse(text);
    system.setName("<\"a\"\n&>");

    String saved = DesignFiles.text(system);

    assertEquals(text.replace("'red'", "'red' name=\"&lt;&quot;a&quot;&#10;&amp;>\""), saved);
    assertEquals(system.getName(), DesignFiles.parse(saved).getName());
  }

  @Test
  void knowsWhereEachAttributeStands() throws InputException {
    AntennaSystem system = DesignFiles.parse(BY_HAND);
    SourceMap map = new SourceMap(system);
    SourceMap.Span span = map.spanOf(system, "frequency");

    assertEquals(5, span.line());
    assertEquals("frequency=\"35GHz\"", map.text().substring(span.start(), span.end()));
    assertEquals(11, map.spanOf(system.getRings().get(1), "count").line());
  }
}
