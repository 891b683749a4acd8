package org.ringarray.ui.views.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Table;

/**
 * What a view shows: a chart, tables, or both side by side.
 *
 * @param caption for the status line
 * @param rest slow work whose result takes the place of this content, which is shown meanwhile
 */
public record Content(
    Optional<Chart> chart,
    List<Table> tables,
    String caption,
    Optional<Function<Monitor, Content>> rest) {
  /** A chart, with its title as the caption. */
  public static Content of(Chart chart, Table... tables) {
    return new Content(Optional.of(chart), List.of(tables), chart.title(), Optional.empty());
  }

  public static Content of(Table... tables) {
    return new Content(Optional.empty(), List.of(tables), "", Optional.empty());
  }

  public Content withCaption(String other) {
    return new Content(chart, tables, other, rest);
  }

  public Content followedBy(Function<Monitor, Content> work) {
    return new Content(chart, tables, caption, Optional.of(work));
  }
}
