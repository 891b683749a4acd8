package org.ringarray.report.chart;

import java.util.List;
import java.util.Optional;
import org.ringarray.engine.Monitor;

/**
 * The apertures seen from the front, to scale. All lengths are in the unit of the axes.
 *
 * @param discs in the order of drawing, the rearmost first
 * @param colors what the elements' colours measure, or null where they are all fed alike
 */
public record LayoutDrawing(
    String title, Axis x, Axis y, List<Disc> discs, List<Dimension> dimensions, ColorKey colors)
    implements Chart {

  /** What a circle stands for. */
  public enum Kind {
    REFERENCE_DISH,
    ENVELOPE,
    /** A line of construction, such as the circle on which a ring's centres lie. */
    PITCH_CIRCLE,
    RECEIVER,
    BLOCKAGE,
    ELEMENT,
    /** An element that is fed nothing. */
    DEAD_ELEMENT
  }

  /**
   * One circle.
   *
   * @param ring from 0; −1 where it belongs to no ring
   * @param index of the element in its ring; −1 where it is no element
   * @param value what {@link ColorKey} turns into the element's colour
   * @param faulty whether it overlaps another or crosses the envelope, and so is drawn in red
   * @param description one line for a tooltip or a legend
   */
  public record Disc(
      Kind kind,
      double x,
      double y,
      double radius,
      int ring,
      int index,
      double value,
      boolean faulty,
      String description) {

    public boolean isElement() {
      return kind == Kind.ELEMENT || kind == Kind.DEAD_ELEMENT;
    }
  }

  /** The diameter of a circle, called out by a leader that meets it at the given azimuth. */
  public record Dimension(
      double x, double y, double radius, double azimuthDeg, String name, String size) {}

  /** The meaning of the elements' colours. */
  public record ColorKey(Axis axis, ColorScale scale) {}

  public LayoutDrawing {
    discs = List.copyOf(discs);
    dimensions = List.copyOf(dimensions);
  }

  /** The frontmost element at a point, or else the receiver if it is there. */
  public Optional<Disc> discAt(double atX, double atY) {
    return discs.stream()
        .filter(disc -> disc.isElement() || disc.kind() == Kind.RECEIVER)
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
