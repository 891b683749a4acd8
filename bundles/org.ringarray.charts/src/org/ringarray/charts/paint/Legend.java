package org.ringarray.charts.paint;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The rows below a chart that say what its colours and lines mean. */
final class Legend {
  static final double SAMPLE_WIDTH = 20;
  private static final double ROW_HEIGHT = 16;
  private static final double GAP = 14;

  /** Draws an entry's sample, which starts at x and has its middle at y. */
  @FunctionalInterface
  interface Sample {
    void draw(double x, double y);
  }

  record Entry(String name, Sample sample) {
    double width() {
      return SAMPLE_WIDTH + 5 + Typeface.width(name, Pen.NORMAL) + GAP;
    }
  }

  private Legend() {}

  /** Draws the entries at the foot of some room, on at most a third of it; returns what is left. */
  static Rectangle2D draw(Pen pen, List<Entry> entries, Rectangle2D room) {
    List<List<Entry>> rows = rows(entries, room.getWidth());
    int count = Math.min(rows.size(), (int) (room.getHeight() / 3 / ROW_HEIGHT));
    double top = room.getMaxY() - count * ROW_HEIGHT;
    for (int row = 0; row < count; row++) {
      double width = rows.get(row).stream().mapToDouble(Entry::width).sum() - GAP;
      double x = room.getCenterX() - width / 2;
      double y = top + (row + 0.6) * ROW_HEIGHT;
      for (Entry entry : rows.get(row)) {
        entry.sample().draw(x, y);
        pen.text(
            entry.name(),
            x + SAMPLE_WIDTH + 5,
            y,
            Pen.Anchor.START,
            Pen.NORMAL,
            pen.theme.foreground());
        x += entry.width();
      }
    }
    return new Rectangle2D.Double(room.getX(), room.getY(), room.getWidth(), top - room.getY());
  }

  private static List<List<Entry>> rows(List<Entry> entries, double width) {
    List<List<Entry>> rows = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (Entry full : entries) {
      String name = Typeface.shortened(full.name(), Pen.NORMAL, false, width - 2 * SAMPLE_WIDTH);
      Entry entry = new Entry(name, full.sample());
      if (used + entry.width() - GAP > width) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(entry);
      used += entry.width();
    }
    return rows;
  }
}
