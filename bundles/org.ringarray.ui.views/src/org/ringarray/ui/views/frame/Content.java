package org.ringarray.ui.views.frame;

import java.util.List;
import java.util.Optional;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Table;

/**
 * What a view shows: a chart, tables, or both side by side.
 *
 * @param caption for the status line
 */
public record Content(Optional<Chart> chart, List<Table> tables, String caption) {
  /** A chart, with its title as the caption. */
  public static Content of(Chart chart, Table... tables) {
    return new Content(Optional.of(chart), List.of(tables), chart.title());
  }

  public static Content of(Table... tables) {
    return new Content(Optional.empty(), List.of(tables), "");
  }

  public Content withCaption(String other) {
    return new Content(chart, tables, other);
  }
}
