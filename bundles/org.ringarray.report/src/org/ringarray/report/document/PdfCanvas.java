package org.ringarray.report.document;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.ringarray.charts.TableText;
import org.ringarray.charts.paint.Scene;
import org.ringarray.charts.paint.Segment;
import org.ringarray.charts.paint.Typeface;

/** Draws the items of a {@link Scene} on a PDF page whose y points down. */
final class PdfCanvas {
  /** Stands for a character that the font lacks. */
  private static final int EMPTY_BOX = '□';

  /** The font has one weight; an outline of this share of its size makes it bold. */
  private static final double BOLD_OUTLINE = 0.032;

  private final PDPageContentStream stream;
  private final PDFont font;

  PdfCanvas(PDPageContentStream stream, PDFont font) {
    this.stream = stream;
    this.font = font;
  }

  void draw(List<Scene.Item> items, double x, double y) throws IOException {
    stream.saveGraphicsState();
    stream.transform(Matrix.getTranslateInstance((float) x, (float) y));
    stream.setLineJoinStyle(BasicStroke.JOIN_ROUND);
    for (Scene.Item item : items) {
      stream.saveGraphicsState();
      if (item.clip() != null) {
        path(item.clip());
        stream.clip();
      }
      draw(item);
      stream.restoreGraphicsState();
    }
    stream.restoreGraphicsState();
  }

  private void draw(Scene.Item item) throws IOException {
    if (item instanceof Scene.Fill fill) {
      color(fill.rgb());
      path(fill.shape());
      stream.fillEvenOdd();
    } else if (item instanceof Scene.Outline outline) {
      color(outline.rgb());
      stream.setLineWidth(outline.stroke().getLineWidth());
      if (outline.stroke().getDashArray() != null) {
        stream.setLineDashPattern(outline.stroke().getDashArray(), 0);
      }
      path(outline.shape());
      stream.stroke();
    } else if (item instanceof Scene.Text text) {
      text(text);
    }
  }

  private void color(int rgb) throws IOException {
    float[] parts = new Color(rgb).getRGBColorComponents(null);
    stream.setNonStrokingColor(parts[0], parts[1], parts[2]);
    stream.setStrokingColor(parts[0], parts[1], parts[2]);
  }

  private void path(Shape shape) throws IOException {
    for (Segment segment : Segment.of(shape)) {
      float[] p = new float[segment.tenths().length];
      for (int i = 0; i < p.length; i++) {
        p[i] = segment.tenths()[i] / 10f;
      }
      switch (segment.type()) {
        case PathIterator.SEG_MOVETO -> stream.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> stream.lineTo(p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> stream.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        case PathIterator.SEG_CLOSE -> stream.closePath();
        default -> throw new IllegalStateException("PDF has no quadratic curves");
      }
    }
  }

  private void text(Scene.Text text) throws IOException {
    color(text.rgb());
    stream.setLineWidth((float) (BOLD_OUTLINE * text.size()));
    float cos = (float) StrictMath.cos(Math.toRadians(text.angleDeg()));
    float sin = (float) StrictMath.sin(Math.toRadians(text.angleDeg()));
    stream.beginText();
    stream.setFont(font, (float) text.size());
    stream.setRenderingMode(text.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
    stream.setTextMatrix(new Matrix(cos, sin, sin, -cos, (float) text.x(), (float) text.y()));
    stream.showText(printable(text.text()));
    stream.endText();
  }

  private static String printable(String text) {
    return Normalizer.normalize(TableText.oneLine(text), Normalizer.Form.NFC)
        .codePoints()
        .map(c -> Typeface.has(c) ? c : EMPTY_BOX)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
