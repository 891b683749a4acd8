package org.ringarray.charts;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;

/**
 * Circles, to scale. All lengths are in the unit of the axes.
 *
 * @param discs in the order of drawing, the rearmost first
 * @param colors what the items' colours measure, or null where they are all alike
 */
public record LayoutDrawing(
    String title, Axis x, Axis y, List<Disc> discs, List<Dimension> dimensions, ColorKey colors)
    implements Chart {

  /** How a circle is drawn. */
  public enum Kind {
    /** Pale, behind the rest, for comparison. */
    GHOST,
    /** A dashed limit. */
    BOUNDARY,
    /** A line of construction, such as a circle of centres. */
    CONSTRUCTION,
    /** The main part, across which its dimension is written. */
    BODY,
    /** A darker area of the body. */
    SHADOW,
    /** One of many numbered parts. */
    ITEM,
    /** An item that is crossed out. */
    CROSSED_ITEM
  }

  /**
   * One circle.
   *
   * @param group from 0; −1 where it belongs to no group
   * @param index of the item in its group; −1 where it is no item
   * @param value what {@link ColorKey} turns into the item's colour
   * @param faulty whether it is drawn in red
   * @param legend its entry in the legend, which like circles share; "" for none
   * @param description one line for a tooltip or a legend
   */
  public record Disc(
      Kind kind,
      double x,
      double y,
      double radius,
      int group,
      int index,
      double value,
      boolean faulty,
      String legend,
      String description) {

    public boolean isItem() {
      return kind == Kind.ITEM || kind == Kind.CROSSED_ITEM;
    }
  }

  /** The diameter of a circle, called out by a leader that meets it at the given azimuth. */
  public record Dimension(
      double x, double y, double radius, double azimuthDeg, String name, String size) {}

  /** The meaning of the items' colours. */
  public record ColorKey(Axis axis, ColorScale scale) {}

  public LayoutDrawing {
    discs = List.copyOf(discs);
    dimensions = List.copyOf(dimensions);
  }

  /** The frontmost item at a point, or else the body if it is there. */
  public Optional<Disc> discAt(double atX, double atY) {
    return discs.stream()
        .filter(disc -> disc.isItem() || disc.kind() == Kind.BODY)
        .filter(disc -> Math.hypot(atX - disc.x(), atY - disc.y()) <= disc.radius())
        .reduce((behind, inFront) -> inFront);
  }

  @Override
  public LayoutDrawing zoomed(Range shownX, Range shownY) {
    return new LayoutDrawing(
        title, x.withRange(shownX), y.withRange(shownY), discs, dimensions, colors);
  }

  @Override
  public LayoutDrawing resampled(int width, int height, Monitor monitor) {
    return this;
  }

  @Override
  public Table data() {
    return ChartData.of(this);
  }
}
