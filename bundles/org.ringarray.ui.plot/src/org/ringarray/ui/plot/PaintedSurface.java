package org.ringarray.ui.plot;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.ringarray.charts.Chart;
import org.ringarray.charts.paint.ChartPainter;
import org.ringarray.charts.paint.PlotArea;
import org.ringarray.ui.LatestJob;

/** The default back end: the reports' JFreeChart painter, run in a job at the screen's scale. */
final class PaintedSurface implements Surface {
  private final Canvas canvas;
  private final LatestJob drawing;
  private Chart wanted;
  private ChartPainter painter;
  private Frame frame;
  private Image image;

  private record Frame(Chart chart, ImageData pixels, Point size, double scale, PlotArea area) {}

  PaintedSurface(Composite parent, Host host) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    drawing = new LatestJob("Drawing a plot", host::showMessage);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> render());
    canvas.addListener(
        SWT.Dispose,
        event -> {
          drawing.cancel();
          releaseImage();
        });
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public void draw(Chart chart, ChartPainter chartPainter) {
    wanted = chart;
    painter = chartPainter;
    render();
  }

  @Override
  public Optional<Chart> drawn() {
    return Optional.ofNullable(frame).map(Frame::chart);
  }

  @Override
  public Optional<PlotArea> area() {
    return Optional.ofNullable(frame).map(Frame::area);
  }

  @Override
  public boolean isBusy() {
    return drawing.isBusy();
  }

  private void render() {
    Point size = canvas.getSize();
    if (wanted == null || size.x <= 0 || size.y <= 0) {
      return;
    }
    Chart chart = wanted;
    ChartPainter chartPainter = painter;
    double scale = SwtGraphics.scaleOf(canvas);
    drawing.follow(
        monitor -> {
          ChartPainter.Picture picture = chartPainter.render(chart, size.x, size.y, scale);
          return new Frame(chart, SwtGraphics.pixels(picture.image()), size, scale, picture.area());
        },
        this::present);
  }

  private void present(Frame fresh) {
    releaseImage();
    frame = fresh;
    image = SwtGraphics.image(canvas, fresh.pixels(), fresh.size().x, fresh.size().y);
    canvas.redraw();
  }

  private void paint(GC gc) {
    if (painter != null) {
      gc.setBackground(SwtGraphics.color(painter.theme().background()));
    }
    gc.fillRectangle(canvas.getClientArea());
    if (image != null) {
      gc.drawImage(image, 0, 0);
      boolean onOtherScreen = frame.scale() != SwtGraphics.scaleOf(canvas);
      if (onOtherScreen && !drawing.isBusy()) {
        render();
      }
    }
  }

  private void releaseImage() {
    if (image != null) {
      image.dispose();
    }
  }
}
