package org.ringarray.studies.solver;

import java.util.Arrays;
import java.util.Optional;
import org.ringarray.engine.math.Vectors;

/**
 * Minimises ½ xᵀHx + gᵀx subject to Ax ≤ b, for a positive definite H, by the dual active-set
 * method of Goldfarb and Idnani (1983). A synthesis solves several hundred thousand small programs,
 * so this works on bare arrays.
 */
final class QuadraticProgram {
  /** A pivot below this counts as zero. */
  private static final double TOLERANCE = 1e-10;

  /** A row that is exceeded by less counts as met. */
  private static final double VIOLATION = 1e-8;

  /** Passes for each variable and row, after which rounding is taken to have caused a cycle. */
  private static final int MOST_PASSES = 10;

  /** The minimiser, and the Lagrange multiplier of each row. */
  record Solution(double[] point, double[] multipliers) {}

  private final int size;
  private final SparseRow[] rows;
  private final double[] bounds;

  /** H-orthonormal vectors; those from {@code activeCount} on keep the active rows satisfied. */
  private final double[][] basis;

  /** The active rows in that basis, which form a triangle. */
  private final double[][] triangle;

  private final int[] active;
  private final double[] activeMultipliers;
  private final double[] point;
  private int activeCount;

  private QuadraticProgram(double[][] basis, double[] gradient, SparseRow[] rows, double[] bounds) {
    this.size = gradient.length;
    this.rows = rows;
    this.bounds = bounds;
    this.basis = basis;
    triangle = new double[size][];
    active = new int[size];
    activeMultipliers = new double[size];
    point = new double[size];
    for (double[] vector : basis) {
      Vectors.add(point, -Vectors.dot(vector, gradient), vector);
    }
  }

  /**
   * Empty where the rows contradict each other or H is not positive definite.
   *
   * @param likely rows that are probably active; a good guess saves most of the work
   */
  static Optional<Solution> solve(
      double[][] hessian, double[] gradient, SparseRow[] rows, double[] bounds, int... likely) {
    return inverseCholesky(hessian)
        .flatMap(basis -> new QuadraticProgram(basis, gradient, rows, bounds).run(likely));
  }

  private Optional<Solution> run(int[] likely) {
    for (int row : likely) {
      if (rows[row].dot(point) - bounds[row] > VIOLATION && !activate(row)) {
        return Optional.empty();
      }
    }
    for (int pass = 0; pass < MOST_PASSES * (size + rows.length); pass++) {
      int row = mostViolated();
      if (row < 0) {
        double[] multipliers = new double[rows.length];
        for (int i = 0; i < activeCount; i++) {
          multipliers[active[i]] = activeMultipliers[i];
        }
        return Optional.of(new Solution(point, multipliers));
      }
      if (!activate(row)) {
        break;
      }
    }
    return Optional.empty();
  }

  private int mostViolated() {
    int worst = -1;
    double most = VIOLATION;
    for (int row = 0; row < rows.length; row++) {
      double violation = rows[row].dot(point) - bounds[row];
      if (violation > most) {
        most = violation;
        worst = row;
      }
    }
    return worst;
  }

  /** Moves onto the row, releasing each active row whose multiplier falls to zero on the way. */
  private boolean activate(int row) {
    double multiplier = 0;
    while (true) {
      double[] normal = new double[size];
      for (int i = 0; i < size; i++) {
        normal[i] = rows[row].dot(basis[i]);
      }
      double[] shares = sharesOfActiveRows(normal);
      int blocking = -1;
      double step = Double.POSITIVE_INFINITY;
      for (int i = 0; i < activeCount; i++) {
        if (shares[i] > TOLERANCE && activeMultipliers[i] / shares[i] < step) {
          step = activeMultipliers[i] / shares[i];
          blocking = i;
        }
      }
      double free = 0;
      for (int i = activeCount; i < size; i++) {
        free += normal[i] * normal[i];
      }
      double fullStep = (rows[row].dot(point) - bounds[row]) / free;
      boolean arrives = free > TOLERANCE * TOLERANCE && fullStep <= step;
      if (!arrives && blocking < 0) {
        return false;
      }
      step = arrives ? fullStep : step;
      for (int i = activeCount; i < size; i++) {
        Vectors.add(point, -step * normal[i], basis[i]);
      }
      Vectors.add(activeMultipliers, -step, shares);
      multiplier += step;
      if (arrives) {
        append(row, normal, multiplier);
        return true;
      }
      release(blocking);
    }
  }

  private double[] sharesOfActiveRows(double[] normal) {
    double[] shares = Arrays.copyOf(normal, size);
    Arrays.fill(shares, activeCount, size, 0);
    for (int i = activeCount - 1; i >= 0; i--) {
      shares[i] /= triangle[i][i];
      for (int j = 0; j < i; j++) {
        shares[j] -= shares[i] * triangle[i][j];
      }
    }
    return shares;
  }

  private void append(int row, double[] normal, double multiplier) {
    triangle[activeCount] = normal;
    active[activeCount] = row;
    activeMultipliers[activeCount++] = multiplier;
    for (int i = size - 1; i >= activeCount; i--) {
      eliminate(activeCount - 1, i);
    }
  }

  private void release(int position) {
    activeCount--;
    for (int i = position; i < activeCount; i++) {
      triangle[i] = triangle[i + 1];
      active[i] = active[i + 1];
      activeMultipliers[i] = activeMultipliers[i + 1];
    }
    for (int i = position; i < activeCount; i++) {
      eliminate(i, i + 1);
    }
  }

  /** A Givens rotation of two basis vectors that zeroes one entry of an active row. */
  private void eliminate(int column, int entry) {
    double kept = triangle[column][entry - 1];
    double lost = triangle[column][entry];
    if (lost == 0) {
      return;
    }
    double length = Math.sqrt(kept * kept + lost * lost);
    double cos = kept / length;
    double sin = lost / length;
    for (int i = column; i < activeCount; i++) {
      double upper = triangle[i][entry - 1];
      triangle[i][entry - 1] = cos * upper + sin * triangle[i][entry];
      triangle[i][entry] = cos * triangle[i][entry] - sin * upper;
    }
    double[] first = basis[entry - 1];
    double[] second = basis[entry];
    for (int i = 0; i < size; i++) {
      double upper = first[i];
      first[i] = cos * upper + sin * second[i];
      second[i] = cos * second[i] - sin * upper;
    }
  }

  /** The rows of L⁻¹, where H = LLᵀ. */
  private static Optional<double[][]> inverseCholesky(double[][] hessian) {
    int size = hessian.length;
    double[][] inverse = new double[size][size];
    for (int i = 0; i < size; i++) {
      double pivot = hessian[i][i];
      inverse[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double factor = Vectors.dot(inverse[j], hessian[i]);
        pivot -= factor * factor;
        Vectors.add(inverse[i], -factor, inverse[j]);
      }
      if (!(pivot > 0)) {
        return Optional.empty();
      }
      double scale = 1 / Math.sqrt(pivot);
      for (int j = 0; j <= i; j++) {
        inverse[i][j] *= scale;
      }
    }
    return Optional.of(inverse);
  }
}
