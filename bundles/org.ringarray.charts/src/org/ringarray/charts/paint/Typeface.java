package org.ringarray.charts.paint;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * The one font of charts and reports: Liberation Sans, which comes with PDFBox, covers Greek and
 * Cyrillic, and has the widths of Arial. Text is measured from its tables, never by the system, so
 * that a layout is the same on every machine.
 */
public final class Typeface {
  /** For CSS and SVG: fonts of equal widths, one of which nearly every system has. */
  public static final String FAMILIES = "'Liberation Sans',Arial,Helvetica,sans-serif";

  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final double BOLD_WIDENING = 1.09;
  private static final Typeface INSTANCE = new Typeface();

  private final CmapLookup glyphs;
  private final double[] advances;
  private Font screenFont;

  private Typeface() {
    try (InputStream file = open();
        RandomAccessReadBuffer buffer = new RandomAccessReadBuffer(file);
        TrueTypeFont font = new TTFParser().parse(buffer)) {
      glyphs = font.getUnicodeCmapLookup();
      advances = new double[font.getNumberOfGlyphs()];
      for (int glyph = 0; glyph < advances.length; glyph++) {
        advances[glyph] = (double) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The TrueType file. */
  public static InputStream open() {
    return Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE);
  }

  public static boolean has(int codePoint) {
    return INSTANCE.glyphs.getGlyphId(codePoint) != 0;
  }

  /** A character that the font lacks counts as a full square, which its substitutes fit in. */
  public static double width(String text, double size) {
    double width = 0;
    for (int codePoint : text.codePoints().toArray()) {
      int glyph = INSTANCE.glyphs.getGlyphId(codePoint);
      width += glyph == 0 ? 1 : INSTANCE.advances[glyph];
    }
    return width * size;
  }

  /** The text, cut short with an ellipsis where it would be wider than the room. */
  public static String shortened(String text, double size, boolean bold, double room) {
    double effectiveSize = bold ? size * BOLD_WIDENING : size;
    if (width(text, effectiveSize) <= room) {
      return text;
    }
    return text.substring(0, fitting(text, effectiveSize, room - effectiveSize)) + "…";
  }

  /** The length of the longest start of the text that fits the room. */
  public static int fitting(String text, double size, double room) {
    int end = 0;
    double used = 0;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      used += width(text.substring(end, next), size);
      if (used > room) {
        break;
      }
      end = next;
    }
    return end;
  }

  /** The font for drawing pixels. */
  static synchronized Font screenFont() {
    if (INSTANCE.screenFont == null) {
      try (InputStream file = open()) {
        INSTANCE.screenFont = Font.createFont(Font.TRUETYPE_FONT, file);
      } catch (IOException | FontFormatException | InternalError | LinkageError e) {
        throw new UncheckedIOException(new IOException(whyNoFont(), e));
      }
    }
    return INSTANCE.screenFont;
  }

  /** Java copies the font to a temporary file, and does not tell if that was what failed. */
  private static String whyNoFont() {
    try (InputStream font = open();
        OutputStream copy =
            Files.newOutputStream(
                Files.createTempFile("ringarray-", ".ttf"), StandardOpenOption.DELETE_ON_CLOSE)) {
      font.transferTo(copy);
      return "Java cannot draw text in pixels on this system; install fontconfig and any font, or write SVG or PDF, which need neither";
    } catch (IOException e) {
      return "cannot write to the temporary folder "
          + System.getProperty("java.io.tmpdir")
          + " ("
          + e.getMessage()
          + "), which Java needs to draw text in pixels; make room there, or name another with RINGARRAY_JAVA_OPTS=-Djava.io.tmpdir=FOLDER";
    }
  }
}
