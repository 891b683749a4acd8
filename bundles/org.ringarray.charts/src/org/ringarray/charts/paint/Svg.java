package org.ringarray.charts.paint;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a {@link Scene} as an SVG element, with real text and short, rounded coordinates. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();
  private final String idPrefix;
  private final Map<Rectangle2D, String> clipIds = new HashMap<>();
  private Rectangle2D clip;

  private Svg(String idPrefix) {
    this.idPrefix = idPrefix;
  }

  /**
   * The {@code svg} element.
   *
   * @param idPrefix keeps apart the ids of several pictures in one page
   */
  public static String of(Scene scene, String title, String idPrefix) {
    Svg svg = new Svg(idPrefix);
    String width = number(scene.width());
    String height = number(scene.height());
    svg.open("svg", "xmlns", "http://www.w3.org/2000/svg", "width", width, "height", height);
    svg.attributes("viewBox", "0 0 " + width + " " + height, "role", "img");
    svg.attributes(
        "font-family", Typeface.FAMILIES, "fill-rule", "evenodd", "stroke-linejoin", "round");
    svg.out.append("><title>").append(Markup.escape(title)).append("</title>\n");
    scene.items().forEach(svg::item);
    svg.clipTo(null);
    return svg.out.append("</svg>\n").toString();
  }

  private void item(Scene.Item item) {
    clipTo(item.clip());
    if (item instanceof Scene.Fill fill) {
      shape(fill.shape());
      attributes("fill", Markup.color(fill.rgb()));
      out.append("/>\n");
    } else if (item instanceof Scene.Outline outline) {
      shape(outline.shape());
      attributes("fill", "none", "stroke", Markup.color(outline.rgb()));
      attributes("stroke-width", number(outline.stroke().getLineWidth()));
      float[] dashes = outline.stroke().getDashArray();
      if (dashes != null) {
        attributes(
            "stroke-dasharray",
            IntStream.range(0, dashes.length)
                .mapToObj(i -> number(dashes[i]))
                .collect(Collectors.joining(" ")));
      }
      out.append("/>\n");
    } else if (item instanceof Scene.Text text) {
      text(text);
    }
  }

  private void text(Scene.Text text) {
    String x = number(text.x());
    String y = number(text.y());
    open(
        "text", "x", x, "y", y, "font-size", number(text.size()), "fill", Markup.color(text.rgb()));
    if (text.bold()) {
      attributes("font-weight", "bold");
    }
    if (text.angleDeg() != 0) {
      attributes("transform", "rotate(" + number(text.angleDeg()) + " " + x + " " + y + ")");
    }
    out.append('>').append(Markup.escape(text.text())).append("</text>\n");
  }

  private void clipTo(Rectangle2D wanted) {
    if (Objects.equals(wanted, clip)) {
      return;
    }
    if (clip != null) {
      out.append("</g>\n");
    }
    clip = wanted;
    if (wanted != null) {
      if (clipIds.putIfAbsent(wanted, idPrefix + "-clip" + clipIds.size()) == null) {
        open("clipPath", "id", clipIds.get(wanted));
        out.append('>');
        shape(wanted);
        out.append("/></clipPath>\n");
      }
      open("g", "clip-path", "url(#" + clipIds.get(wanted) + ")");
      out.append(">\n");
    }
  }

  private void shape(Shape shape) {
    if (shape instanceof Ellipse2D circle
        && Math.abs(circle.getWidth() - circle.getHeight()) < 1e-9) {
      open("circle", "cx", number(circle.getCenterX()), "cy", number(circle.getCenterY()));
      attributes("r", number(circle.getWidth() / 2));
    } else {
      open("path", "d", path(shape));
    }
  }

  /** Steps are relative, and taken between rounded points so that no error builds up. */
  private static String path(Shape shape) {
    StringBuilder path = new StringBuilder();
    char last = ' ';
    long x = 0;
    long y = 0;
    for (Segment segment : Segment.of(shape)) {
      char command = "Mlqcz".charAt(segment.type());
      path.append(command == last && command == 'l' ? ' ' : command);
      last = command;
      long[] tenths = segment.tenths();
      for (int i = 0; i < tenths.length; i++) {
        long origin = command == 'M' ? 0 : i % 2 == 0 ? x : y;
        path.append(i == 0 ? "" : " ").append(decimal(tenths[i] - origin));
      }
      if (tenths.length > 0) {
        x = tenths[tenths.length - 2];
        y = tenths[tenths.length - 1];
      }
    }
    return path.toString().replace(" -", "-");
  }

  private void open(String element, String... namesAndValues) {
    out.append('<').append(element);
    attributes(namesAndValues);
  }

  private void attributes(String... namesAndValues) {
    for (int i = 0; i < namesAndValues.length; i += 2) {
      out.append(" " + namesAndValues[i] + "=\"" + namesAndValues[i + 1] + "\"");
    }
  }

  private static String number(double value) {
    return decimal(Segment.tenths(value));
  }

  private static String decimal(long tenths) {
    long whole = Math.abs(tenths) / 10;
    long rest = Math.abs(tenths) % 10;
    return (tenths < 0 ? "-" : "")
        + (whole == 0 && rest != 0 ? "" : whole)
        + (rest == 0 ? "" : "." + rest);
  }
}
