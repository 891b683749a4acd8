package org.ringarray.report.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringarray.base.UserException;
import org.ringarray.charts.Range;
import org.ringarray.charts.SectionDrawing;
import org.ringarray.charts.SectionDrawing.Dimension;
import org.ringarray.charts.SectionDrawing.Edge;
import org.ringarray.charts.SectionDrawing.Vertex;
import org.ringarray.charts.Table;
import org.ringarray.formats.export.Dxf;
import org.ringarray.formats.export.Dxf.At;
import org.ringarray.metal.Part;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.PartDrawings;
import org.ringarray.report.content.PartTables;
import org.ringarray.report.content.Wording;

/** The parts list, and to its right each part at full size above its coordinates. */
final class PartsDxf {
  private static final String OUTLINES = "OUTLINES";
  private static final String CENTRE_LINES = "CENTRE_LINES";
  private static final String DIMENSIONS = "DIMENSIONS";
  private static final String TEXT = "TEXT";

  /** The antenna's radius and the distance between lines, in text heights. */
  private static final double SIZE = 100;

  private static final double LINE = 1.8;

  /** The letters in a line of prose. */
  private static final int WRAP = 90;

  private final Dxf dxf =
      new Dxf()
          .layer(OUTLINES, 7, false)
          .layer(CENTRE_LINES, 1, true)
          .layer(DIMENSIONS, 3, false)
          .layer(TEXT, 7, false);

  private final double height;
  private double left;
  private double right;
  private double y;
  private double lowest;

  private PartsDxf(double radius) {
    height = BigDecimal.valueOf(radius / SIZE).round(new MathContext(2)).doubleValue();
  }

  static String of(Design design) {
    PartTables tables = PartTables.of(design);
    if (tables.parts().all().isEmpty()) {
      throw new UserException(
          "the design has no metal, and so no parts to draw" + SolverExport.MAKE_METAL);
    }
    var sheets =
        new PartsDxf(Wording.millimetres(tables.antenna().outerRadius(), tables.antenna()));
    sheets.prose(design.title());
    sheets.table(tables.list());
    sheets.table(tables.accuracy());
    for (Part part : tables.parts().all()) {
      sheets.start(tables.caption(part));
      sheets.draw(PartDrawings.of(part, tables.antenna()));
      sheets.table(tables.coordinates(part));
    }
    return sheets.dxf.file(new At(0, sheets.lowest), new At(sheets.right, sheets.height));
  }

  /** Begins the next sheet. */
  private void start(String title) {
    left = right + 8 * height;
    y = 0;
    prose(title);
    y -= LINE * height;
  }

  private void draw(SectionDrawing drawing) {
    Range across = drawing.x().range();
    Range up = drawing.y().range();
    double row = 2 * LINE * height;
    ToDoubleFunction<Edge> depth =
        edge -> row * drawing.dimensions().stream().filter(it -> it.edge() == edge).count();
    // A dimension's text may stand above the part.
    double slack = 14 * height;
    double dx = left + depth.applyAsDouble(Edge.LEFT) + row / 2 - across.min();
    double dy = y - Math.max(slack, depth.applyAsDouble(Edge.TOP)) - row / 2 - up.max();
    Function<Vertex, At> at = it -> new At(it.x() + dx, it.y() + dy);
    drawing.outlines().forEach(it -> outline(it.kind(), it.vertices().stream().map(at).toList()));
    Map<Edge, Integer> rows = new EnumMap<>(Edge.class);
    // The shortest lie innermost, so that no lines cross.
    for (Dimension it :
        drawing.dimensions().stream().sorted(Comparator.comparingDouble(PartsDxf::span)).toList()) {
      double out = row * rows.merge(it.edge(), 1, Integer::sum);
      double place =
          switch (it.edge()) {
            case TOP -> dy + up.max() + out;
            case BOTTOM -> dy + up.min() - out;
            case LEFT -> dx + across.min() - out;
            case RIGHT -> dx + across.max() + out;
          };
      dxf.dimension(
          DIMENSIONS,
          at.apply(it.from()),
          at.apply(it.to()),
          it.edge().isHorizontal(),
          place,
          height,
          it.name() + (it.size().startsWith("Ø") ? " Ø<>" : " <>"));
    }
    right = Math.max(right, dx + across.max() + depth.applyAsDouble(Edge.RIGHT));
    y = dy + up.min() - depth.applyAsDouble(Edge.BOTTOM) - row;
  }

  private static double span(Dimension it) {
    return Math.abs(
        it.edge().isHorizontal() ? it.to().x() - it.from().x() : it.to().y() - it.from().y());
  }

  private void outline(SectionDrawing.Kind kind, List<At> points) {
    String layer =
        kind == SectionDrawing.Kind.CENTRE_LINE || kind == SectionDrawing.Kind.PITCH_CIRCLE
            ? CENTRE_LINES
            : OUTLINES;
    At first = points.get(0);
    At last = points.get(points.size() - 1);
    if (kind.isCircle()) {
      dxf.circle(
          layer,
          new At((first.x() + last.x()) / 2, (first.y() + last.y()) / 2),
          (last.x() - first.x()) / 2);
    } else if (kind != SectionDrawing.Kind.BEYOND) {
      dxf.polyline(layer, points, kind.isClosed());
    }
  }

  private void table(Table table) {
    prose(table.title());
    double x = left;
    for (int i = 0; i < table.columns().size(); i++) {
      int column = i;
      boolean numeric = table.columns().get(i).numeric();
      List<String> texts =
          Stream.concat(
                  Stream.of(table.columns().get(i).heading()),
                  table.rows().stream().map(row -> row.get(column).text()))
              .toList();
      double width =
          Dxf.LETTER * height * texts.stream().mapToInt(String::length).max().orElseThrow();
      for (int row = 0; row < texts.size(); row++) {
        if (!texts.get(row).isEmpty()) {
          dxf.text(
              TEXT,
              new At(numeric ? x + width : x, y - row * LINE * height),
              height,
              texts.get(row),
              numeric ? Dxf.Align.RIGHT : Dxf.Align.LEFT);
        }
      }
      x += width + 2 * height;
    }
    right = Math.max(right, x);
    double rule = y - LINE * height / 2;
    dxf.polyline(TEXT, List.of(new At(left, rule), new At(x - 2 * height, rule)), false);
    y -= (table.rows().size() + 1.5) * LINE * height;
    prose(String.join(" ", table.notes()));
    y -= LINE * height;
  }

  private void prose(String text) {
    Matcher lines =
        Pattern.compile("\\S.{0," + WRAP + "}(?=\\s|$)|\\S{" + WRAP + "}").matcher(text);
    while (lines.find()) {
      dxf.text(TEXT, new At(left, y), height, lines.group(), Dxf.Align.LEFT);
      right = Math.max(right, left + Dxf.LETTER * height * lines.group().length());
      y -= LINE * height;
    }
    lowest = Math.min(lowest, y);
  }
}
