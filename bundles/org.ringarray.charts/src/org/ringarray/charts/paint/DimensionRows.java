package org.ringarray.charts.paint;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ringarray.charts.SectionDrawing.Dimension;
import org.ringarray.charts.SectionDrawing.Edge;
import org.ringarray.charts.SectionDrawing.Vertex;
import org.ringarray.charts.Tone;

/** Stacks a section's dimensions along its edges, so that no line or label meets another. */
final class DimensionRows {
  private static final double ROW = 18;
  private static final double GAP = 5;
  private static final double LEAST_WIDTH_FOR_NAMES = 480;

  /** The share of the room that the rows of one edge may take. */
  private static final double MOST_DEPTH = 0.25;

  /** Places along the edge, in pixels: the ends of the line, and the start of the label. */
  private record Entry(Dimension dimension, double low, double high, String label, double start) {
    double end() {
      return start + Typeface.width(label, Pen.SMALL);
    }

    boolean meets(Entry other) {
      return Math.min(low, start) < Math.max(other.high, other.end()) + 2 * GAP
          && Math.min(other.low, other.start) < Math.max(high, end()) + 2 * GAP;
    }
  }

  private final List<Dimension> dimensions;
  private final Rectangle2D room;
  private final PlotArea area;
  private final Map<Edge, List<List<Entry>>> rows = new EnumMap<>(Edge.class);

  DimensionRows(List<Dimension> dimensions, Rectangle2D room, PlotArea area) {
    this(
        dimensions,
        room,
        area,
        edge -> MOST_DEPTH * (edge.isHorizontal() ? room.getHeight() : room.getWidth()));
  }

  private DimensionRows(
      List<Dimension> dimensions, Rectangle2D room, PlotArea area, ToDoubleFunction<Edge> depth) {
    this.dimensions = dimensions;
    this.room = room;
    this.area = area;
    for (Edge edge : Edge.values()) {
      List<Entry> entries = new ArrayList<>();
      for (Dimension dimension : dimensions) {
        if (dimension.edge() == edge && isShown(dimension.from()) && isShown(dimension.to())) {
          entries.add(entry(dimension));
        }
      }
      while (!entries.isEmpty() && stacked(entries).size() * ROW > depth.applyAsDouble(edge)) {
        entries.remove(entries.size() - 1);
      }
      rows.put(edge, stacked(entries));
    }
  }

  /** For another area, with no more rows than these. */
  DimensionRows refitted(PlotArea other) {
    return new DimensionRows(dimensions, room, other, this::depth);
  }

  /** The room that the rows take beyond an edge. */
  double depth(Edge edge) {
    return rows.get(edge).size() * ROW + GAP;
  }

  private boolean isShown(Vertex vertex) {
    return area.x().range().contains(vertex.x()) && area.y().range().contains(vertex.y());
  }

  private double along(Edge edge, Vertex vertex) {
    return edge.isHorizontal() ? area.pixelX(vertex.x()) : area.pixelY(vertex.y());
  }

  /** The label stands between the ends if it fits there, and else beside them. */
  private Entry entry(Dimension dimension) {
    Edge edge = dimension.edge();
    double low = Math.min(along(edge, dimension.from()), along(edge, dimension.to()));
    double high = Math.max(along(edge, dimension.from()), along(edge, dimension.to()));
    String named = dimension.name() + " " + dimension.size();
    boolean roomy =
        Typeface.width(named, Pen.SMALL) + GAP < high - low
            || edge.isHorizontal() && room.getWidth() >= LEAST_WIDTH_FOR_NAMES;
    String label = roomy ? named : dimension.size();
    double width = Typeface.width(label, Pen.SMALL);
    double first = edge.isHorizontal() ? room.getMinX() : room.getMinY();
    double last = (edge.isHorizontal() ? room.getMaxX() : room.getMaxY()) - width;
    double middle = Math.max(first, Math.min(last, (low + high - width) / 2));
    double start =
        DoubleStream.of(
                width + GAP < high - low ? middle : Double.NaN, high + GAP, low - GAP - width)
            .filter(place -> place >= first && place <= last)
            .findFirst()
            .orElse(middle);
    return new Entry(dimension, low, high, label, start);
  }

  /** The shortest lie innermost, so that few extension lines cross them. */
  private static List<List<Entry>> stacked(List<Entry> entries) {
    List<List<Entry>> stack = new ArrayList<>();
    for (Entry entry :
        entries.stream().sorted(Comparator.comparingDouble(it -> it.high() - it.low())).toList()) {
      int row = 0;
      while (row < stack.size() && stack.get(row).stream().anyMatch(entry::meets)) {
        row++;
      }
      if (row == stack.size()) {
        stack.add(new ArrayList<>());
      }
      stack.get(row).add(entry);
    }
    return stack;
  }

  void draw(Pen pen) {
    // Labels come last, and hide the extension lines that pass them.
    forEach((entry, at) -> lines(pen, entry, at));
    forEach((entry, at) -> label(pen, entry, at - 7));
  }

  /** Visits each entry with the place of its line across its edge. */
  private void forEach(ObjDoubleConsumer<Entry> visitor) {
    rows.forEach(
        (edge, stack) -> {
          for (int row = 0; row < stack.size(); row++) {
            double at =
                switch (edge) {
                  case TOP -> area.top() - GAP - row * ROW;
                  case LEFT -> area.left() - GAP - row * ROW;
                  case BOTTOM -> area.bottom() + (row + 1) * ROW;
                  case RIGHT -> area.right() + (row + 1) * ROW;
                };
            stack.get(row).forEach(entry -> visitor.accept(entry, at));
          }
        });
  }

  private void lines(Pen pen, Entry entry, double at) {
    Edge edge = entry.dimension().edge();
    int rgb = pen.theme.muted();
    for (Vertex vertex : List.of(entry.dimension().from(), entry.dimension().to())) {
      double along = along(edge, vertex);
      double from = edge.isHorizontal() ? area.pixelY(vertex.y()) : area.pixelX(vertex.x());
      double outwards = 3 * Math.signum(at - from);
      pen.outline(
          new Line2D.Double(point(edge, along, from + outwards), point(edge, along, at + outwards)),
          pen.theme.tint(Tone.GREY, 0.55),
          Pen.stroke(0.5f));
      Point2D tip = point(edge, along, at);
      // Arrows with no room between the ends point at them from outside.
      double inwards = entry.low() + entry.high() - 2 * along;
      Point2D tail =
          point(
              edge, along + (Math.abs(inwards) > 2.2 * Pen.ARROW_LENGTH ? inwards : -inwards), at);
      pen.arrowHead(tip.getX(), tip.getY(), tail.getX(), tail.getY(), rgb);
    }
    pen.outline(
        new Line2D.Double(
            point(edge, Math.min(entry.low(), entry.start()), at),
            point(edge, Math.max(entry.high(), entry.end()), at)),
        rgb,
        Pen.HAIR);
  }

  private static void label(Pen pen, Entry entry, double at) {
    Edge edge = entry.dimension().edge();
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(
        point(edge, entry.start() - 1, at - 5), point(edge, entry.end() + 1, at + 4.5));
    pen.fill(box, pen.theme.background());
    if (edge.isHorizontal()) {
      pen.text(
          entry.label(), entry.start(), at, Pen.Anchor.START, Pen.SMALL, pen.theme.foreground());
    } else {
      pen.upright(entry.label(), at, box.getCenterY(), Pen.SMALL, pen.theme.foreground());
    }
  }

  private static Point2D point(Edge edge, double along, double across) {
    return edge.isHorizontal()
        ? new Point2D.Double(along, across)
        : new Point2D.Double(across, along);
  }
}
