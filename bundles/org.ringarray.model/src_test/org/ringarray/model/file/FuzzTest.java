package org.ringarray.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.ringarray.model.Designs;
import org.ringarray.model.change.QuickFix;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.ParameterDiff;
import org.ringarray.model.validation.Finding;
import org.ringarray.model.xml.XmlElement;
import org.ringarray.model.xml.XmlParser;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Raise the rounds with -Dringarray.fuzz=100000 for a long run. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("ringarray.fuzz", 500);
  private static final Path FILE = Designs.DATA.resolve("format-1.antenna");
  private static final String[] MARKUP = {
    "",
    "<",
    ">",
    "/",
    "\"",
    "'",
    "&",
    "&lt;",
    "&#10;",
    "<!-- c -->",
    "<![CDATA[x]]>",
    "<?p?>",
    "<ring/>",
    " x='1'",
    "=",
    " ",
    "\n",
    "\r",
    "\t",
    "λ",
    "\ud83d\udce1",
    "a"
  };
  private static final String[] NUMBERS = {
    "",
    "0",
    "-0",
    "-1",
    "1",
    "0.5",
    "2",
    "7",
    "90",
    "1,500",
    "1e-320",
    "1e-9",
    "1e9",
    "1e308",
    "NaN",
    "4294967296",
    "4999"
  };

  @Test
  void damagedMarkupIsReadAsTheJdkReadsItAndWrittenBackUnchanged() throws Exception {
    String original = Files.readString(FILE);
    SAXParser jdk = SAXParserFactory.newInstance().newSAXParser();
    Random random = new Random(7);
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder damaged = new StringBuilder(original);
      int start = original.indexOf("<!--") + random.nextInt(original.length() - 50);
      damaged.replace(start, start + random.nextInt(3), MARKUP[random.nextInt(MARKUP.length)]);
      String text = damaged.toString();
      Design design = check(text);
      List<String> expected = values(jdk, text);
      if (expected != null) {
        assertEquals(expected, values(XmlParser.parse(text)), text);
      }
      assertEquals(text, design.text());
    }
  }

  @Test
  void anyNumbersGiveFindingsOrAnAntennaAndEveryFixApplies() throws IOException {
    String original = Files.readString(FILE);
    var numbers = Pattern.compile("(?<==\")-?[\\d.]+").matcher(original).results().skip(1).toList();
    Random random = new Random(7);
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(original);
      for (int i = numbers.size() - 1; i >= 0; i--) {
        if (random.nextInt(25) == 0) {
          text.replace(
              numbers.get(i).start(),
              numbers.get(i).end(),
              NUMBERS[random.nextInt(NUMBERS.length)]);
        }
      }
      Design design = check(text.toString());
      for (Finding finding : design.findings()) {
        for (QuickFix fix : finding.fixes()) {
          assertNotEquals(design.text(), design.with(fix::applyTo).text(), fix.label());
        }
      }
    }
  }

  private static Design check(String text) {
    try {
      Design design = Design.parse(text, FILE);
      assertTrue(
          !design.isValid()
              || design.antenna().isPresent()
                  && design.radar().isPresent() == text.contains("<radar "),
          text);
      for (Finding finding : design.findings()) {
        assertTrue(finding.line() >= 1 && finding.line() <= text.lines().count(), text);
        assertEquals(1, finding.message().lines().count(), text);
      }
      assertEquals(List.of(), ParameterDiff.between(design, design), text);
      return design;
    } catch (RuntimeException e) {
      throw new AssertionError(text, e);
    }
  }

  /** Null if the text is not well-formed. */
  private static List<String> values(SAXParser parser, String text) throws IOException {
    List<String> values = new ArrayList<>();
    DefaultHandler collector =
        new DefaultHandler() {
          @Override
          public void startElement(String uri, String local, String name, Attributes attributes) {
            IntStream.range(0, attributes.getLength())
                .forEach(i -> values.add(attributes.getValue(i)));
          }
        };
    try {
      parser.parse(new InputSource(new StringReader(text)), collector);
      return values;
    } catch (SAXException e) {
      return null;
    }
  }

  private static List<String> values(XmlElement element) {
    List<String> values = new ArrayList<>();
    element.attributes().forEach(attribute -> values.add(attribute.value()));
    element.children().forEach(child -> values.addAll(values(child)));
    return values;
  }
}
