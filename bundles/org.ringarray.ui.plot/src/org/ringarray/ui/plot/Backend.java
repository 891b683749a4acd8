package org.ringarray.ui.plot;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Chart;

/**
 * A plotting library, contributed to the extension point {@code org.ringarray.ui.plot.backends}.
 */
public interface Backend {
  /** A surface for all charts of this one's class; empty to leave them to JFreeChart. */
  Optional<Surface> surfaceFor(Chart chart, Composite parent, Surface.Host host);
}
