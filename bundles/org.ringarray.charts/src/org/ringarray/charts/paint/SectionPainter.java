package org.ringarray.charts.paint;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringarray.charts.SectionDrawing;
import org.ringarray.charts.SectionDrawing.Edge;
import org.ringarray.charts.SectionDrawing.Outline;
import org.ringarray.charts.SectionDrawing.Vertex;

/** Draws a {@link SectionDrawing}. */
record SectionPainter(Pen pen, SectionDrawing drawing) {
  private static final double LEAST_HEIGHT_FOR_LEGEND = 200;

  PlotArea paint(Rectangle2D whole) {
    Rectangle2D room =
        whole.getHeight() < LEAST_HEIGHT_FOR_LEGEND ? whole : Legend.draw(pen, legend(), whole);
    var rows =
        new DimensionRows(drawing.dimensions(), room, Axes.toScale(Axes.bare(drawing, room, 0)));
    // The rows shrink the drawing, and their labels may then need more of them.
    for (int pass = 0; pass < 2; pass++) {
      rows = new DimensionRows(drawing.dimensions(), room, within(room, rows));
    }
    PlotArea area = within(room, rows);
    pen.clipped(
        area.bounds(),
        () -> drawing.outlines().forEach(outline -> draw(outline, path(outline, area))));
    rows.refitted(area).draw(pen);
    return area;
  }

  private PlotArea within(Rectangle2D room, DimensionRows rows) {
    var rest =
        new Rectangle2D.Double(
            room.getX() + rows.depth(Edge.LEFT),
            room.getY() + rows.depth(Edge.TOP),
            room.getWidth() - rows.depth(Edge.LEFT),
            room.getHeight() - rows.depth(Edge.TOP) - rows.depth(Edge.BOTTOM));
    return Axes.toScale(Axes.bare(drawing, rest, rows.depth(Edge.RIGHT)));
  }

  private static Shape path(Outline outline, PlotArea area) {
    Path2D path = new Path2D.Double();
    for (Vertex vertex : outline.vertices()) {
      if (path.getCurrentPoint() == null) {
        path.moveTo(area.pixelX(vertex.x()), area.pixelY(vertex.y()));
      } else {
        path.lineTo(area.pixelX(vertex.x()), area.pixelY(vertex.y()));
      }
    }
    if (outline.kind().isClosed()) {
      path.closePath();
    }
    Rectangle2D box = path.getBounds2D();
    return outline.kind().isCircle()
        ? new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight())
        : path;
  }

  private void draw(Outline outline, Shape shape) {
    int rgb = pen.theme.rgb(outline.tone());
    switch (outline.kind()) {
      case BEYOND -> pen.fill(shape, pen.theme.tint(outline.tone(), 0.13));
      case CUT -> {
        pen.fill(shape, pen.theme.tint(outline.tone(), 0.7));
        pen.outline(shape, rgb, Pen.HAIR);
      }
      case CIRCLE -> pen.outline(shape, rgb, Pen.stroke(1.3f));
      case MARK -> pen.outline(shape, rgb, Pen.stroke(2.5f, 4, 2));
      default -> pen.outline(shape, rgb, Pen.CENTRE_LINE);
    }
  }

  private List<Legend.Entry> legend() {
    Map<String, Legend.Entry> entries = new LinkedHashMap<>();
    for (Outline outline : drawing.outlines()) {
      if (!outline.part().isEmpty()) {
        entries.putIfAbsent(
            outline.part(),
            new Legend.Entry(
                outline.part(),
                (x, y) ->
                    draw(
                        outline,
                        outline.kind().isClosed()
                            ? new Rectangle2D.Double(x, y - 2, Legend.SAMPLE_WIDTH, 4)
                            : new Line2D.Double(x, y, x + Legend.SAMPLE_WIDTH, y))));
      }
    }
    return List.copyOf(entries.values());
  }
}
