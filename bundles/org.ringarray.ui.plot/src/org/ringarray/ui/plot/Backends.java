package org.ringarray.ui.plot;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Chart;

/** Finds the library that draws a chart. */
final class Backends {
  private static final String POINT = "org.ringarray.ui.plot.backends";

  private Backends() {}

  static Surface surfaceFor(Chart chart, Composite parent, Surface.Host host) {
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(POINT)) {
      try {
        Backend backend = (Backend) element.createExecutableExtension("class");
        Optional<Surface> surface = backend.surfaceFor(chart, parent, host);
        if (surface.isPresent()) {
          return surface.get();
        }
      } catch (CoreException e) {
        ILog.get().log(e.getStatus());
      }
    }
    return new PaintedSurface(parent, host);
  }
}
