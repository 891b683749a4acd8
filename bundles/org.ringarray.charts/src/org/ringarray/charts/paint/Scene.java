package org.ringarray.charts.paint;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A picture as a list of vector shapes and text, with y pointing down. Colours are 0xRRGGBB. */
public record Scene(double width, double height, List<Item> items) {

  /** Something drawn. */
  public sealed interface Item {
    /** The area outside which it is hidden, or null. */
    Rectangle2D clip();
  }

  /** A shape filled by the even-odd rule. */
  public record Fill(Shape shape, int rgb, Rectangle2D clip) implements Item {}

  /** The outline of a shape. */
  public record Outline(Shape shape, int rgb, BasicStroke stroke, Rectangle2D clip)
      implements Item {}

  /** One line of text from the start of its baseline, turned clockwise by an angle in degrees. */
  public record Text(
      String text,
      double x,
      double y,
      double angleDeg,
      double size,
      boolean bold,
      int rgb,
      Rectangle2D clip)
      implements Item {}

  public Scene {
    items = List.copyOf(items);
  }
}
