package org.ringarray.ui.app;

import java.io.IOException;
import java.util.Set;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.MApplicationFactory;
import org.eclipse.emf.ecore.EObject;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignText;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.CutCharts;
import org.ringarray.report.content.CutCharts.Scale;
import org.ringarray.report.content.FigureTables;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.ui.Icon;
import org.ringarray.ui.workspace.Examples;

/**
 * Loads, on a second core, what the UI thread will soon need. Java loads and prepares code when it
 * first runs, and that is most of a start.
 */
final class WarmUp {
  private static final int PLOT_PIXELS = 300;

  private WarmUp() {}

  /**
   * For the time in which the display is made. The UI thread must wait for its end before it uses
   * EMF, whose classes could deadlock if two threads initialised them.
   */
  static Thread platform() {
    return start(
        () -> {
          ((EObject) MApplicationFactory.INSTANCE.createApplication()).eClass();
          AntennaFactory.eINSTANCE.createRing();
          ResourcesPlugin.getWorkspace();
        });
  }

  /**
   * For the time in which the window is built: an icon, and a design from its text to its plots.
   */
  static void results() {
    start(
        () -> {
          Icon.DESIGN.descriptor().getImageData(100);
          try {
            byte[] example = Examples.read(Examples.designs().get(0));
            show(Design.parse(DesignText.decode(example), null).antenna().orElseThrow());
          } catch (IOException e) {
            ILog.get().warn("Cannot read the first example", e);
          }
        });
  }

  private static void show(Antenna antenna) {
    Analysis analysis = Analysis.of(antenna);
    FigureTables.all(analysis);
    var painter = new ChartPainter(Theme.LIGHT);
    painter.render(LayoutDrawings.of(antenna), PLOT_PIXELS, PLOT_PIXELS, 1);
    var cuts =
        CutCharts.of(
            analysis,
            Set.of(Curve.TWO_WAY),
            0,
            CutCharts.nearBeam(analysis),
            Scale.RELATIVE,
            Monitor.NONE);
    painter.render(cuts, PLOT_PIXELS, PLOT_PIXELS, 1);
  }

  private static Thread start(Runnable work) {
    var thread = new Thread(work, "Warm-up");
    thread.setDaemon(true);
    // The real work meets the same trouble, such as a lack of fonts, and tells the user.
    thread.setUncaughtExceptionHandler((any, e) -> ILog.get().warn("The warm-up ended early", e));
    thread.start();
    return thread;
  }
}
