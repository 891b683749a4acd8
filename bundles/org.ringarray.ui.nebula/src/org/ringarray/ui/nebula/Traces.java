package org.ringarray.ui.nebula;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.Legend;
import org.eclipse.nebula.visualization.xygraph.figures.Trace;
import org.eclipse.nebula.visualization.xygraph.figures.Trace.PointStyle;
import org.eclipse.nebula.visualization.xygraph.figures.Trace.TraceType;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraph;
import org.eclipse.swt.graphics.Font;
import org.ringarray.charts.Band;
import org.ringarray.charts.Series;
import org.ringarray.charts.Theme;
import org.ringarray.charts.XyChart;
import org.ringarray.ui.plot.SwtGraphics;

/**
 * Keeps a graph's traces equal to a chart's curves. While only the data change, the traces stay,
 * and with them what the user has set in Nebula's dialogs.
 */
final class Traces {
  private static final int POINT_SIZE = 6;
  private static final int BAND_ALPHA = 70;

  private final XYGraph graph;
  private final Axis rightAxis;
  private final Font legendFont;
  private List<Look> looks = List.of();

  /** The style of a band is null. */
  private record Look(String name, int rgb, Series.Style style, boolean secondary) {}

  Traces(XYGraph graph, Axis rightAxis, Font legendFont) {
    this.graph = graph;
    this.rightAxis = rightAxis;
    this.legendFont = legendFont;
  }

  void show(XyChart chart, Theme theme) {
    List<Look> wanted = new ArrayList<>();
    for (Band band : chart.bands()) {
      wanted.add(new Look(band.name(), theme.rgb(band.tone()), null, false));
    }
    for (Series series : chart.series()) {
      Series.Style style = series.x().length == 1 ? Series.Style.LINE_AND_POINTS : series.style();
      wanted.add(new Look(series.name(), theme.rgb(series.tone()), style, series.secondary()));
    }
    if (!wanted.equals(looks)) {
      rebuild(wanted);
    }
    var traces = graph.getPlotArea().getTraceList().iterator();
    for (Band band : chart.bands()) {
      ((TraceData) traces.next().getDataProvider()).set(band.x(), band.low(), band.high());
    }
    for (Series series : chart.series()) {
      ((TraceData) traces.next().getDataProvider()).set(series.x(), series.y(), series.y());
    }
  }

  private void rebuild(List<Look> wanted) {
    List.copyOf(graph.getPlotArea().getTraceList()).forEach(graph::removeTrace);
    looks = wanted;
    for (Look look : wanted) {
      Trace trace = trace(look);
      graph.addTrace(trace);
      Legend legend = graph.getLegend(trace);
      legend.setTextFont(legendFont);
      legend.setDrawBorder(false);
      legend.setVisible(graph.isShowLegend());
      if (look.name().isEmpty()) {
        legend.removeTrace(trace);
      }
    }
  }

  private Trace trace(Look look) {
    Axis y = look.secondary() ? rightAxis : graph.getPrimaryYAxis();
    String name = look.name() + (look.secondary() ? " (right axis)" : "");
    Trace trace = new SmoothTrace(name, graph.getPrimaryXAxis(), y, new TraceData());
    trace.setTraceColor(SwtGraphics.color(look.rgb()));
    trace.setPointSize(POINT_SIZE);
    if (look.style() == null) {
      trace.setTraceType(TraceType.AREA);
      trace.setAreaAlpha(BAND_ALPHA);
      return trace;
    }
    trace.setTraceType(
        switch (look.style()) {
          case LINE, LINE_AND_POINTS -> TraceType.SOLID_LINE;
          case DASHED -> TraceType.DASH_LINE;
          case DOTTED -> TraceType.DOT_LINE;
          case STEPS -> TraceType.STEP_HORIZONTALLY;
        });
    if (look.style() == Series.Style.LINE_AND_POINTS) {
      trace.setPointStyle(PointStyle.FILLED_CIRCLE);
    }
    return trace;
  }
}
