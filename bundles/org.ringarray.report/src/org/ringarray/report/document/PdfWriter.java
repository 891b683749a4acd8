package org.ringarray.report.document;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.ringarray.charts.Chart;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.charts.paint.Scene;
import org.ringarray.charts.paint.Typeface;
import org.ringarray.report.content.Product;

/** Writes a {@link Document} as a PDF of vectors and real text, with its font embedded. */
final class PdfWriter {
  private static final float POINTS_PER_PIXEL = 0.75f;

  @FunctionalInterface
  private interface Body {
    void addTo(PDDocument pdf, PDFont font) throws IOException;
  }

  private PdfWriter() {}

  static void write(Document document, OutputStream out) throws IOException {
    Pagination layout = new Pagination(document);
    write(
        document.title(),
        document.footer().hashCode(),
        out,
        (pdf, font) -> {
          for (Pages.Page page : layout.pages()) {
            addPage(pdf, PDRectangle.A4, page, font);
          }
          addBookmarks(pdf, layout.bookmarks());
          for (Pagination.Link link : layout.links()) {
            addLink(pdf, link);
          }
        });
  }

  /** One chart on an A4 page that lies on its side. */
  static void write(Chart chart, OutputStream out) throws IOException {
    Scene scene =
        new ChartPainter(Pages.THEME)
            .scene(chart, (int) (Pages.HEIGHT - 2 * Pages.LEFT), Document.WIDTH);
    var page = new Pages.Page(List.of(new Pages.Placed(scene, Pages.LEFT, Pages.LEFT)), List.of());
    var size = new PDRectangle(PDRectangle.A4.getHeight(), PDRectangle.A4.getWidth());
    write(
        chart.title(),
        chart.title().hashCode(),
        out,
        (pdf, font) -> addPage(pdf, size, page, font));
  }

  private static void write(String title, long id, OutputStream out, Body body) throws IOException {
    try (PDDocument pdf = new PDDocument();
        InputStream file = Typeface.open();
        RandomAccessReadBuffer buffer = new RandomAccessReadBuffer(file);
        TrueTypeFont typeface = new TTFParser().parse(buffer)) {
      // Ligatures would change the measured widths, and hinder a search for "fi".
      typeface.setEnableGsub(false);
      body.addTo(pdf, PDType0Font.load(pdf, typeface, true));
      pdf.getDocumentInformation().setTitle(title);
      pdf.getDocumentInformation().setCreator(Product.NAME_AND_VERSION);
      pdf.getDocumentCatalog().setLanguage("en");
      // Otherwise the clock goes into the file's id.
      pdf.setDocumentId(id);
      pdf.save(out);
    }
  }

  private static void addPage(PDDocument pdf, PDRectangle size, Pages.Page page, PDFont font)
      throws IOException {
    PDPage sheet = new PDPage(size);
    pdf.addPage(sheet);
    try (PDPageContentStream stream = new PDPageContentStream(pdf, sheet)) {
      stream.transform(new Matrix(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, size.getHeight()));
      PdfCanvas canvas = new PdfCanvas(stream, font);
      for (Pages.Placed picture : page.pictures()) {
        canvas.draw(picture.scene().items(), picture.x(), picture.y());
      }
      canvas.draw(page.items(), 0, 0);
    }
  }

  private static void addBookmarks(PDDocument pdf, List<Pagination.Bookmark> bookmarks) {
    PDDocumentOutline outline = new PDDocumentOutline();
    for (Pagination.Bookmark bookmark : bookmarks) {

      PDOutlineItem item = new PDOutlineItem();
      item.setTitle(bookmark.title());
      item.setDestination(destination(pdf, bookmark));
      outline.addLast(item);
    }
    pdf.getDocumentCatalog().setDocumentOutline(outline);
  }

  private static void addLink(PDDocument pdf, Pagination.Link link) throws IOException {
    Rectangle2D area = link.area();
    PDAnnotationLink annotation = new PDAnnotationLink();
    annotation.setRectangle(
        new PDRectangle(
            points(area.getX()),
            points(Pages.HEIGHT - area.getMaxY()),
            points(area.getWidth()),
            points(area.getHeight())));
    PDBorderStyleDictionary border = new PDBorderStyleDictionary();
    border.setWidth(0);
    annotation.setBorderStyle(border);
    annotation.setDestination(destination(pdf, link.target()));
    pdf.getPage(link.page()).getAnnotations().add(annotation);
  }

  private static PDPageXYZDestination destination(PDDocument pdf, Pagination.Bookmark bookmark) {
    PDPageXYZDestination place = new PDPageXYZDestination();
    place.setPage(pdf.getPage(bookmark.page()));
    place.setTop((int) Math.ceil(points(Pages.HEIGHT - bookmark.y())));
    return place;
  }

  private static float points(double pixels) {
    return (float) pixels * POINTS_PER_PIXEL;
  }
}
