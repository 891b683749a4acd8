package org.ringarray.ui.plot;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Chart;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.Range;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.ui.LatestJob;

/**
 * Shows a chart with zoom, pan, a cursor read-out and exports. Whenever the ranges change, the
 * chart is sampled anew in a job, so that narrow beams stay resolved.
 */
public final class Plot extends Composite implements Surface.Host {
  private static final int STALE_VEIL = 130;
  private static final int MESSAGE_MARGIN = 16;

  private final LatestJob sampling = new LatestJob("Sampling a plot", this::showMessage);
  private final PlotActions actions = new PlotActions(this);
  private Surface surface;
  private Chart whole;
  private Chart shown;
  private Viewport viewport = Viewport.WHOLE;
  private Predicate<LayoutDrawing.Disc> selected = disc -> false;
  private Consumer<Probe> picked = probe -> {};
  private Function<Probe, Optional<Grip>> grips = probe -> Optional.empty();

  /** The user's own viewport while a drag holds the ranges; else null. */
  private Viewport beforeDrag;

  private String message = "";
  private boolean stale;
  private Theme drawnTheme;

  public Plot(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    addListener(SWT.Paint, event -> paintMessage(event.gc));
    addListener(SWT.Resize, event -> resample());
    addListener(SWT.Dispose, event -> removeSurface());
  }

  /** Shows the chart, and keeps the user's zoom on each axis that still measures the same. */
  public void show(Chart chart) {
    viewport = viewport.carried(whole, chart);
    if (whole == null || whole.getClass() != chart.getClass()) {
      removeSurface();
      addSurface(chart);
    }
    whole = chart;
    if (shown == null) {
      display(chart);
    }
    resample();
  }

  /** Shows a sentence in place of a chart. */
  @Override
  public void showMessage(String text) {
    removeSurface();
    viewport = Viewport.WHOLE;
    message = text;
    actions.update();
    redraw();
  }

  /** The sentence that is shown while there is no chart. */
  public String message() {
    return whole == null ? message : "";
  }

  /** Veils the chart while it is out of date. */
  public void setStale(boolean outOfDate) {
    if (stale != outOfDate && surface != null) {
      surface.canvas().redraw();
    }
    stale = outOfDate;
  }

  /** Highlights some discs of a layout. */
  public void select(Predicate<LayoutDrawing.Disc> discs) {
    selected = discs;
    if (shown != null) {
      display(shown);
    }
  }

  /** Sets who is told of a click on the data. */
  public void onPick(Consumer<Probe> listener) {
    picked = listener;
  }

  /** Sets who knows what can be dragged at a place of a layout. */
  public void onGrip(Function<Probe, Optional<Grip>> finder) {
    grips = finder;
  }

  /** A scale that followed the data would pull them from under the pointer. */
  void holdRanges(boolean hold) {
    if (hold && beforeDrag == null) {
      beforeDrag = viewport;
      viewport = new Viewport(shown.x().range(), shown.y().range());
    } else if (!hold && beforeDrag != null) {
      viewport = beforeDrag;
      beforeDrag = null;
      resample();
    }
  }

  @Override
  public void zoom(Range x, Range y) {
    if (shown != null) {
      viewport.moved(whole, x, y).ifPresent(this::setViewport);
    }
  }

  public void resetZoom() {
    if (shown != null) {
      setViewport(Viewport.WHOLE);
    }
  }

  public boolean isZoomed() {
    return !viewport.equals(Viewport.WHOLE);
  }

  /** The chart with the ranges and the samples that the user sees, or is about to. */
  public Optional<Chart> chart() {
    return Optional.ofNullable(shown);
  }

  /** Where the chart is drawn; empty while a message is shown. */
  public Optional<Surface> surface() {
    return Optional.ofNullable(surface);
  }

  /** Whether sampling or drawing is under way. */
  public boolean isBusy() {
    return sampling.isBusy() || surface != null && surface.isBusy();
  }

  public PlotActions actions() {
    return actions;
  }

  @Override
  public boolean setFocus() {
    return surface == null ? super.setFocus() : surface.canvas().setFocus();
  }

  /** The workbench applies its theme through this method. */
  @Override
  public void setBackground(Color color) {
    super.setBackground(color);
    if (shown != null && drawnTheme != SwtGraphics.themeOf(this)) {
      display(shown);
    }
  }

  private void setViewport(Viewport other) {
    viewport = other;
    display(viewport.apply(shown, whole));
    resample();
  }

  private void resample() {
    if (whole != null) {
      double scale = SwtGraphics.scaleOf(this);
      int width = (int) Math.max(2, scale * getSize().x);
      int height = (int) Math.max(2, scale * getSize().y);
      Chart chart = viewport.apply(whole, whole);
      sampling.replace(monitor -> chart.resampled(width, height, monitor), this::display);
    }
  }

  private void display(Chart chart) {
    shown = chart;
    drawnTheme = SwtGraphics.themeOf(this);
    surface.draw(chart, new ChartPainter(drawnTheme).withoutTitle().withSelection(selected));
    actions.update();
    FirstPlot.announce(this);
  }

  private void addSurface(Chart chart) {
    surface = Backends.surfaceFor(chart, this, this);
    Canvas canvas = surface.canvas();
    canvas.addListener(SWT.Paint, event -> veil(event.gc));
    new ReadoutOverlay(surface, () -> drawnTheme);
    new Gestures(this, surface, probe -> picked.accept(probe), probe -> grips.apply(probe));
    actions.addMenuTo(canvas);
    layout();
  }

  private void removeSurface() {
    if (surface != null) {
      surface.canvas().dispose();
    }
    surface = null;
    whole = null;
    shown = null;
    sampling.cancel();
  }

  private void veil(GC gc) {
    if (stale) {
      gc.setAlpha(STALE_VEIL);
      gc.setBackground(SwtGraphics.color(drawnTheme.background()));
      gc.fillRectangle(surface.canvas().getClientArea());
      gc.setAlpha(255);
    }
  }

  private void paintMessage(GC gc) {
    Theme theme = SwtGraphics.themeOf(this);
    gc.setBackground(SwtGraphics.color(theme.background()));
    gc.fillRectangle(getClientArea());
    TextLayout text = new TextLayout(getDisplay());
    text.setFont(getFont());
    text.setText(message());
    text.setAlignment(SWT.CENTER);
    text.setWidth(Math.max(1, getSize().x - 2 * MESSAGE_MARGIN));
    gc.setForeground(SwtGraphics.color(theme.muted()));
    text.draw(gc, MESSAGE_MARGIN, Math.max(0, (getSize().y - text.getBounds().height) * 2 / 5));
    text.dispose();
  }
}
