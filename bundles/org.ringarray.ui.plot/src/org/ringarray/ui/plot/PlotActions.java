package org.ringarray.ui.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.ChartFormat;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.ui.Actions;
import org.ringarray.ui.Controls;
import org.ringarray.ui.ErrorDialogs;
import org.ringarray.ui.LatestJob;

/** What the user can do with a plot, for its context menu and for a tool bar. */
public final class PlotActions {
  private final Plot plot;
  private final Action resetZoom;
  private final Action copyPicture;
  private final Action exportPicture;
  private final Action exportData;
  private final Action export;
  private Function<Probe, List<IAction>> offers = probe -> List.of();

  PlotActions(Plot plot) {
    this.plot = plot;
    resetZoom = action("Reset Zoom", "fit", plot::resetZoom);
    resetZoom.setToolTipText(
        """
        Reset Zoom (double-click)
        Wheel: zoom; Ctrl+wheel: zoom the vertical axis
        Drag: pan; Shift+drag: zoom to a box""");
    copyPicture = action("Copy Picture", "picture", this::copyPicture);
    exportPicture =
        action("Export Picture…", "picture", () -> export(ChartFormat.PNG, ChartFormat.SVG));
    exportData = action("Export Data…", "data", () -> export(ChartFormat.CSV));
    export =
        action(
            "Export Picture or Data…",
            "export",
            () -> export(ChartFormat.PNG, ChartFormat.SVG, ChartFormat.CSV));
  }

  public void addTo(IContributionManager toolBar) {
    List.of(resetZoom, export).forEach(toolBar::add);
  }

  /** Saves the chart as it is zoomed, in the format that the file's name asks for. */
  public void export(Path file) {
    Chart chart = plot.chart().orElseThrow();
    ChartFormat format = ChartFormat.of(file).orElseThrow();
    FileExports.write(file, () -> format.bytes(chart));
  }

  void addMenuTo(Control control) {
    MenuManager menu = Actions.addMenu(control, List.of());
    fill(menu, List.of());
    control.addListener(
        SWT.MenuDetect, event -> fill(menu, offersAt(control.toControl(event.x, event.y))));
  }

  /** Sets who adds to the context menu, for the place that was clicked. */
  public void onMenu(Function<Probe, List<IAction>> other) {
    offers = other;
  }

  private List<IAction> offersAt(Point place) {
    return plot.surface()
        .flatMap(surface -> surface.probe(place.x, place.y))
        .map(offers)
        .orElse(List.of());
  }

  private void fill(MenuManager menu, List<IAction> offered) {
    menu.removeAll();
    offered.forEach(menu::add);
    menu.add(new Separator());
    menu.add(resetZoom);
    menu.add(new Separator());
    List.of(copyPicture, exportPicture, exportData).forEach(menu::add);
  }

  void update() {
    resetZoom.setEnabled(plot.isZoomed());
    for (Action action : List.of(copyPicture, exportPicture, exportData, export)) {
      action.setEnabled(plot.chart().isPresent());
    }
  }

  private void export(ChartFormat... formats) {
    FileExports.choose(plot.getShell(), plot.chart().orElseThrow().title(), formats)
        .filter(file -> !plot.isDisposed() && plot.chart().isPresent())
        .ifPresent(this::export);
  }

  private void copyPicture() {
    Chart chart = plot.chart().orElseThrow();
    Point size = plot.getSize();
    new LatestJob(
            "Copying a picture", reason -> ErrorDialogs.show("The picture was not copied", reason))
        .replace(
            monitor ->
                SwtGraphics.pixels(
                    new ChartPainter(Theme.LIGHT).render(chart, size.x, size.y, 2).image()),
            pixels -> Controls.copyToClipboard(pixels, ImageTransfer.getInstance()));
  }

  private static Action action(String text, String icon, Runnable work) {
    Action action = Actions.of(text, Plot.class, icon, work);
    action.setEnabled(false);
    return action;
  }
}
