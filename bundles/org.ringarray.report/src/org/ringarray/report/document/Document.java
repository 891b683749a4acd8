package org.ringarray.report.document;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Table;
import org.ringarray.charts.Theme;
import org.ringarray.charts.Tone;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.charts.paint.Scene;

/**
 * A report as plain structure, which {@link HtmlWriter} and {@link PdfWriter} both lay out.
 *
 * @param origin the design's commit, below the subtitle
 * @param footer names the tool and the design on every page
 */
record Document(String title, String subtitle, Cell origin, String footer, List<Section> sections) {
  /** The width of the text, in CSS pixels. */
  static final int WIDTH = 680;

  static final String KIND = "Antenna design report";

  static final String CONTENTS = "Contents";

  /** The numbered title of the section with this index. */
  String heading(int index) {
    return (index + 1) + ". " + sections.get(index).title();
  }

  /** Blocks under a heading, added in their order. */
  static final class Section {
    private final String title;
    private final List<Block> blocks = new ArrayList<>();

    Section(String title) {
      this.title = title;
    }

    String title() {
      return title;
    }

    List<Block> blocks() {
      return blocks;
    }

    Section add(Block block) {
      blocks.add(block);
      return this;
    }

    Section paragraph(String text) {
      return add(new Paragraph(text));
    }

    Section table(Table table) {
      return add(new Listing(table));
    }

    Section picture(Chart chart, int height, String caption) {
      return add(new Picture(List.of(chart), height, caption));
    }
  }

  sealed interface Block {}

  record Paragraph(String text) implements Block {}

  /** The one sentence that a reader must not miss. */
  record Banner(String text, Tone tone) implements Block {}

  /** A row of large figures. */
  record Highlights(List<Highlight> items) implements Block {}

  record Highlight(String label, String value) {}

  record Listing(Table table) implements Block {}

  /** Charts side by side, sharing the width. */
  record Picture(List<Chart> charts, int height, String caption) implements Block {

    int chartWidth() {
      return WIDTH / charts.size();
    }

    Scene scene(Chart chart, int shownHeight) {
      return new ChartPainter(Theme.LIGHT).scene(chart, chartWidth(), shownHeight);
    }
  }
}
