package org.ringarray.report.document;

import static org.ringarray.charts.paint.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Table;
import org.ringarray.charts.Theme;
import org.ringarray.charts.Tone;
import org.ringarray.charts.paint.Markup;
import org.ringarray.charts.paint.Svg;
import org.ringarray.charts.paint.Typeface;

/**
 * Writes a {@link Document} as one HTML file that needs no other file, no script and no network.
 */
final class HtmlWriter {
  private static final Theme THEME = Theme.LIGHT;

  private final StringBuilder out = new StringBuilder();
  private int figureCount;

  private HtmlWriter() {}

  static String write(Document document) {
    HtmlWriter html = new HtmlWriter();
    html.head(document);
    html.out.append("<body>\n<header>\n");
    html.element("p", "kind", Document.KIND);
    html.element("h1", "", document.title());
    html.element("p", "muted", document.subtitle());
    html.element("p", styleOf(document.origin().status()), document.origin().text());
    html.contents(document);
    html.out.append("</header>\n");
    for (int i = 0; i < document.sections().size(); i++) {
      Document.Section section = document.sections().get(i);
      html.out.append("<section id=\"section-").append(i + 1).append("\">\n");
      html.element("h2", "", document.heading(i));
      section.blocks().forEach(html::block);
      html.out.append("</section>\n");
    }
    html.element("footer", "note", document.footer());
    return html.out.append("</body>\n</html>\n").toString();
  }

  private void head(Document document) {
    out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n");
    out.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
    element("title", "", document.title());
    out.append("<style>\n:root { --font: ").append(Typeface.FAMILIES).append(';');
    Map<String, Integer> colors =
        new TreeMap<>(
            Map.of(
                "rule",
                THEME.grid(),
                "accent",
                THEME.rgb(Tone.BLUE),
                "panel",
                THEME.tint(Tone.BLUE, 0.07)));
    for (Cell.Status status : Cell.Status.values()) {
      colors.put(styleOf(status), THEME.rgb(status));
    }
    colors.forEach(
        (name, rgb) ->
            out.append(" --").append(name).append(": ").append(Markup.color(rgb)).append(';'));
    out.append(" }\n").append(styleSheet()).append("</style>\n</head>\n");
  }

  private static String styleSheet() {
    try (InputStream css = HtmlWriter.class.getResourceAsStream("report.css")) {
      // A checkout on Windows may have changed the line ends.
      return new String(css.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void contents(Document document) {
    out.append("<nav>\n");
    element("b", "", Document.CONTENTS);
    out.append("<ol>\n");
    for (int i = 0; i < document.sections().size(); i++) {
      String title = escape(document.sections().get(i).title());
      out.append("<li><a href=\"#section-" + (i + 1) + "\">" + title + "</a></li>\n");
    }
    out.append("</ol>\n</nav>\n");
  }

  private void block(Document.Block block) {
    if (block instanceof Document.Paragraph paragraph) {
      element("p", "", paragraph.text());
    } else if (block instanceof Document.Banner banner) {
      out.append(
          "<p class=\"banner\" style=\"border-color: " + Markup.color(THEME.rgb(banner.tone())));
      out.append("; background: " + Markup.color(THEME.tint(banner.tone(), 0.1)) + "\">");
      out.append(escape(banner.text())).append("</p>\n");
    } else if (block instanceof Document.Highlights highlights) {
      out.append("<dl>\n");
      for (Document.Highlight item : highlights.items()) {
        out.append(
            "<div><dt>"
                + escape(item.label())
                + "</dt><dd>"
                + escape(item.value())
                + "</dd></div>\n");
      }
      out.append("</dl>\n");
    } else if (block instanceof Document.Listing listing) {
      table(listing.table());
    } else if (block instanceof Document.Picture figure) {
      figure(figure);
    }
  }

  private void table(Table table) {
    out.append("<table>\n");
    if (!table.title().isEmpty()) {
      element("caption", "", table.title());
    }
    if (table.hasHeadings()) {
      out.append("<thead><tr>\n");
      table
          .columns()
          .forEach(column -> element("th", column.numeric() ? "number" : "", column.heading()));
      out.append("</tr></thead>\n");
    }
    out.append("<tbody>\n");
    for (List<Cell> row : table.rows()) {
      out.append("<tr>\n");
      for (int i = 0; i < row.size(); i++) {
        Cell cell = row.get(i);
        String status = cell.status() == Cell.Status.PLAIN ? "" : styleOf(cell.status());
        element(
            "td",
            ((table.columns().get(i).numeric() ? "number " : "") + status).strip(),
            cell.text());
      }
      out.append("</tr>\n");
    }
    out.append("</tbody>\n</table>\n");
    if (!table.notes().isEmpty()) {
      element("p", "note", String.join(" ", table.notes()));
    }
  }

  private void figure(Document.Picture figure) {
    figureCount++;
    out.append("<figure>\n<div>\n");
    for (int i = 0; i < figure.charts().size(); i++) {
      Chart chart = figure.charts().get(i);
      out.append(
          Svg.of(
              figure.scene(chart, figure.height()),
              chart.title(),
              "figure-" + figureCount + "-" + i));
    }
    out.append("</div>\n");
    element("figcaption", "note", "Figure " + figureCount + ". " + figure.caption());
    out.append("</figure>\n");
  }

  private static String styleOf(Cell.Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  private void element(String tag, String styles, String text) {
    String attribute = styles.isEmpty() ? "" : " class=\"" + styles + "\"";
    out.append("<" + tag + attribute + ">" + escape(text) + "</" + tag + ">\n");
  }
}
