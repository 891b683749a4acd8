package org.ringarray.charts;

import java.util.List;
import org.ringarray.base.Monitor;

/**
 * Values on an even grid, shown in the colours of {@link ColorScale#INTENSITY} with equal scales in
 * x and y.
 *
 * @param level what the colours measure, and the range that they span
 * @param sampler computes the grid anew for zoomed ranges, or null
 */
public record IntensityMap(
    String title, Axis x, Axis y, Axis level, Grid grid, List<Mark.Point> marks, Sampler sampler)
    implements Chart {

  /**
   * Samples whose first and last lie on the ends of the ranges. NaN is left blank.
   *
   * @param values row by row from the least y, each row from the least x
   */
  public record Grid(Range x, Range y, int columns, int rows, double[] values) {
    public Grid {
      if (columns < 2 || rows < 2 || values.length != columns * rows) {
        throw new IllegalArgumentException(values.length + " values for " + columns + " × " + rows);
      }
    }

    public double value(int column, int row) {
      return values[row * columns + column];
    }

    /** The sample nearest to a point; NaN outside the grid. */
    public double nearest(double atX, double atY) {
      if (!x.contains(atX) || !y.contains(atY)) {
        return Double.NaN;
      }
      return value(
          (int) Math.round(x.fraction(atX) * (columns - 1)),
          (int) Math.round(y.fraction(atY) * (rows - 1)));
    }
  }

  /** Computes a grid over the ranges, finely enough for a plot of the given size in pixels. */
  @FunctionalInterface
  public interface Sampler {
    Grid sample(Range x, Range y, int width, int height, Monitor monitor);
  }

  public IntensityMap {
    marks = List.copyOf(marks);
  }

  @Override
  public IntensityMap zoomed(Range shownX, Range shownY) {
    return new IntensityMap(
        title, x.withRange(shownX), y.withRange(shownY), level, grid, marks, sampler);
  }

  @Override
  public IntensityMap resampled(int width, int height, Monitor monitor) {
    if (sampler == null) {
      return this;
    }
    Grid fresh = sampler.sample(x.range(), y.range(), width, height, monitor);
    return new IntensityMap(title, x, y, level, fresh, marks, sampler);
  }

  @Override
  public Table data() {
    return ChartData.of(this);
  }
}
