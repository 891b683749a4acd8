package org.ringarray.ui.views;

import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.ringarray.charts.IntensityMap;
import org.ringarray.charts.Range;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.MapCharts;
import org.ringarray.ui.views.frame.Choice;
import org.ringarray.ui.views.frame.Content;
import org.ringarray.ui.views.frame.LiveView;
import org.ringarray.ui.views.frame.OptionBar;
import org.ringarray.ui.views.frame.Task;

/** A pattern over the direction cosines u and v. */
public final class MapView extends LiveView {
  /** The plot samples the map again for its own size, so the first sampling is the coarsest. */
  private static final int FIRST_PIXELS = 0;

  private Choice<Side> pattern;
  private Button hemisphere;

  @Override
  protected void createOptions(OptionBar bar) {
    List<Side> sides = List.of(Side.TWO_WAY, Side.TRANSMIT, Side.RECEIVE);
    pattern = bar.choice("The pattern to map", sides, side -> Curve.of(side).label());
    hemisphere = hemisphereCheck(bar);
  }

  @Override
  protected Task task(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    Side side = pattern.get();
    boolean wide = hemisphere.getSelection();
    return Task.of(
        monitor -> {
          Analysis analysis = Analyses.withProgress(antenna, monitor);
          Range shown = wide ? MapCharts.HEMISPHERE : MapCharts.nearBeam(analysis);
          IntensityMap map = MapCharts.of(analysis, side, shown, FIRST_PIXELS, monitor);
          return Content.of(map).withCaption(map.title() + ", in dB from its peak");
        },
        antenna,
        side,
        wide);
  }
}
