package org.ringarray.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Finds lobes on a dense square grid with no pruning and no use of symmetry. */
public final class PlainSearch {
  private PlainSearch() {}

  /** The gains of the highest distinct local maxima, highest first. */
  public static double[] highestMaxima(DoubleBinaryOperator gain, double extent) {
    // On a grid of θ (cos φ, sin φ) the pattern mirrors smoothly at the horizon.
    double step = 1 / (20 * extent);
    int half = (int) (Math.PI / 2 / step) + 3;
    double[][] grid = new double[2 * half + 1][2 * half + 1];
    for (int i = 0; i < grid.length; i++) {
      double x = (i - half) * step;
      Arrays.setAll(
          grid[i],
          j ->
              Math.hypot(x, (j - half) * step) > half * step
                  ? Double.NaN
                  : at(gain, x, (j - half) * step));
    }
    var starts = new ArrayList<PointValuePair>();
    for (int i = 1; i < 2 * half; i++) {
      for (int j = 1; j < 2 * half; j++) {
        if (isMaximum(grid, i, j)) {
          starts.add(
              new PointValuePair(new double[] {(i - half) * step, (j - half) * step}, grid[i][j]));
        }
      }
    }
    starts.sort(Comparator.comparingDouble(start -> -start.getValue()));
    var summits = new ArrayList<double[]>();
    for (PointValuePair start : starts) {
      if (summits.size() > 1 && start.getValue() < 0.8 * summits.get(1)[2]) {
        break;
      }
      double[] summit = refine(gain, start.getPoint(), step);
      if (summits.stream()
          .allMatch(other -> Math.hypot(other[0] - summit[0], other[1] - summit[1]) > step)) {
        summits.add(summit);
        summits.sort(Comparator.comparingDouble(other -> -other[2]));
      }
    }
    return summits.stream().mapToDouble(summit -> summit[2]).toArray();
  }

  private static boolean isMaximum(double[][] grid, int i, int j) {
    return IntStream.range(0, 9).allMatch(k -> grid[i][j] >= grid[i + k / 3 - 1][j + k % 3 - 1]);
  }

  /** {u, v, gain}. */
  private static double[] refine(DoubleBinaryOperator gain, double[] start, double step) {
    PointValuePair best =
        new SimplexOptimizer(1e-13, 0)
            .optimize(
                new MaxEval(20_000),
                new ObjectiveFunction(p -> at(gain, p[0], p[1])),
                GoalType.MAXIMIZE,
                new InitialGuess(start),
                new NelderMeadSimplex(2, step / 4));
    double[] point = best.getPoint();
    double shrink = sinc(Math.hypot(point[0], point[1]));
    return new double[] {point[0] * shrink, point[1] * shrink, best.getValue()};
  }

  private static double at(DoubleBinaryOperator gain, double x, double y) {
    double shrink = sinc(Math.hypot(x, y));
    return gain.applyAsDouble(x * shrink, y * shrink);
  }

  private static double sinc(double theta) {
    return theta == 0 ? 1 : Math.sin(theta) / theta;
  }
}
