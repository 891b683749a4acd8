package org.ringarray.engine.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.engine.math.Lagrange;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/**
 * The array factor of many elements on a square around one direction, for searches that return
 * there thousands of times. Within the square a phase changes slowly from place to place, so the
 * elements are moved onto a coarse grid, whose factor is separable. It is good to 1e-5 of the peak.
 */
final class FactorPatch {
  /** The grids' points to each side of the middle, without those that interpolation adds. */
  private static final int HALF = 40;

  private static final int MIDDLE = HALF + Lagrange.POINTS / 2;
  private static final int SIZE = 2 * MIDDLE + 1;

  /** The most that a phase turns from one point of either grid to the next, in radians. */
  private static final double PHASE_STEP = 0.5;

  /** The phase that the elements' heights may leave unaccounted for at the square's corners. */
  private static final double HEIGHT_ERROR = 1e-3;

  private static final double[][] COS = kernel(Turns::cos);
  private static final double[][] SIN = kernel(Turns::sin);

  private final double u0;
  private final double v0;
  private final double step;
  private final double[][][] factor;

  /** For groups that {@link #suits}. */
  FactorPatch(List<Sources> groups, double u0, double v0) {
    this.u0 = u0;
    this.v0 = v0;
    double w0 = Math.sqrt(1 - u0 * u0 - v0 * v0);
    double reach = reach(groups, w0);
    step = PHASE_STEP / (2 * Math.PI * reach);
    double[][][] grid = new double[2][SIZE][SIZE];
    for (Sources group : groups) {
      for (int n = 0; n < group.count(); n++) {
        // Around the direction, a height acts as a phase and a shift sideways.
        double turns = group.x()[n] * u0 + group.y()[n] * v0 + group.z()[n] * w0;
        spread(
            grid,
            MIDDLE + HALF * (group.x()[n] - group.z()[n] * u0 / w0) / reach,
            MIDDLE + HALF * (group.y()[n] - group.z()[n] * v0 / w0) / reach,
            Phasors.turned(group.re()[n], group.im()[n], turns));
      }
    }
    factor = transformAndTranspose(transformAndTranspose(grid));
  }

  /** Whether the square is small enough for the elements' heights. */
  static boolean suits(List<Sources> groups, double u0, double v0) {
    double w0 = Math.sqrt(Math.max(0, 1 - u0 * u0 - v0 * v0));
    double halfSide = HALF * PHASE_STEP / (2 * Math.PI * reach(groups, w0));
    return w0 * w0 > 4 * halfSide
        && 2 * Math.PI * tallest(groups) * halfSide * halfSide < HEIGHT_ERROR * w0 * w0 * w0;
  }

  private static double tallest(List<Sources> groups) {
    return groups.stream()
        .flatMapToDouble(group -> Arrays.stream(group.z()))
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private static double reach(List<Sources> groups, double w0) {
    return 1 + tallest(groups) / w0 + groups.stream().mapToDouble(Sources::reach).max().orElse(0);
  }

  private static double[][] kernel(DoubleUnaryOperator ofTurns) {
    double[][] kernel = new double[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      double turns = PHASE_STEP * (i - MIDDLE) / (2 * Math.PI * HALF);
      Arrays.setAll(kernel[i], j -> ofTurns.applyAsDouble(turns * (j - MIDDLE)));
    }
    return kernel;
  }

  private static void spread(double[][][] grid, double x, double y, double[] weight) {
    int row = Lagrange.first(x);
    int column = Lagrange.first(y);
    double[] alongX = Lagrange.weights(x - row);
    double[] alongY = Lagrange.weights(y - column);
    for (int i = 0; i < Lagrange.POINTS; i++) {
      for (int j = 0; j < Lagrange.POINTS; j++) {
        grid[0][row + i][column + j] += weight[0] * alongX[i] * alongY[j];
        grid[1][row + i][column + j] += weight[1] * alongX[i] * alongY[j];
      }
    }
  }

  /** Turns the second index from a place into a direction, and makes it the first. */
  private static double[][][] transformAndTranspose(double[][][] grid) {
    double[][][] result = new double[2][SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      double[] re = new double[SIZE];
      double[] im = new double[SIZE];
      for (int j = 0; j < SIZE; j++) {
        if (grid[0][i][j] != 0 || grid[1][i][j] != 0) {
          GridField.accumulate(re, grid[0][i][j], COS[j], -grid[1][i][j], SIN[j]);
          GridField.accumulate(im, grid[0][i][j], SIN[j], grid[1][i][j], COS[j]);
        }
      }
      for (int j = 0; j < SIZE; j++) {
        result[0][j][i] = re[j];
        result[1][j][i] = im[j];
      }
    }
    return result;
  }

  boolean contains(double u, double v) {
    return Math.abs(u - u0) < HALF * step && Math.abs(v - v0) < HALF * step;
  }

  /** Adds the array factor times the element's field to {re, im}. */
  void addField(double u, double v, double elementRe, double elementIm, double[] field) {
    double x = MIDDLE + (u - u0) / step;
    double y = MIDDLE + (v - v0) / step;
    int row = Lagrange.first(x);
    int column = Lagrange.first(y);
    double[] alongU = Lagrange.weights(x - row);
    double[] alongV = Lagrange.weights(y - column);
    for (int i = 0; i < Lagrange.POINTS; i++) {
      double[] rowRe = factor[0][row + i];
      double[] rowIm = factor[1][row + i];
      double re = 0;
      double im = 0;
      for (int j = 0; j < Lagrange.POINTS; j++) {
        re += alongV[j] * rowRe[column + j];
        im += alongV[j] * rowIm[column + j];
      }
      field[0] += alongU[i] * (re * elementRe - im * elementIm);
      field[1] += alongU[i] * (re * elementIm + im * elementRe);
    }
  }
}
