package org.ringarray.charts;

import java.util.List;
import org.ringarray.base.Monitor;

/**
 * A cut through one part or through many, to scale: outlines and linear dimensions. All lengths are
 * in the unit of the axes.
 *
 * @param outlines in the order of drawing, the rearmost first
 * @param dimensions the most important first, since a small picture leaves out the last
 */
public record SectionDrawing(
    String title, Axis x, Axis y, List<Outline> outlines, List<Dimension> dimensions)
    implements Chart {
  private static final double MARGIN = 0.01;

  /** What an outline stands for. */
  public enum Kind {
    /** A closed area that is seen behind the plane of the cut. */
    BEYOND,
    /** The closed face of what is cut. */
    CUT,

    /** A line in place of a part whose shape is not known. */
    MARK,
    CENTRE_LINE,
    /** The edge of a plate or a hole in a plan, by two opposite corners of the square around it. */
    CIRCLE,
    /** Likewise, a circle of centres. */
    PITCH_CIRCLE;

    public boolean isCircle() {
      return this == CIRCLE || this == PITCH_CIRCLE;
    }

    public boolean isClosed() {
      return this == BEYOND || this == CUT;
    }
  }

  /** The edge of the drawing along which a dimension runs. */
  public enum Edge {
    TOP,
    BOTTOM,
    LEFT,
    RIGHT;

    public boolean isHorizontal() {
      return this == TOP || this == BOTTOM;
    }
  }

  /** A point of the drawing. */
  public record Vertex(double x, double y) {}

  /**
   * Straight lines through some points.
   *
   * @param part its entry in the legend, which like parts share; "" for none
   */
  public record Outline(Kind kind, String part, Tone tone, List<Vertex> vertices) {
    public Outline {
      vertices = List.copyOf(vertices);
    }
  }

  /**
   * The distance between two points, measured along an edge.
   *
   * @param size as it is written, such as "Ø 20 mm"
   */
  public record Dimension(Vertex from, Vertex to, Edge edge, String name, String size) {}

  public SectionDrawing {
    outlines = List.copyOf(outlines);
    dimensions = List.copyOf(dimensions);
  }

  /** With axes x and z that hold all outlines. */
  public static SectionDrawing of(
      String title, String unit, List<Outline> outlines, List<Dimension> dimensions) {
    List<Vertex> all = outlines.stream().flatMap(it -> it.vertices().stream()).toList();
    Range across = Range.of(all.stream().mapToDouble(Vertex::x));
    Range along = Range.of(all.stream().mapToDouble(Vertex::y));
    return new SectionDrawing(
        title,
        Axis.of("x", unit, across.padded(MARGIN)),
        Axis.of("z", unit, along.padded(MARGIN * across.length() / along.length())),
        outlines,
        dimensions);
  }

  @Override
  public SectionDrawing zoomed(Range shownX, Range shownY) {
    return new SectionDrawing(
        title, x.withRange(shownX), y.withRange(shownY), outlines, dimensions);
  }

  @Override
  public SectionDrawing resampled(int width, int height, Monitor monitor) {
    return this;
  }

  @Override
  public Table data() {
    return ChartData.of(this);
  }
}
