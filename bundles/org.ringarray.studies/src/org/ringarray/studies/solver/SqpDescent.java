package org.ringarray.studies.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ringarray.engine.math.Vectors;
import org.ringarray.studies.solver.NonlinearProgram.Variable;
import org.ringarray.studies.solver.QuadraticProgram.Solution;

/**
 * Finds a local minimum of cost + price × (largest excess of a soft limit) within the hard limits,
 * by sequential quadratic programming with a trust region and damped BFGS updates.
 */
public final class SqpDescent {
  /**
   * The price of a hard limit over that of a soft one; it only keeps each step's program solvable.
   */
  private static final double HARD_PRICE = 1e4;

  /** An excess of a hard limit that counts as none. */
  private static final double HARD_TOLERANCE = 1e-7;

  /**
   * Above this overlap the multipliers show its price and not the cost's shape, so BFGS skips them.
   */
  private static final double MOST_OVERLAP_TO_LEARN = 1e-3;

  /**
   * The trust region, in units of each variable's scale. Wider takes fewer steps, but wastes more.
   */
  private static final double FIRST_REACH = 1;

  private static final double MOST_REACH = 2;

  /** A further run starts at least this wide, since a new price moves the minimum. */
  private static final double RESTART_REACH = 0.05;

  /** A region this small holds no better point, which counts as convergence. */
  private static final double LEAST_REACH = 1e-6;

  /**
   * A step that achieves less of its promise shrinks the region to a share of the step's length.
   */
  private static final double POOR_STEP = 0.2;

  private static final double SHRINK = 0.4;

  /** A step that achieves more of its promise lets the region grow to a multiple of its length. */
  private static final double GOOD_STEP = 0.6;

  private static final double GROWTH = 2;

  /** A step that achieves less of its promise is worth a second quadratic program to correct it. */
  private static final double CORRECT_BELOW = 0.5;

  /** The curvature assumed before any is seen. Less makes the first steps bolder. */
  private static final double FIRST_CURVATURE = 0.5;

  /** Powell's damping: the share of its curvature along a step that an update must leave. */
  private static final double LEAST_CURVATURE_KEPT = 0.2;

  /** Along a step with less curvature than this, the change of slope is only noise. */
  private static final double NEGLIGIBLE_CURVATURE = 1e-12;

  /** The soft excess needs some curvature for the solver. At this excess it doubles the price. */
  private static final double EXCESS_THAT_DOUBLES_PRICE = 100;

  /** The hard limits' penalty over their multipliers. It must exceed 1; more shortens the steps. */
  private static final double PENALTY_MARGIN = 2;

  /** The most that penalty falls by in one step. Faster would let the descent cycle. */
  private static final double PENALTY_DECAY = 3;

  private final NonlinearProgram program;
  private final List<Variable> variables;
  private final int size;

  /** Over the variables and two more: the excess of the soft limits, and of the hard ones. */
  private final double[][] hessian;

  private final SparseRow[] boundRows;
  private Iterate current;
  private Iterate planned;
  private double[] plannedMultipliers = {};
  private double reach;
  private double hardWeight;
  private int steps;
  private long work;

  public SqpDescent(NonlinearProgram program, double[] start) {
    this.program = program;
    variables = program.variables();
    size = start.length;
    hessian = new double[size + 2][size + 2];
    boundRows = new SparseRow[2 * size + 2];
    Arrays.setAll(
        boundRows,
        i ->
            i < 2 * size
                ? SparseRow.single(i / 2, i % 2 == 0 ? 1 : -1)
                : SparseRow.single(i - size, -1));
    forgetCurvature();
    current = new Iterate(program, moved(start, new double[size]));
  }

  /**
   * Goes on from a point with the curvature that it has learnt, after the program has changed a
   * little.
   */
  public void restartAt(double[] point) {
    current = new Iterate(program, moved(point, new double[size]));
  }

  public double[] point() {
    return current.point.clone();
  }

  public double cost() {
    return current.cost();
  }

  public double softExcess() {
    return current.excess(true);
  }

  public boolean meetsHardLimits() {
    return current.excess(false) < HARD_TOLERANCE;
  }

  /** An estimate of the arithmetic in the quadratic programs so far, in tens of operations. */
  public long work() {
    return work;
  }

  /** Descends until a step promises less than the tolerance, and says whether that happened. */
  public boolean run(double price, double tolerance, int mostSteps) {
    reach = Math.max(reach, steps == 0 ? FIRST_REACH : RESTART_REACH);
    for (int end = steps + mostSteps; steps < end && reach > LEAST_REACH; ) {
      steps++;
      Optional<Solution> solution = plan(price, current.values);
      if (solution.isEmpty()) {
        forgetCurvature();
        reach /= 2;
      } else if (advance(solution.get(), price) < tolerance && meetsHardLimits()) {
        return true;
      }
    }
    return reach <= LEAST_REACH;
  }

  /** Takes the step if it helps, adapts the trust region, and returns what the step promised. */
  private double advance(Solution solution, double price) {
    double[] step = Arrays.copyOf(solution.point(), size);
    weighHardLimits(solution);
    double before = merit(current, price);
    double promised =
        before
            - current.cost()
            - Vectors.dot(current.slopes()[current.limits.size()], step)
            - Vectors.dot(curvatureAlong(step), step) / 2
            - price * solution.point()[size]
            - hardWeight * solution.point()[size + 1];
    Iterate trial = new Iterate(program, moved(current.point, step));
    if (before - merit(trial, price) < CORRECT_BELOW * promised) {
      trial = corrected(trial, step, price);
    }
    double achieved = before - merit(trial, price);
    double length = Arrays.stream(step).map(Math::abs).max().orElse(0);
    if (!(achieved > POOR_STEP * promised)) {
      reach = SHRINK * length;
    } else if (achieved > GOOD_STEP * promised) {
      reach = Math.min(MOST_REACH, Math.max(reach, GROWTH * length));
    }
    if (achieved > 0) {
      learnCurvature(trial, solution.multipliers());
      current = trial;
    }
    return promised;
  }

  /** A second-order correction: plans the step again with the limits' values at its end. */
  private Iterate corrected(Iterate trial, double[] step, double price) {
    double[] values = current.values.clone();
    for (int i = 0; i < current.limits.size(); i++) {
      int there = trial.indexOf(current.limits.get(i));
      if (there >= 0) {
        values[i] = trial.values[there] - Vectors.dot(current.slopes()[i], step);
      }
    }
    steps++;
    return plan(price, values)
        .map(solution -> new Iterate(program, moved(current.point, solution.point())))
        .filter(second -> merit(second, price) < merit(trial, price))
        .orElse(trial);
  }

  private Optional<Solution> plan(double price, double[] values) {
    // Only its proportions matter: it weighs large programs against small ones in a budget.
    work += (long) size * (size + current.limits.size()) * (size + 20) / 8;
    Subproblem next = subproblem(price, values);
    Optional<Solution> solution =
        QuadraticProgram.solve(next.hessian, next.gradient, next.rows, next.bounds, likelyRows())
            .filter(found -> Arrays.stream(found.point()).allMatch(Double::isFinite));
    solution.ifPresent(
        found -> {
          planned = current;
          plannedMultipliers = found.multipliers();
        });
    return solution;
  }

  /** The quadratic program of one step. It shares the Hessian, which later steps change. */
  record Subproblem(double[][] hessian, double[] gradient, SparseRow[] rows, double[] bounds) {}

  /** Rows: each limit, then each variable's upper and lower bound, then both excesses ≥ 0. */
  Subproblem subproblem(double price, double[] values) {
    int count = current.limits.size();
    double[][] slopes = current.slopes();
    SparseRow[] rows = new SparseRow[count + boundRows.length];
    double[] bounds = new double[rows.length];
    for (int i = 0; i < count; i++) {
      double[] row = Arrays.copyOf(slopes[i], size + 2);
      row[current.limits.get(i).soft() ? size : size + 1] = -1;
      rows[i] = SparseRow.of(row);
      bounds[i] = -values[i];
    }
    System.arraycopy(boundRows, 0, rows, count, boundRows.length);
    for (int j = 0; j < size; j++) {
      Variable variable = variables.get(j);
      bounds[count + 2 * j] =
          Math.min(reach, (variable.upper() - current.point[j]) / variable.scale());
      bounds[count + 2 * j + 1] =
          Math.min(reach, (current.point[j] - variable.lower()) / variable.scale());
    }
    double[] gradient = Arrays.copyOf(slopes[count], size + 2);
    gradient[size] = price;
    gradient[size + 1] = HARD_PRICE * price;
    hessian[size][size] = price / EXCESS_THAT_DOUBLES_PRICE;
    hessian[size + 1][size + 1] = HARD_PRICE * price;
    return new Subproblem(hessian, gradient, rows, bounds);
  }

  /** The last program's active rows, renumbered for this one, as a warm start. */
  private int[] likelyRows() {
    int count = current.limits.size();
    int[] rows = new int[2 + size + 2];
    rows[0] = count + boundRows.length - 1;
    rows[1] = count + boundRows.length - 2;
    int found = 2;
    for (int i = 0; i < plannedMultipliers.length; i++) {
      if (plannedMultipliers[i] > 0) {
        int before = planned.limits.size();
        rows[found] = i < before ? current.indexOf(planned.limits.get(i)) : i - before + count;
        found += rows[found] < 0 ? 0 : 1;
      }
    }
    return Arrays.copyOf(rows, found);
  }

  /** Keeps the penalty exact: overlapping must cost more than the multipliers say it gains. */
  private void weighHardLimits(Solution solution) {
    double sum = 0;
    for (int i = 0; i < current.limits.size(); i++) {
      sum += current.limits.get(i).soft() ? 0 : solution.multipliers()[i];
    }
    hardWeight = Math.max(PENALTY_MARGIN * sum + 1, hardWeight / PENALTY_DECAY);
  }

  private double merit(Iterate iterate, double price) {
    return iterate.cost() + price * iterate.excess(true) + hardWeight * iterate.excess(false);
  }

  private void learnCurvature(Iterate next, double[] multipliers) {
    if (current.excess(false) > MOST_OVERLAP_TO_LEARN) {
      return;
    }
    double[] step = new double[size];
    Arrays.setAll(step, j -> (next.point[j] - current.point[j]) / variables.get(j).scale());
    double[] change = next.slopes()[next.limits.size()].clone();
    Vectors.add(change, -1, current.slopes()[current.limits.size()]);
    for (int i = 0; i < current.limits.size(); i++) {
      int there = multipliers[i] > 0 ? next.indexOf(current.limits.get(i)) : -1;
      if (there >= 0) {
        Vectors.add(change, multipliers[i], next.slopes()[there]);
        Vectors.add(change, -multipliers[i], current.slopes()[i]);
      }
    }
    double[] expected = curvatureAlong(step);
    double modelled = Vectors.dot(expected, step);
    double observed = Vectors.dot(change, step);
    if (modelled < NEGLIGIBLE_CURVATURE) {
      return;
    }
    // Powell's damping keeps the Hessian positive definite.
    double trust =
        observed < LEAST_CURVATURE_KEPT * modelled
            ? (1 - LEAST_CURVATURE_KEPT) * modelled / (modelled - observed)
            : 1;
    Arrays.setAll(change, j -> trust * change[j] + (1 - trust) * expected[j]);
    observed = Vectors.dot(change, step);
    for (int j = 0; j < size; j++) {
      Vectors.add(hessian[j], change[j] / observed, change);
      Vectors.add(hessian[j], -expected[j] / modelled, expected);
    }
  }

  private double[] curvatureAlong(double[] step) {
    double[] product = new double[size];
    Arrays.setAll(product, j -> Vectors.dot(hessian[j], step));
    return product;
  }

  private void forgetCurvature() {
    for (int j = 0; j < size; j++) {
      Arrays.fill(hessian[j], 0);
      hessian[j][j] = FIRST_CURVATURE;
    }
  }

  private double[] moved(double[] point, double[] step) {
    double[] moved = new double[size];
    for (int j = 0; j < size; j++) {
      Variable variable = variables.get(j);
      double value = point[j] + step[j] * variable.scale();
      moved[j] = Math.max(variable.lower(), Math.min(variable.upper(), value));
    }
    return moved;
  }
}
