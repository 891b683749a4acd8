package org.ringarray.charts.paint;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ringarray.charts.Axis;
import org.ringarray.charts.ColorScale;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.LayoutDrawing.Disc;
import org.ringarray.charts.LayoutDrawing.Kind;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Theme;
import org.ringarray.charts.Tone;

/** Draws a {@link LayoutDrawing}. */
final class LayoutPainter {
  private static final double LEAST_HEIGHT_FOR_LEGEND = 260;
  private static final double LEAST_WIDTH_FOR_AXES = 410;
  private static final double LEAST_HEIGHT_FOR_AXES = 210;
  private static final double LEAST_RADIUS_FOR_NUMBER = 8;
  private static final BasicStroke GHOST_OUTLINE = Pen.stroke(1.8f, 6, 3);

  private final Pen pen;
  private final LayoutDrawing drawing;
  private final Predicate<Disc> selected;

  LayoutPainter(Pen pen, LayoutDrawing drawing, Predicate<Disc> selected) {
    this.pen = pen;
    this.drawing = drawing;
    this.selected = selected;
  }

  PlotArea paint(Rectangle2D whole) {
    Rectangle2D room =
        whole.getHeight() < LEAST_HEIGHT_FOR_LEGEND ? whole : Legend.draw(pen, legend(), whole);
    Callouts callouts = new Callouts(pen, drawing.dimensions(), room);
    boolean framed =
        whole.getWidth() >= LEAST_WIDTH_FOR_AXES && whole.getHeight() >= LEAST_HEIGHT_FOR_AXES;
    PlotArea area =
        Axes.toScale(
            framed
                ? Axes.fit(drawing, room, callouts.width())
                : Axes.bare(drawing, room, callouts.width()));
    if (framed) {
      Axes.draw(pen, Axes.plot(pen, area, true), area);
    }
    List<Disc> visible =
        drawing.discs().stream()
            .filter(disc -> circle(disc, area).getBounds2D().intersects(area.bounds()))
            .toList();
    pen.clipped(
        area.bounds(),
        () -> {
          // All outlines come after all areas, so that an overlap shows both circles.
          visible.forEach(disc -> fill(disc, circle(disc, area)));
          visible.forEach(disc -> outline(disc, circle(disc, area)));
          visible.forEach(disc -> annotate(disc, circle(disc, area)));
        });
    // An item in the middle of the body leaves no room for a dimension across it.
    Optional<Disc> body =
        visible.stream()
            .filter(disc -> disc.kind() == Kind.BODY)
            .filter(disc -> drawing.discAt(disc.x(), disc.y()).filter(Disc::isItem).isEmpty())
            .findAny();
    callouts.draw(area, body, body.map(this::color).orElse(0));
    return area;
  }

  private static Ellipse2D circle(Disc disc, PlotArea area) {
    double scale = area.width() / area.x().range().length();
    return Pen.circle(area.pixelX(disc.x()), area.pixelY(disc.y()), disc.radius() * scale);
  }

  private void fill(Disc disc, Shape shape) {
    if (disc.kind() != Kind.BOUNDARY && disc.kind() != Kind.CONSTRUCTION) {
      pen.fill(shape, color(disc));
    }
  }

  private int color(Disc disc) {
    Theme theme = pen.theme;
    if (disc.faulty()) {
      return theme.tint(Tone.RED, disc.isItem() ? 0.45 : 0.18);
    }
    LayoutDrawing.ColorKey key = drawing.colors();
    return switch (disc.kind()) {
      case GHOST -> theme.tint(Tone.GOLD, 0.13);
      case BODY -> theme.tint(Tone.GREY, 0.22);
      case SHADOW -> theme.tint(Tone.GREY, 0.6);
      case ITEM ->
          key == null
              ? ColorScale.AMPLITUDE.rgb(0.6)
              : key.scale().rgb(key.axis().fraction(disc.value()));
      default -> theme.background();
    };
  }

  private void outline(Disc disc, Shape shape) {
    Theme theme = pen.theme;
    int red = theme.rgb(Tone.RED);
    switch (disc.kind()) {
      case GHOST -> pen.outline(shape, theme.rgb(Tone.GOLD), GHOST_OUTLINE);
      case BOUNDARY -> pen.outline(shape, disc.faulty() ? red : theme.foreground(), Pen.DASHED);
      case CONSTRUCTION -> pen.outline(shape, theme.muted(), Pen.CENTRE_LINE);
      case ITEM -> pen.outline(shape, disc.faulty() ? red : theme.rgb(Tone.BLUE), Pen.HAIR);
      default -> pen.outline(shape, disc.faulty() ? red : theme.muted(), Pen.THIN);
    }
  }

  private void annotate(Disc disc, Ellipse2D circle) {
    double radius = circle.getWidth() / 2;
    double x = circle.getCenterX();
    double y = circle.getCenterY();
    if (disc.kind() == Kind.CROSSED_ITEM) {
      cross(x, y, radius);
    }
    if (disc.isItem() && radius >= LEAST_RADIUS_FOR_NUMBER) {
      String number = Integer.toString(disc.index());
      int behind = color(disc);
      pen.fill(
          Pen.circle(x, y, Math.min(radius - 1, Typeface.width(number, Pen.SMALL) / 2 + 3)),
          behind);
      boolean isPale = (behind >> 8 & 0xff) > 0x98;
      int ink = isPale ? Theme.LIGHT.foreground() : Theme.LIGHT.background();
      pen.text(number, x, y, Pen.Anchor.MIDDLE, Pen.SMALL, ink);
    }
    if (selected.test(disc)) {
      pen.outline(Pen.circle(x, y, radius + 1), pen.theme.rgb(Tone.ORANGE), Pen.stroke(3));
    }
  }

  private void cross(double x, double y, double radius) {
    double arm = radius * Math.sqrt(0.5);
    pen.line(x - arm, y - arm, x + arm, y + arm, pen.theme.muted(), Pen.THIN);
    pen.line(x - arm, y + arm, x + arm, y - arm, pen.theme.muted(), Pen.THIN);
  }

  private List<Legend.Entry> legend() {
    Map<String, Legend.Entry> entries = new LinkedHashMap<>();
    for (Disc disc : drawing.discs()) {
      if (!disc.legend().isEmpty()) {
        entries.computeIfAbsent(
            name(disc), name -> new Legend.Entry(name, (x, y) -> sample(disc, x, y)));
      }
    }
    return List.copyOf(entries.values());
  }

  private boolean isKeyed(Disc disc) {
    return disc.kind() == Kind.ITEM && !disc.faulty() && drawing.colors() != null;
  }

  private String name(Disc disc) {
    return isKeyed(disc) ? span(drawing.colors().axis()) : disc.legend();
  }

  private static String span(Axis axis) {
    return axis.label()
        + " from "
        + Numbers.withUnit(Numbers.trimmed(axis.range().min(), 2), axis.unit())
        + " to "
        + Numbers.withUnit(Numbers.trimmed(axis.range().max(), 2), axis.unit());
  }

  private void sample(Disc disc, double x, double y) {
    if (isKeyed(disc)) {
      for (int step = 0; step < Legend.SAMPLE_WIDTH; step += 2) {
        pen.fill(
            new Rectangle2D.Double(x + step, y - 5, Legend.SAMPLE_WIDTH - step, 10),
            drawing.colors().scale().rgb(step / (Legend.SAMPLE_WIDTH - 2)));
      }
      return;
    }
    double centre = x + Legend.SAMPLE_WIDTH - 6;
    fill(disc, Pen.circle(centre, y, 6));
    outline(disc, Pen.circle(centre, y, 6));
    if (disc.kind() == Kind.CROSSED_ITEM) {
      cross(centre, y, 6);
    }
  }
}
