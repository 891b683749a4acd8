package org.ringarray.ui.plot;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.ringarray.charts.Axis;
import org.ringarray.charts.LayoutDrawing;
import org.ringarray.charts.Range;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.charts.paint.PlotArea;

/** Turns mouse and keyboard into zoom, pan, picks and drags, alike for every back end. */
final class Gestures {
  private static final double ZOOM_STEP = 0.8;
  private static final double PAN_STEP = 0.1;
  private static final int CLICK_SLACK = 4;

  private final Plot plot;
  private final Surface surface;
  private final Canvas canvas;
  private final Consumer<Probe> picked;
  private final Function<Probe, Optional<Grip>> grips;
  private Grip grip;
  private PlotArea pressedArea;
  private Point pressed;
  private boolean dragged;
  private Rectangle box;

  Gestures(
      Plot plot, Surface surface, Consumer<Probe> picked, Function<Probe, Optional<Grip>> grips) {
    this.plot = plot;
    this.grips = grips;
    this.surface = surface;
    this.picked = picked;
    canvas = surface.canvas();
    canvas.addListener(SWT.MouseWheel, this::wheel);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::drag);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.KeyDown, this::key);
    // The release of the button would never arrive.
    canvas.addListener(SWT.MenuDetect, event -> letGo(false));
    canvas.addListener(SWT.Dispose, event -> letGo(true));
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    canvas.addListener(SWT.Paint, this::paintBox);
  }

  private void wheel(Event event) {
    surface
        .area()
        .filter(area -> event.count != 0 && grip == null)
        .ifPresent(
            area ->
                zoomAbout(
                    (event.x - area.left()) / area.width(),
                    (area.bottom() - event.y) / area.height(),
                    event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP,
                    (event.stateMask & SWT.MOD1) != 0 || event.x < area.left()));
  }

  /** Curves zoom along one axis at a time; what is drawn to scale zooms along both. */
  private void zoomAbout(double alongX, double alongY, double factor, boolean vertical) {
    plot.chart()
        .ifPresent(
            chart -> {
              boolean toScale = !(chart instanceof XyChart);
              zoom(
                  scaled(chart.x(), alongX, toScale || !vertical ? factor : 1),
                  scaled(chart.y(), alongY, toScale || vertical ? factor : 1));
            });
  }

  private void press(Event event) {
    if (event.button == 1 && event.count < 2 && !surface.hasActiveTool()) {
      pressedArea = areaAt(event).orElse(null);
      pressed = new Point(event.x, event.y);
      dragged = false;
      grip = gripAt(event).orElse(null);
      if (grip != null) {
        canvas.setFocus();
      }
    }
  }

  private Optional<Grip> gripAt(Event event) {
    return surface
        .probe(event.x, event.y)
        .filter(any -> (event.stateMask & SWT.SHIFT) == 0)
        .flatMap(grips);
  }

  private void letGo(boolean keep) {
    Grip held = grip;
    grip = null;
    pressedArea = null;
    if (held != null && dragged) {
      plot.holdRanges(false);
      held.release(keep);
    }
  }

  private void drag(Event event) {
    if (pressedArea == null) {
      if (!surface.hasActiveTool() && surface.drawn().orElse(null) instanceof LayoutDrawing) {
        canvas.setCursor(
            gripAt(event).map(it -> canvas.getDisplay().getSystemCursor(it.cursor())).orElse(null));
      }
      return;
    }
    int dx = event.x - pressed.x;
    int dy = event.y - pressed.y;
    dragged |= Math.hypot(dx, dy) > CLICK_SLACK;
    if (dragged && grip != null) {
      plot.holdRanges(true);
      grip.moveTo(
          pressedArea.valueX(event.x),
          pressedArea.valueY(event.y),
          (event.stateMask & SWT.MOD1) == 0);
    } else if (dragged && (box != null || (event.stateMask & SWT.SHIFT) != 0)) {
      box =
          new Rectangle(
              Math.min(event.x, pressed.x),
              Math.min(event.y, pressed.y),
              Math.abs(dx),
              Math.abs(dy));
      canvas.redraw();
    } else if (dragged) {
      zoom(
          shifted(pressedArea.x(), -dx / pressedArea.width()),
          shifted(pressedArea.y(), dy / pressedArea.height()));
    }
  }

  private void release(Event event) {
    PlotArea area = pressedArea;
    Rectangle chosen = box;
    letGo(event.button == 1);
    box = null;
    if (chosen != null) {
      canvas.redraw();
      if (Math.min(chosen.width, chosen.height) > CLICK_SLACK) {
        zoom(
            range(area.valueX(chosen.x), area.valueX(chosen.x + chosen.width)),
            range(area.valueY(chosen.y + chosen.height), area.valueY(chosen.y)));
      }
    } else if (area != null && !dragged) {
      surface.drawn().ifPresent(chart -> picked.accept(new Probe(chart, area, event.x, event.y)));
    }
  }

  private void doubleClick(Event event) {
    if (event.button == 1 && !surface.hasActiveTool() && areaAt(event).isPresent()) {
      plot.resetZoom();
    }
  }

  private void key(Event event) {
    if (grip != null) {
      if (event.keyCode == SWT.ESC) {
        letGo(false);
      }
      return;
    }
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> pan(-PAN_STEP, 0);
      case SWT.ARROW_RIGHT -> pan(PAN_STEP, 0);
      case SWT.ARROW_UP -> pan(0, PAN_STEP);
      case SWT.ARROW_DOWN -> pan(0, -PAN_STEP);
      case SWT.HOME -> plot.resetZoom();
      default -> {
        if (event.character == '+' || event.character == '-') {
          zoomAbout(0.5, 0.5, event.character == '+' ? ZOOM_STEP : 1 / ZOOM_STEP, false);
        }
      }
    }
  }

  private void pan(double right, double up) {
    plot.chart().ifPresent(chart -> zoom(shifted(chart.x(), right), shifted(chart.y(), up)));
  }

  private void zoom(Optional<Range> x, Optional<Range> y) {
    if (x.isPresent() && y.isPresent()) {
      plot.zoom(x.get(), y.get());
    }
  }

  private Optional<PlotArea> areaAt(Event event) {
    return surface.area().filter(area -> area.contains(event.x, event.y));
  }

  private void paintBox(Event event) {
    if (box != null) {
      var color = SwtGraphics.color(SwtGraphics.themeOf(plot).rgb(Tone.BLUE));
      event.gc.setForeground(color);
      event.gc.setBackground(color);
      event.gc.setAlpha(40);
      event.gc.fillRectangle(box);
      event.gc.setAlpha(255);
      event.gc.drawRectangle(box);
    }
  }

  private static Optional<Range> scaled(Axis axis, double about, double factor) {
    double fixed = Math.max(0, Math.min(1, about));
    return factor == 1
        ? Optional.of(axis.range())
        : range(axis.at(fixed - fixed * factor), axis.at(fixed + (1 - fixed) * factor));
  }

  private static Optional<Range> shifted(Axis axis, double share) {
    return share == 0 ? Optional.of(axis.range()) : range(axis.at(share), axis.at(1 + share));
  }

  /** A logarithmic axis overflows when it is zoomed out far enough. */
  private static Optional<Range> range(double min, double max) {
    return min < max && Double.isFinite(max - min)
        ? Optional.of(new Range(min, max))
        : Optional.empty();
  }
}
