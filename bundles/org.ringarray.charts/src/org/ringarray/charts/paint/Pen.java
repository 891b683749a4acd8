package org.ringarray.charts.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.ringarray.charts.Theme;

/** Draws shapes and text in a theme's colours, on pixels or into a {@link Scene}. */
final class Pen {
  static final int SMALL = 10;
  static final int NORMAL = 11;
  static final int LARGE = 13;
  static final double ARROW_LENGTH = 7;
  static final BasicStroke THIN = stroke(1);
  static final BasicStroke HAIR = stroke(0.7f);
  static final BasicStroke DASHED = stroke(1, 5, 4);
  static final BasicStroke CENTRE_LINE = stroke(0.7f, 9, 3, 2, 3);

  /** Which part of a text lies at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  final Graphics2D graphics;
  final Theme theme;

  Pen(Graphics2D graphics, Theme theme) {
    this.graphics = graphics;
    this.theme = theme;
  }

  static BasicStroke stroke(float width, float... dashes) {
    return new BasicStroke(
        width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  static Ellipse2D circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  boolean isVector() {
    return graphics instanceof SceneRecorder;
  }

  private Font font(int size, boolean bold) {
    int style = bold ? Font.BOLD : Font.PLAIN;
    return isVector()
        ? new Font(Font.SANS_SERIF, style, size)
        : Typeface.screenFont().deriveFont(style, size);
  }

  void fill(Shape shape, int rgb) {
    graphics.setColor(new Color(rgb));
    graphics.fill(shape);
  }

  void outline(Shape shape, int rgb, BasicStroke stroke) {
    graphics.setColor(new Color(rgb));
    graphics.setStroke(stroke);
    graphics.draw(shape);
  }

  void line(double x1, double y1, double x2, double y2, int rgb, BasicStroke stroke) {
    outline(new Line2D.Double(x1, y1, x2, y2), rgb, stroke);
  }

  /** The head of an arrow that comes from the tail. */
  void arrowHead(double x, double y, double tailX, double tailY, int rgb) {
    Path2D head = new Path2D.Double();
    head.moveTo(0, 0);
    head.lineTo(ARROW_LENGTH, 2.2);
    head.lineTo(ARROW_LENGTH, -2.2);
    head.closePath();
    AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
    placement.rotate(tailX - x, tailY - y);
    fill(placement.createTransformedShape(head), rgb);
  }

  /** Draws text whose middle height lies at y. */
  void text(String text, double x, double y, Anchor anchor, int size, int rgb) {
    write(text, x - Typeface.width(text, size) * anchor.ordinal() / 2, y, font(size, false), rgb);
  }

  void heading(String text, double x, double y) {
    write(text, x, y, font(LARGE, true), theme.foreground());
  }

  /** Draws text that reads upwards, centred on a point. */
  void upright(String text, double x, double y, int size, int rgb) {
    AffineTransform before = graphics.getTransform();
    graphics.transform(AffineTransform.getQuadrantRotateInstance(-1, x, y));
    text(text, x, y, Anchor.MIDDLE, size, rgb);
    graphics.setTransform(before);
  }

  private void write(String text, double x, double middle, Font font, int rgb) {
    boolean covered = isVector() || text.codePoints().allMatch(Typeface::has);
    // Only a logical font falls back on the system's other fonts.
    graphics.setFont(covered ? font : new Font(Font.SANS_SERIF, font.getStyle(), font.getSize()));
    graphics.setColor(new Color(rgb));
    graphics.drawString(text, (float) x, (float) (middle + 0.35 * font.getSize()));
  }

  void clipped(Rectangle2D area, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(area);
    drawing.run();
    graphics.setClip(before);
  }
}
