package org.ringarray.metal.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Turns;
import org.ringarray.engine.math.Vectors;

/**
 * Several small displacements of one segment, each as a polynomial in u through its values at
 * Lobatto points. Those include the ends, so neighbours move together.
 */
final class Motion {
  static final int POINTS = 6;

  private static final double[] PLACES =
      IntStream.range(0, POINTS).mapToDouble(i -> -Turns.cos(0.5 * i / (POINTS - 1))).toArray();

  /** Of r and of z, at each point, in each displacement. */
  final double[][][] shifts;

  Motion(Segment segment, List<Segment> moved) {
    shifts = new double[2][POINTS][moved.size()];
    for (int k = 0; k < POINTS; k++) {
      double[] before = segment.place(PLACES[k]);
      for (int i = 0; i < moved.size(); i++) {
        double[] after = moved.get(i).place(PLACES[k]);
        shifts[0][k][i] = after[0] - before[0];
        shifts[1][k][i] = after[1] - before[1];
      }
    }
  }

  /** Lagrange's polynomials at u, and their slopes. */
  static double[][] weights(double u) {
    double[][] weights = new double[2][POINTS];
    for (int k = 0; k < POINTS; k++) {
      double value = 1;
      double slope = 0;
      double scale = 1;
      for (int j = 0; j < POINTS; j++) {
        if (j != k) {
          slope = slope * (u - PLACES[j]) + value;
          value *= u - PLACES[j];
          scale *= PLACES[k] - PLACES[j];
        }
      }
      weights[0][k] = value / scale;
      weights[1][k] = slope / scale;
    }
    return weights;
  }

  /** Of r (0) or z (1) in each displacement, for some {@link #weights}. */
  double[] at(int coordinate, double[] weights) {
    double[] sum = new double[shifts[0][0].length];
    for (int k = 0; k < POINTS; k++) {
      Vectors.add(sum, weights[k], shifts[coordinate][k]);
    }
    return sum;
  }
}
