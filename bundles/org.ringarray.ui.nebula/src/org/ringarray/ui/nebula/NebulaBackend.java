package org.ringarray.ui.nebula;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Chart;
import org.ringarray.charts.IntensityMap;
import org.ringarray.charts.XyChart;
import org.ringarray.ui.plot.Backend;
import org.ringarray.ui.plot.Surface;

/** Draws curves and maps with Nebula Visualization, which has no figure for a layout. */
public final class NebulaBackend implements Backend {
  @Override
  public Optional<Surface> surfaceFor(Chart chart, Composite parent, Surface.Host host) {
    if (chart instanceof XyChart) {
      return Optional.of(new GraphSurface(parent, host));
    }
    return chart instanceof IntensityMap ? Optional.of(new MapSurface(parent)) : Optional.empty();
  }
}
