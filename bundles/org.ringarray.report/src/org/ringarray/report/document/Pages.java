package org.ringarray.report.document;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ringarray.charts.TableText;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.Scene;
import org.ringarray.charts.paint.Typeface;

/** A4 pages that fill from the top down. Lengths are CSS pixels, with y pointing down. */
final class Pages {
  static final double WIDTH = 793.7;
  static final double HEIGHT = 1122.5;
  static final double LEFT = (WIDTH - Document.WIDTH) / 2;
  static final double RIGHT = LEFT + Document.WIDTH;
  static final double TOP = 60;
  static final double BOTTOM = HEIGHT - 72;
  static final Theme THEME = Theme.LIGHT;

  private static final Pattern UNIT = Pattern.compile("(mm|km|m|λ|dB[iWZ]?|%)(?!\\p{L})");

  /** A scene with its top left corner on a page. */
  record Placed(Scene scene, double x, double y) {}

  /** What is on one page. */
  record Page(List<Placed> pictures, List<Scene.Item> items) {}

  /** A way to set text. */
  record Style(double size, boolean bold, int rgb) {
    static final Style BODY = new Style(12.5, false, THEME.foreground());
    static final Style NOTE = new Style(11, false, THEME.muted());

    double lineHeight() {
      return 1.4 * size;
    }

    double width(String text) {
      return Typeface.width(text, size);
    }

    /**
     * Breaks text at spaces but not before a unit, and within a word that is wider than the room.
     */
    List<String> lines(String text, double room) {
      List<String> lines = new ArrayList<>();
      String rest = TableText.oneLine(text).strip();
      while (!rest.isEmpty()) {
        int end =
            Math.max(rest.offsetByCodePoints(0, 1), Typeface.fitting(rest, size, room + 0.01));
        int space = end < rest.length() ? rest.lastIndexOf(' ', end) : -1;
        if (space > 0 && UNIT.matcher(rest.substring(space + 1)).lookingAt()) {
          space = rest.lastIndexOf(' ', space - 1);
        }
        end = space > 0 ? space : end;
        lines.add(rest.substring(0, end));
        rest = rest.substring(end).stripLeading();
      }
      return lines;
    }
  }

  private final List<Page> pages = new ArrayList<>();
  private double y;

  Pages() {
    newPage();
  }

  List<Page> all() {
    return pages;
  }

  /** Where the next thing goes. */
  double y() {
    return y;
  }

  void skip(double height) {
    y += height;
  }

  /** Starts a new page unless the height fits on this one; returns whether it did. */
  boolean makeRoom(double height) {
    boolean full = y + height > BOTTOM && y > TOP;
    if (full) {
      newPage();
    }
    return full;
  }

  private void newPage() {
    pages.add(new Page(new ArrayList<>(), new ArrayList<>()));
    y = TOP;
  }

  private Page current() {
    return pages.get(pages.size() - 1);
  }

  /** Sets text across the page, running on to the next where needed. */
  void paragraph(String text, Style style, double indent) {
    for (String line : style.lines(text, Document.WIDTH - indent)) {
      makeRoom(style.lineHeight());
      line(line, LEFT + indent, y, style);
      y += style.lineHeight();
    }
  }

  static double height(String text, Style style, double indent) {
    return style.lines(text, Document.WIDTH - indent).size() * style.lineHeight();
  }

  /** Sets one line with its top at the given height. */
  void line(String text, double x, double top, Style style) {
    current().items().add(text(text, x, top, style));
  }

  static Scene.Text text(String text, double x, double top, Style style) {
    return new Scene.Text(
        text, x, top + 1.05 * style.size(), 0, style.size(), style.bold(), style.rgb(), null);
  }

  void box(double x, double top, double width, double height, int rgb) {
    current().items().add(new Scene.Fill(new Rectangle2D.Double(x, top, width, height), rgb, null));
  }

  /** Draws a line across the page. */
  void rule(double thickness, int rgb) {
    box(LEFT, y - thickness, Document.WIDTH, thickness, rgb);
  }

  void picture(Scene scene, double x) {
    current().pictures().add(new Placed(scene, x, y));
  }
}
