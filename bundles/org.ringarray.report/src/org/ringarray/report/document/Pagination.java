package org.ringarray.report.document;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Theme;
import org.ringarray.charts.Tone;
import org.ringarray.charts.paint.Scene;
import org.ringarray.charts.paint.Typeface;
import org.ringarray.report.document.Pages.Style;

/** Lays a {@link Document} out on pages. A heading always stays with what follows it. */
final class Pagination {
  private static final Theme THEME = Pages.THEME;
  private static final Style KIND = new Style(12, true, THEME.rgb(Tone.BLUE));
  private static final Style TITLE = new Style(26, true, THEME.foreground());
  private static final Style SUBTITLE = new Style(13, false, THEME.muted());
  private static final Style HEADING = new Style(17, true, THEME.rgb(Tone.BLUE));
  private static final Style BANNER = new Style(13.5, true, THEME.foreground());
  private static final Style HIGHLIGHT = new Style(20, true, THEME.foreground());
  private static final Style ENTRY = new Style(11.5, false, THEME.foreground());
  private static final int CONTENTS_COLUMNS = 3;
  private static final double BLOCK_GAP = 10;
  private static final double HEADING_HEIGHT = 38;
  private static final double HIGHLIGHT_HEIGHT = 62;
  private static final double INSET = 12;
  private static final double CHART_MARGIN = 6;
  private static final double CAPTION_GAP = 4;

  /** A figure shrinks to this share of its height rather than leave the foot of a page empty. */
  private static final double LEAST_FIGURE_SHARE = 0.78;

  /** Where a section starts; pages count from 0. */
  record Bookmark(String title, int page, double y) {}

  /** An entry of the contents, which stands on the page with this index. */
  record Link(int page, Rectangle2D area, Bookmark target) {}

  private final List<Link> links = new ArrayList<>();
  private final Pages pages = new Pages();
  private final List<Bookmark> bookmarks = new ArrayList<>();
  private int figureCount;

  Pagination(Document document) {
    pages.paragraph(Document.KIND.toUpperCase(Locale.ROOT), KIND, 0);
    pages.paragraph(document.title(), TITLE, 0);
    pages.paragraph(document.subtitle(), SUBTITLE, 0);
    Cell.Status status = document.origin().status();
    Style origin = new Style(SUBTITLE.size(), status == Cell.Status.WARNING, THEME.rgb(status));
    pages.paragraph(document.origin().text(), origin, 0);
    pages.skip(BLOCK_GAP);
    // The contents get their room first, and their page numbers last.
    int rows = (document.sections().size() + CONTENTS_COLUMNS - 1) / CONTENTS_COLUMNS;
    pages.makeRoom(PagedTable.TITLE.lineHeight() + rows * ENTRY.lineHeight());
    pages.paragraph(Document.CONTENTS, PagedTable.TITLE, 0);
    Bookmark contents = new Bookmark(Document.CONTENTS, pages().size() - 1, pages.y());
    pages.skip(rows * ENTRY.lineHeight());
    for (int i = 0; i < document.sections().size(); i++) {
      section(document.heading(i), document.sections().get(i));
    }
    contents(contents, rows);
    footers(document);
  }

  List<Pages.Page> pages() {
    return pages.all();
  }

  List<Bookmark> bookmarks() {
    return bookmarks;
  }

  List<Link> links() {
    return links;
  }

  private void contents(Bookmark place, int rows) {
    double gap = 2 * INSET;
    double width = (Document.WIDTH + gap) / CONTENTS_COLUMNS - gap;
    List<Scene.Item> items = pages().get(place.page()).items();
    for (int i = 0; i < bookmarks.size(); i++) {
      Bookmark target = bookmarks.get(i);
      int column = i / rows;
      double left = Pages.LEFT + column * (width + gap);
      double top = place.y() + i % rows * ENTRY.lineHeight();
      String number = String.valueOf(target.page() + 1);
      double room = width - ENTRY.width(target.title() + " " + number);
      String leader = ". ".repeat((int) Math.max(0, room / ENTRY.width(". ")));
      double right = left + width - ENTRY.width(number);
      items.add(Pages.text(target.title(), left, top, ENTRY));
      items.add(Pages.text(leader, right - Style.NOTE.width(leader), top, Style.NOTE));
      items.add(Pages.text(number, right, top, ENTRY));
      links.add(
          new Link(
              place.page(), new Rectangle2D.Double(left, top, width, ENTRY.lineHeight()), target));
    }
  }

  private void section(String heading, Document.Section section) {
    pages.skip(BLOCK_GAP);
    pages.makeRoom(HEADING_HEIGHT + leadHeight(section.blocks().get(0)));

    bookmarks.add(new Bookmark(heading, pages().size() - 1, pages.y()));
    pages.line(heading, Pages.LEFT, pages.y(), HEADING);
    pages.skip(HEADING_HEIGHT - BLOCK_GAP);
    pages.rule(1.2, THEME.rgb(Tone.BLUE));
    pages.skip(BLOCK_GAP);
    for (Document.Block block : section.blocks()) {
      pages.makeRoom(leadHeight(block));
      block(block);
      pages.skip(BLOCK_GAP);
    }
  }

  /** The height that must fit on the page where a block starts. */
  private double leadHeight(Document.Block block) {
    if (block instanceof Document.Listing listing) {
      return new PagedTable(listing.table()).leadHeight();
    }
    if (block instanceof Document.Picture figure) {
      return LEAST_FIGURE_SHARE * figure.height() + captionHeight(figure);
    }
    return block instanceof Document.Paragraph paragraph
        ? Pages.height(paragraph.text(), Style.BODY, 0)
        : HIGHLIGHT_HEIGHT;
  }

  private void block(Document.Block block) {
    if (block instanceof Document.Paragraph paragraph) {
      pages.paragraph(paragraph.text(), Style.BODY, 0);
    } else if (block instanceof Document.Banner banner) {
      banner(banner);
    } else if (block instanceof Document.Highlights highlights) {
      highlights(highlights.items());
    } else if (block instanceof Document.Listing listing) {
      new PagedTable(listing.table()).set(pages);
    } else if (block instanceof Document.Picture figure) {
      figure(figure);
    }
  }

  private void figure(Document.Picture figure) {
    int height =
        (int) Math.min(figure.height(), Pages.BOTTOM - pages.y() - captionHeight(figure) - 1);
    for (int i = 0; i < figure.charts().size(); i++) {
      pages.picture(
          figure.scene(figure.charts().get(i), height), Pages.LEFT + i * figure.chartWidth());
    }
    pages.skip(height + CAPTION_GAP);
    pages.paragraph(caption(figure), Style.NOTE, CHART_MARGIN);
    figureCount++;
  }

  private double captionHeight(Document.Picture figure) {
    return CAPTION_GAP + Pages.height(caption(figure), Style.NOTE, CHART_MARGIN);
  }

  private String caption(Document.Picture figure) {
    return "Figure " + (figureCount + 1) + ". " + figure.caption();
  }

  private void banner(Document.Banner banner) {
    List<String> lines = BANNER.lines(banner.text(), Document.WIDTH - 3 * INSET);
    double height = lines.size() * BANNER.lineHeight() + 2 * BLOCK_GAP;
    pages.box(Pages.LEFT, pages.y(), Document.WIDTH, height, THEME.tint(banner.tone(), 0.1));
    pages.box(Pages.LEFT, pages.y(), 4, height, THEME.rgb(banner.tone()));
    for (int i = 0; i < lines.size(); i++) {
      pages.line(
          lines.get(i),
          Pages.LEFT + INSET + 4,
          pages.y() + BLOCK_GAP + i * BANNER.lineHeight(),
          BANNER);
    }
    pages.skip(height);
  }

  private void highlights(List<Document.Highlight> items) {
    double pitch = (Document.WIDTH + BLOCK_GAP) / items.size();
    for (int i = 0; i < items.size(); i++) {
      double left = Pages.LEFT + i * pitch;
      pages.box(left, pages.y(), pitch - BLOCK_GAP, HIGHLIGHT_HEIGHT, THEME.tint(Tone.BLUE, 0.07));
      pages.line(items.get(i).label(), left + INSET, pages.y() + 9, Style.NOTE);
      pages.line(items.get(i).value(), left + INSET, pages.y() + 26, HIGHLIGHT);
    }
    pages.skip(HIGHLIGHT_HEIGHT);
  }

  private void footers(Document document) {
    Style style = new Style(10, false, THEME.muted());
    double top = Pages.BOTTOM + 26;
    for (int i = 0; i < pages().size(); i++) {
      String number = "Page " + (i + 1) + " of " + pages().size();
      String tool = " · " + document.footer();
      double room = Document.WIDTH - style.width(tool + number) - 3 * INSET;
      String title = Typeface.shortened(document.title(), style.size(), false, room);
      List<Scene.Item> items = pages().get(i).items();
      items.add(Pages.text(title + tool, Pages.LEFT, top, style));
      items.add(Pages.text(number, Pages.RIGHT - style.width(number), top, style));
    }
  }
}
