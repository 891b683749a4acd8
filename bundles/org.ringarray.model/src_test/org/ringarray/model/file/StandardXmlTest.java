package org.ringarray.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The JDK's parser stands for other XML tools. */
class StandardXmlTest {
  private static final String GOOD =
      Designs.text(
          "name='Größe' frequency='35 GHz'", Designs.RECEIVER, "<!-- horns -->", Designs.RING);

  private static boolean isAcceptedElsewhere(byte[] bytes) throws ParserConfigurationException {
    try {
      SAXParserFactory.newDefaultNSInstance()
          .newSAXParser()
          .parse(new ByteArrayInputStream(bytes), new DefaultHandler());
      return true;
    } catch (SAXException | IOException e) {
      return false;
    }
  }

  private static byte[] fixed(Design design) {
    AntennaSystem system = design.model();
    Finding last =
        design.findings().stream()
            .filter(f -> f.fixes().toString().contains("standard XML"))
            .findFirst()
            .orElseThrow(() -> new AssertionError(design.text()));
    last.fixes().get(0).applyTo(system);
    return new DesignText(DesignFiles.text(system), DesignFiles.encodingOf(system)).bytes();
  }

  private static void assertWarnedAndMended(byte[] bytes)
      throws IOException, ParserConfigurationException {
    Design design = Design.parse(DesignText.decode(bytes), null);
    assertFalse(isAcceptedElsewhere(bytes), design.text());
    byte[] mended = fixed(design);
    Design after = Design.parse(DesignText.decode(mended), null);
    assertTrue(isAcceptedElsewhere(mended), after.text());
    assertFalse(after.findings().toString().contains("standard XML"), after.text());
    assertEquals(design.name(), after.name());
    assertEquals(design.antenna(), after.antenna());
  }

  @Test
  void anOddSpaceIsNamedWithItsPlace() {
    for (char space : "\u00a0\u2009\u202f\u3000\u200b\ufeff\u0085".toCharArray()) {
      Design design = Design.parse(GOOD.replace("<ring ", "<ring" + space), null);
      Finding finding = Designs.onlyFinding(design);
      assertTrue(design.isValid());
      assertEquals(5, finding.line());
      Designs.assertContains(
          "column 8: the character U+%04X".formatted((int) space), finding.message());
      assertArrayEquals(GOOD.getBytes(UTF_8), fixed(design));
    }
  }

  @Test
  void headersCommentsAndPrefixesAreMended() throws IOException, ParserConfigurationException {
    for (String text :
        List.of(
            "\n" + GOOD,
            "<!-- first -->" + GOOD,
            GOOD + "<?xml version='1.0'?>",
            GOOD.replace("<?xml", "<?XML"),
            GOOD.replace("version=\"1.0\"", ""),
            GOOD.replace("UTF-8", "UTF-16"),
            GOOD.replace("UTF-8", "US-ASCII"),
            GOOD.replace("UTF-8", "ANSI"),
            GOOD.replace("horns", "----"),
            GOOD.replace("horns ", "horns-"),
            GOOD.replace("<ring", "<? note ?><ring"),
            GOOD.replace("<ring", "<a:ring"),
            GOOD.replace("name=", "xmi:version='2.0' xsi:type='x' name="),
            GOOD.replace("name=", "xmlns:a='' name="))) {
      assertWarnedAndMended(text.getBytes(UTF_8));
    }
    assertWarnedAndMended(GOOD.getBytes("windows-1252"));
    assertWarnedAndMended(GOOD.substring(GOOD.indexOf("<antenna")).getBytes("windows-1252"));
    assertWarnedAndMended(GOOD.getBytes("UTF-16"));
  }

  @Test
  void noValidDesignIsRejectedElsewhereWithoutAWarning()
      throws IOException, ParserConfigurationException {
    List<String> pieces =
        List.of(
            "\u00a0",
            "\u2003",
            "\ufeff",
            " ",
            "\n",
            "-",
            "--",
            ":",
            "x:",
            "?",
            "<??>",
            "<?a?>",
            "<?×?>",
            "<?xml?>",
            "<!---->",
            "<!----->",
            " xmi:id='1'",
            " xml:a:b='1'",
            " xmlns:='u'",
            "&#65;",
            "]]>");
    Random random = new Random(1);
    int rejected = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder text = new StringBuilder(GOOD);
      for (int n = random.nextInt(2); n >= 0; n--) {
        text.insert(random.nextInt(text.length() + 1), pieces.get(random.nextInt(pieces.size())));
      }
      byte[] bytes = text.toString().getBytes(UTF_8);
      if (Design.parse(DesignText.decode(bytes), null).isValid() && !isAcceptedElsewhere(bytes)) {
        assertWarnedAndMended(bytes);
        rejected++;
      }
    }
    assertTrue(rejected > 100, "only " + rejected);
  }
}
