package org.ringarray.studies.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.engine.math.Vectors;

class QuadraticProgramTest {
  /** For a convex program, the conditions of Karush, Kuhn and Tucker prove the minimum. */
  @Test
  void solutionsMeetTheConditionsOfOptimality() {
    var random = new Random(7);
    for (int run = 0; run < 300; run++) {
      int size = 1 + random.nextInt(12);
      double[][] hessian = positiveDefinite(size, random);
      double[] gradient = random.doubles(size, -10, 10).toArray();
      double[][] dense = new double[1 + random.nextInt(40)][];
      Arrays.setAll(
          dense, i -> random.doubles(size, -1, 1).map(c -> Math.abs(c) < 0.3 ? 0 : c).toArray());
      SparseRow[] rows = Arrays.stream(dense).map(SparseRow::of).toArray(SparseRow[]::new);
      double[] bounds = random.doubles(rows.length).toArray();
      int[] guess = random.ints(3, 0, rows.length).toArray();

      var solution = QuadraticProgram.solve(hessian, gradient, rows, bounds, guess).orElseThrow();

      double[] residual = new double[size];
      Arrays.setAll(residual, j -> gradient[j] + Vectors.dot(hessian[j], solution.point()));
      for (int i = 0; i < rows.length; i++) {
        double slack = bounds[i] - Vectors.dot(dense[i], solution.point());
        assertTrue(slack > -1e-7 && solution.multipliers()[i] > -1e-9);
        assertEquals(0, slack * solution.multipliers()[i], 1e-7);
        Vectors.add(residual, solution.multipliers()[i], dense[i]);
      }
      assertArrayEquals(new double[size], residual, 1e-7);
    }
  }

  @Test
  void contradictingRowsHaveNoSolution() {
    SparseRow[] rows = {SparseRow.of(1), SparseRow.of(-1)};
    assertTrue(
        QuadraticProgram.solve(new double[][] {{1}}, new double[1], rows, new double[] {1, -2})
            .isEmpty());
  }

  private static double[][] positiveDefinite(int size, Random random) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] += 0.1;
      double[] vector = random.doubles(size, -1, 1).toArray();
      for (int j = 0; j < size; j++) {
        Vectors.add(matrix[j], vector[j], vector);
      }
    }
    return matrix;
  }
}
