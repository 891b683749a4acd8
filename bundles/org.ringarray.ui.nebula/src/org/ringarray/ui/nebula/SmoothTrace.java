package org.ringarray.ui.nebula;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.nebula.visualization.xygraph.dataprovider.ISample;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.Trace;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;

/**
 * A trace whose line runs between the pixels and breaks where a value is missing. Nebula's own
 * rounds each sample to a pixel, which makes a finely sampled lobe ragged.
 */
final class SmoothTrace extends Trace {
  private static final float THICKENING = 1.4f;

  /** Cairo's coordinates overflow far off the screen. */
  private static final double FARTHEST = 1e5;

  private static final Map<TraceType, float[]> DASHES =
      Map.of(
          TraceType.SOLID_LINE,
          new float[] {},
          TraceType.DASH_LINE,
          new float[] {6, 3},
          TraceType.DOT_LINE,
          new float[] {1.5f, 2.5f});

  private final TraceData samples;

  SmoothTrace(String name, Axis x, Axis y, TraceData samples) {
    super(name, x, y, samples);
    this.samples = samples;
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    if (!samples.isBand() && !DASHES.containsKey(getTraceType())) {
      super.paintFigure(graphics);
      return;
    }
    Path path = new Path(Display.getCurrent());
    graphics.pushState();
    graphics.setAntialias(SWT.ON);
    for (int i = 0; i < samples.getSize(); i++) {
      float x = pixel(getXAxis(), samples.getSample(i).getXValue());
      float y = pixel(getYAxis(), samples.getSample(i).getYValue());
      if (samples.followsGap(i)) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
      if (getPointStyle() != PointStyle.NONE) {
        drawPoint(graphics, new Point(Math.round(x), Math.round(y)));
      }
    }
    if (samples.isBand()) {
      fillBand(graphics, path);
    } else {
      graphics.setForegroundColor(getTraceColor());
      graphics.setLineAttributes(line());
      graphics.drawPath(path);
    }
    graphics.popState();
    path.dispose();
  }

  private void fillBand(Graphics graphics, Path lowerEdge) {
    for (int i = samples.getSize() - 1; i >= 0; i--) {
      ISample sample = samples.getSample(i);
      lowerEdge.lineTo(
          pixel(getXAxis(), sample.getXValue()),
          pixel(getYAxis(), sample.getYValue() + sample.getYPlusError()));
    }
    graphics.setBackgroundColor(getTraceColor());
    graphics.setAlpha(getAreaAlpha());
    graphics.fillPath(lowerEdge);
  }

  /** The samples to which the user's annotations snap. */
  @Override
  public List<ISample> getHotSampleList() {
    return IntStream.range(0, samples.getSize())
        .mapToObj(samples::getSample)
        .filter(sample -> getXAxis().getRange().inRange(sample.getXValue()))
        .filter(sample -> getYAxis().getRange().inRange(sample.getYValue()))
        .toList();
  }

  private LineAttributes line() {
    LineAttributes line =
        new LineAttributes(THICKENING * getLineWidth(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
    if (getTraceType() != TraceType.SOLID_LINE) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = DASHES.get(getTraceType());
    }
    return line;
  }

  private static float pixel(Axis axis, double value) {
    double position = axis.getValuePrecisePosition(value, false);
    return (float) Math.max(-FARTHEST, Math.min(FARTHEST, position));
  }
}
