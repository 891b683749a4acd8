package org.ringarray.charts.paint;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import org.ringarray.charts.IntensityMap;

/** Outlines the part of a grid that reaches a level, by marching squares. */
final class Contour {
  private final IntensityMap.Grid grid;
  private final double level;

  /** Corners in a row, with a border of blank ones that closes every outline. */
  private final int stride;

  /**
   * For each cell edge that the outline crosses, the next one; edge 2c goes right from corner c, 2c
   * + 1 up.
   */
  private final int[] next;

  private Contour(IntensityMap.Grid grid, double level) {
    this.grid = grid;
    this.level = level;
    stride = grid.columns() + 2;
    next = new int[2 * stride * (grid.rows() + 2)];
  }

  /** The region in units of columns and rows, to be filled by the even-odd rule. */
  static Path2D atLeast(IntensityMap.Grid grid, double level) {
    Contour contour = new Contour(grid, level);
    Arrays.fill(contour.next, -1);
    for (int row = 0; row <= grid.rows(); row++) {
      for (int column = 0; column <= grid.columns(); column++) {
        contour.link(row * contour.stride + column);
      }
    }
    return contour.trace();
  }

  /**
   * Joins each edge on which the walk round a cell leaves the region to the next that enters it.
   */
  private void link(int corner) {
    int[] corners = {corner, corner + 1, corner + stride + 1, corner + stride};
    int[] edges = {2 * corner, 2 * (corner + 1) + 1, 2 * (corner + stride), 2 * corner + 1};
    for (int side = 0; side < 4; side++) {
      if (inside(corners[side]) && !inside(corners[(side + 1) % 4])) {
        int entry = (side + 1) % 4;
        while (!inside(corners[(entry + 1) % 4])) {
          entry = (entry + 1) % 4;
        }
        next[edges[side]] = edges[entry];
      }
    }
  }

  private Path2D trace() {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (int start = 0; start < next.length; start++) {
      if (next[start] >= 0) {
        Point2D first = crossing(start);
        path.moveTo(first.getX(), first.getY());
        for (int edge = take(start); edge != start; edge = take(edge)) {
          Point2D point = crossing(edge);
          path.lineTo(point.getX(), point.getY());
        }
        path.closePath();
      }
    }
    return path;
  }

  private int take(int edge) {
    int following = next[edge];
    next[edge] = -1;
    return following;
  }

  private Point2D crossing(int edge) {
    int corner = edge / 2;
    boolean up = edge % 2 != 0;
    double from = value(corner);
    double to = value(corner + (up ? stride : 1));
    double share = Double.isFinite(from + to) ? (level - from) / (to - from) : 0.5;
    return new Point2D.Double(
        corner % stride - 1 + (up ? 0 : share), corner / stride - 1 + (up ? share : 0));
  }

  private boolean inside(int corner) {
    return value(corner) >= level;
  }

  private double value(int corner) {
    int column = corner % stride - 1;
    int row = corner / stride - 1;
    boolean onGrid = column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows();
    return onGrid ? grid.value(column, row) : Double.NaN;
  }
}
