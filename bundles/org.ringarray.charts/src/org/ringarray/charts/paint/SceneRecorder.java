package org.ringarray.charts.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Keeps what is drawn as the items of a {@link Scene}. It takes vectors only, never pixels. */
final class SceneRecorder extends AbstractGraphics2D {
  private final List<Scene.Item> items;

  SceneRecorder() {
    super(false);
    gc = new GraphicContext();
    // JFreeChart saves and restores this hint, and Batik refuses to restore null.
    gc.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    items = new ArrayList<>();
  }

  private SceneRecorder(SceneRecorder parent) {
    super(parent);
    items = parent.items;
  }

  List<Scene.Item> items() {
    return items;
  }

  @Override
  public Graphics create() {
    return new SceneRecorder(this);
  }

  @Override
  public void draw(Shape shape) {
    items.add(new Scene.Outline(onPage(shape), rgb(), (BasicStroke) getStroke(), clipOnPage()));
  }

  @Override
  public void fill(Shape shape) {
    items.add(new Scene.Fill(onPage(shape), rgb(), clipOnPage()));
  }

  @Override
  public void drawString(String text, float x, float y) {
    AffineTransform transform = getTransform();
    Point2D start = transform.transform(new Point2D.Double(x, y), null);
    double angle = Math.toDegrees(StrictMath.atan2(transform.getShearY(), transform.getScaleX()));
    Font font = getFont();
    items.add(
        new Scene.Text(
            text,
            start.getX(),
            start.getY(),
            angle,
            font.getSize(),
            font.isBold(),
            rgb(),
            clipOnPage()));
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    throw unsupported();
  }

  private Shape onPage(Shape shape) {
    // Circles keep their kind, which SVG writes in a tenth of the space.
    return shape instanceof Ellipse2D ellipse && getTransform().isIdentity()
        ? (Shape) ellipse.clone()
        : getTransform().createTransformedShape(shape);
  }

  private Rectangle2D clipOnPage() {
    Shape clip = getClip();
    return clip == null ? null : onPage(clip).getBounds2D();
  }

  private int rgb() {
    return getColor().getRGB() & 0xffffff;
  }

  @Override
  public void dispose() {
    // It holds no resources.
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    throw unsupported();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw unsupported();
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    throw unsupported();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw unsupported();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw unsupported();
  }

  @Override
  public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
    throw unsupported();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw unsupported();
  }

  @Override
  public void setXORMode(Color color) {
    throw unsupported();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    throw unsupported();
  }

  private static UnsupportedOperationException unsupported() {
    return new UnsupportedOperationException("A scene holds only shapes and plain text");
  }
}
