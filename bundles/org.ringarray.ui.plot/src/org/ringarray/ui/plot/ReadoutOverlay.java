package org.ringarray.ui.plot;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.ringarray.charts.Theme;
import org.ringarray.charts.paint.PlotArea;
import org.ringarray.ui.plot.Probe.Reading;

/** Paints the values under the mouse pointer over a surface. */
final class ReadoutOverlay {
  private static final int PADDING = 5;
  private static final int COLUMN_GAP = 12;
  private static final int OFFSET = 16;
  private static final int DOT = 7;

  private final Surface surface;
  private final Canvas canvas;
  private final Supplier<Theme> theme;
  private Point pointer;

  ReadoutOverlay(Surface surface, Supplier<Theme> theme) {
    this.surface = surface;
    this.theme = theme;
    canvas = surface.canvas();
    canvas.addListener(SWT.MouseEnter, this::follow);
    canvas.addListener(SWT.MouseMove, this::follow);
    canvas.addListener(SWT.MouseExit, event -> moveTo(null));
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
  }

  private void follow(Event event) {
    boolean onData = surface.area().filter(area -> area.contains(event.x, event.y)).isPresent();
    boolean dragging = (event.stateMask & SWT.BUTTON_MASK) != 0;
    moveTo(onData && !dragging ? new Point(event.x, event.y) : null);
  }

  private void moveTo(Point place) {
    if (place != null || pointer != null) {
      canvas.redraw();
    }
    pointer = place;
  }

  private void paint(GC gc) {
    Probe probe = pointer == null ? null : surface.probe(pointer.x, pointer.y).orElse(null);
    if (probe != null) {
      List<Reading> readings = probe.readings();
      gc.setAntialias(SWT.ON);
      gc.setFont(SwtGraphics.smallFont(canvas));
      paintSpots(gc, probe.area(), readings);
      paintBox(gc, readings);
    }
  }

  private void paintSpots(GC gc, PlotArea area, List<Reading> readings) {
    gc.setForeground(SwtGraphics.color(theme.get().muted()));
    boolean ruled = false;
    for (Reading reading : readings) {
      Probe.Spot spot = reading.spot();
      if (spot != null && area.contains(spot.x(), spot.y())) {
        int x = (int) Math.round(spot.x());
        if (!ruled) {
          gc.drawLine(x, (int) area.top(), x, (int) area.bottom());
          ruled = true;
        }
        gc.setBackground(SwtGraphics.color(theme.get().rgb(spot.tone())));
        gc.fillOval(x - DOT / 2, (int) Math.round(spot.y()) - DOT / 2, DOT, DOT);
      }
    }
  }

  private void paintBox(GC gc, List<Reading> readings) {
    Theme colors = theme.get();
    int lineHeight = gc.getFontMetrics().getHeight();
    int textWidth = readings.stream().mapToInt(reading -> width(gc, reading)).max().orElse(0);
    int width = textWidth + 2 * PADDING;
    int height = readings.size() * lineHeight + 2 * PADDING;
    int left = beside(pointer.x, width, canvas.getSize().x);
    int top = beside(pointer.y, height, canvas.getSize().y);
    gc.setBackground(SwtGraphics.color(colors.background()));
    gc.setAlpha(235);
    gc.fillRoundRectangle(left, top, width, height, 6, 6);
    gc.setAlpha(255);
    gc.setForeground(SwtGraphics.color(colors.muted()));
    gc.drawRoundRectangle(left, top, width, height, 6, 6);
    int y = top + PADDING;
    for (Reading reading : readings) {
      int rgb = reading.spot() == null ? colors.muted() : colors.rgb(reading.spot().tone());
      gc.setForeground(SwtGraphics.color(reading.value().isEmpty() ? colors.foreground() : rgb));
      gc.drawString(reading.name(), left + PADDING, y, true);
      gc.setForeground(SwtGraphics.color(colors.foreground()));
      int valueLeft = left + PADDING + textWidth - gc.stringExtent(reading.value()).x;
      gc.drawString(reading.value(), valueLeft, y, true);
      y += lineHeight;
    }
  }

  private static int width(GC gc, Reading reading) {
    return gc.stringExtent(reading.name()).x + COLUMN_GAP + gc.stringExtent(reading.value()).x;
  }

  /** After the pointer where there is room, and else before it. */
  private static int beside(int pointer, int size, int room) {
    return pointer + OFFSET + size < room ? pointer + OFFSET : Math.max(0, pointer - OFFSET - size);
  }
}
