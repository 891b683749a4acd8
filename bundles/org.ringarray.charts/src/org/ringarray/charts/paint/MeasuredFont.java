package org.ringarray.charts.paint;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;

/** Answers JFreeChart's questions about text from {@link Typeface}, without the system's help. */
final class MeasuredFont extends Font {
  private static final long serialVersionUID = 1;

  MeasuredFont(int size, boolean bold) {
    // JFreeChart ignores a font that equals its default, so the name must differ from that.
    super("Liberation Sans", bold ? BOLD : PLAIN, size);
  }

  static FontMetrics metrics(Font font) {
    return new FontMetrics(font) {
      private static final long serialVersionUID = 1;

      @Override
      public int stringWidth(String text) {
        return (int) Math.round(Typeface.width(text, font.getSize()));
      }

      @Override
      public int getAscent() {
        return (int) Math.round(Typeface.ASCENT * font.getSize());
      }

      @Override
      public int getDescent() {
        return (int) Math.round(Typeface.DESCENT * font.getSize());
      }
    };
  }

  @Override
  public LineMetrics getLineMetrics(String text, FontRenderContext context) {
    return new Line(text.length(), getSize());
  }

  private static final class Line extends LineMetrics {
    private static final float RULE = 0.07f;
    private final int length;
    private final float size;

    Line(int length, float size) {
      this.length = length;
      this.size = size;
    }

    @Override
    public int getNumChars() {
      return length;
    }

    @Override
    public float getAscent() {
      return (float) Typeface.ASCENT * size;
    }

    @Override
    public float getDescent() {
      return (float) Typeface.DESCENT * size;
    }

    @Override
    public float getLeading() {
      return 0;
    }

    @Override
    public float getHeight() {
      return getAscent() + getDescent();
    }

    @Override
    public int getBaselineIndex() {
      return ROMAN_BASELINE;
    }

    @Override
    public float[] getBaselineOffsets() {
      return new float[] {0, -getAscent() / 2, -getAscent()};
    }

    @Override
    public float getStrikethroughOffset() {
      return -getAscent() / 3;
    }

    @Override
    public float getStrikethroughThickness() {
      return RULE * size;
    }

    @Override
    public float getUnderlineOffset() {
      return getDescent() / 2;
    }

    @Override
    public float getUnderlineThickness() {
      return RULE * size;
    }
  }
}
