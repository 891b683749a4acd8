package org.ringarray.charts.paint;

import java.awt.geom.Rectangle2D;
import org.ringarray.charts.Axis;

/** Where a chart's data were drawn, in the units of the picture's size, with y pointing down. */
public record PlotArea(double left, double top, double width, double height, Axis x, Axis y) {

  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public boolean contains(double pixelX, double pixelY) {
    return left <= pixelX && pixelX <= right() && top <= pixelY && pixelY <= bottom();
  }

  public double pixelX(double value) {
    return left + x.fraction(value) * width;
  }

  public double pixelY(double value) {
    return bottom() - y.fraction(value) * height;
  }

  public double valueX(double pixel) {
    return x.at((pixel - left) / width);
  }

  public double valueY(double pixel) {
    return y.at((bottom() - pixel) / height);
  }

  Rectangle2D bounds() {
    return new Rectangle2D.Double(left, top, width, height);
  }
}
