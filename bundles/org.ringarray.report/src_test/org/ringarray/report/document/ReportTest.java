package org.ringarray.report.document;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringarray.base.Monitor;
import org.ringarray.charts.paint.Scene;
import org.ringarray.charts.paint.Typeface;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.model.design.Design;
import org.ringarray.operations.git.Variant;
import org.ringarray.report.Designs;
import org.ringarray.report.content.Product;

class ReportTest {
  private static final String NAME = "<script>=1+1 Κεραία Антенна";
  private static final String HARDWARE =
      "<requirements minGain='90' maxSidelobe='-10'/><tolerances phase='10' trials='20'/>"
          + "<radar amplifierPower='1 W' losses='3' noiseFigure='5' integrationTime='10 ms' requiredSnr='3'/>";
  private static final Design FULL =
      Designs.of(
          "frequency='35 GHz' name='" + NAME.replace("<", "&lt;") + " 天'",
          "<!-- <script>alert(1)</script> -->"
              + Designs.SMALL
              + "<ring count='60' elementRadius='0.5 lambda' taper='0' efficiency='0.9'/>"
              + HARDWARE);

  @TempDir Path folder;

  private byte[] write(Export export, Design design) throws IOException {
    Path file = folder.resolve(export.fileName(design));
    AtomicFiles.write(export.files(design, List.of(), file, Monitor.NONE));
    return Files.readAllBytes(file);
  }

  private String html(Design design) throws IOException {
    return new String(write(Export.REPORT_HTML, design), StandardCharsets.UTF_8);
  }

  @Test
  void theHtmlHasEverySectionAndNeedsNothingElse() throws Exception {
    byte[] html = write(Export.REPORT_HTML, FULL);
    var page =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(html));
    var headings = page.getElementsByTagName("h2");
    assertEquals(
        "Summary|Designer's notes|Layout|Inputs|Gain, beamwidth and sidelobes|Patterns|Real apertures|Comparison with two dishes|Against the optimum for its size|Across the band|Radar budget|Tolerances|Validation findings|Method and limits|Element coordinates",
        IntStream.range(0, headings.getLength())
            .mapToObj(i -> headings.item(i).getTextContent().replaceFirst("\\d+\\. ", ""))
            .collect(Collectors.joining("|")));
    assertEquals(NAME + " 天", page.getElementsByTagName("h1").item(0).getTextContent());
    String text = new String(html, StandardCharsets.UTF_8);
    Stream.of("<script", "<link", "src=", "href=\"h", "@import", "NaN")
        .forEach(banned -> assertFalse(text.contains(banned), banned));
    Stream.of(
            "misses 1 of its 2 requirements",
            "&lt;script&gt;alert(1)",
            Checksums.of(FULL).design(),
            Product.NAME_AND_VERSION,
            "no mutual coupling")
        .forEach(expected -> assertTrue(text.contains(expected), expected));
  }

  @Test
  void theSameDesignGivesTheSameBytesInAnyLocaleAndFile() throws IOException {
    Design design = Designs.of(Designs.SMALL + HARDWARE);
    byte[] html = write(Export.REPORT_HTML, design);
    byte[] pdf = write(Export.REPORT_PDF, design);
    Design moved = Design.parse(design.text(), folder.resolve("other.antenna"));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertArrayEquals(html, write(Export.REPORT_HTML, moved));
      assertArrayEquals(pdf, write(Export.REPORT_PDF, moved));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void thePdfHasRealTextPageNumbersAndNoImages() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(Export.REPORT_PDF, FULL))) {
      int count = pdf.getNumberOfPages();
      assertTrue(text(pdf, 1).contains(NAME + " □"));
      for (int page = 1; page <= count; page++) {
        assertTrue(text(pdf, page).contains("Page " + page + " of " + count));
      }
      assertTrue(
          text(pdf, count).startsWith("Ring Element x (mm)"),
          "the long table repeats its headings");
      for (PDPage page : pdf.getPages()) {
        assertFalse(page.getResources().getXObjectNames().iterator().hasNext());
      }
    }
  }

  private static String text(PDDocument pdf, int page) throws IOException {
    PDFTextStripper stripper = new PDFTextStripper();
    stripper.setStartPage(page);
    stripper.setEndPage(page);
    return stripper.getText(pdf);
  }

  @Test
  void allTextStaysWithinTheMargins() {
    Design design =
        Designs.of(
            "frequency='35 GHz' name='" + "W".repeat(400) + "'",
            "<!--" + " long note".repeat(2000) + "-->" + Designs.SMALL + HARDWARE);
    List<Variant> variants = Collections.nCopies(7, Variant.of(FULL, Monitor.NONE));
    Pagination layout = new Pagination(DesignReport.of(design, variants, Monitor.NONE));
    for (Pages.Page page : layout.pages()) {
      page.pictures()
          .forEach(picture -> assertTrue(picture.y() + picture.scene().height() <= Pages.BOTTOM));
      for (Scene.Item item : page.items()) {
        if (item instanceof Scene.Text text) {
          assertTrue(
              text.x() >= Pages.LEFT
                  && text.x() + Typeface.width(text.text(), text.size()) <= Pages.RIGHT + 0.1,
              text.text());
          assertTrue(text.y() <= Pages.BOTTOM || text.size() == 10, text.text());
        }
      }
    }
  }

  @Test
  void showsTheReferenceFiguresAndThatTheDesignIsTheOptimum() throws IOException {
    String html = html(Designs.of(Designs.BEST_GAIN));
    Stream.of(
            "<dd>84.46 dB",
            "<dd>−15.97 dB",
            "<dd>0.623°",
            "The gain is the best that one ring of this hardware gives")
        .forEach(expected -> assertTrue(html.contains(expected), expected));
  }

  @Test
  void anInvalidDesignSaysSoFirst() throws IOException {
    assertTrue(
        html(Designs.of(Designs.SMALL.replace("'10'", "'14'"))).contains("The design is invalid"));
  }

  @Test
  void aCancelledReportLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("old.pdf"), "old");
    assertThrows(
        CancellationException.class,
        () -> AtomicFiles.write(Export.REPORT_PDF.files(FULL, List.of(), file, () -> true)));
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @ParameterizedTest
  @EnumSource(
      value = Export.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {
        "METAL_TABLES",
        "SOLIDS_STEP",
        "PARTS_DXF",
        "APERTURE_CUTS",
        "TOUCHSTONE",
        "SURFACES_RSF"
      })
  void aDesignWithoutSidelobeOrBeamwidthExportsToo(Export export) throws IOException {
    Design tiny =
        Designs.of(
            "<receiver radius='0.1 lambda' taper='1'/><ring count='1' elementRadius='0.05 lambda' taper='0'/>"
                + HARDWARE);
    String content = new String(write(export, tiny), StandardCharsets.ISO_8859_1);
    assertTrue(content.length() > 100);
    assertTrue(export == Export.REPORT_PDF || !content.contains("NaN"));
  }

  /** The expected values are those of sha256sum. */
  @Test
  void theChecksumCoversPatternFiles() throws IOException {
    Files.writeString(folder.resolve("horn.csv"), "abc");
    String text = Designs.of("<receiver radius='6 lambda' patternFile='horn.csv'/>").text();
    Checksums checksums = Checksums.of(Design.parse(text, folder.resolve("a.antenna")));
    assertEquals(
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
        checksums.linked().get(0).checksum());
    assertEquals(
        "2596e2de077a9bb9229e1bd461ffd0475d6bb99a3905429beaa9d63b1a678a74", checksums.overall());
  }

  @Test
  void theContentsLeadToThePagesThatTheyName() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(Export.REPORT_PDF, FULL))) {
      var links = pdf.getPage(0).getAnnotations().iterator();
      for (PDOutlineItem bookmark : pdf.getDocumentCatalog().getDocumentOutline().children()) {
        var target = (PDPageDestination) ((PDAnnotationLink) links.next()).getDestination();
        int page = pdf.getPages().indexOf(target.getPage()) + 1;
        String title = bookmark.getTitle();
        assertTrue(text(pdf, page).lines().anyMatch(title::equals), title);
        assertTrue(text(pdf, 1).matches("(?s).*\\Q" + title + "\\E[ .]*" + page + "\\s.*"), title);
      }
      assertFalse(links.hasNext());
    }
  }

  @Test
  void aReportOnMetalDrawsItAndSaysWhatItRestsOn() throws IOException {
    String text = html(Designs.of(Designs.METAL));
    Stream.of(
            "Section along the axis",
            "Focal length",
            "H-plane",
            "Wished",
            "method of moments",
            "Those dishes are ideal",
            "solved only at the dots")
        .forEach(expected -> assertTrue(text.contains(expected), expected));
    Stream.of("NaN", "is scalar").forEach(banned -> assertFalse(text.contains(banned), banned));
  }
}
