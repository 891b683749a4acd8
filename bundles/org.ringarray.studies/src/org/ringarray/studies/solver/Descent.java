package org.ringarray.studies.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ringarray.studies.solver.Program.Variable;
import org.ringarray.studies.solver.QuadraticProgram.Solution;

/**
 * Finds a local minimum of cost + price × (largest excess of a soft limit) within the hard limits,
 * by sequential quadratic programming with a trust region and damped BFGS updates.
 */
public final class Descent {
  /**
   * The price of a hard limit over that of a soft one; it only keeps each step's program solvable.
   */
  private static final double HARD_PRICE = 1e4;

  private static final double HARD_TOLERANCE = 1e-7;

  private final Program program;
  private final List<Variable> variables;
  private final int size;

  /** Over the variables and two more: the excess of the soft limits, and of the hard ones. */
  private final double[][] hessian;

  private final Row[] ends;
  private Iterate current;
  private Iterate planned;
  private double[] plannedMultipliers = {};
  private double reach;
  private double hardWeight;
  private int steps;
  private long work;

  public Descent(Program program, double[] start) {
    this.program = program;
    variables = program.variables();
    size = start.length;
    hessian = new double[size + 2][size + 2];
    ends = new Row[2 * size + 2];
    Arrays.setAll(
        ends,
        i -> i < 2 * size ? Row.single(i / 2, i % 2 == 0 ? 1 : -1) : Row.single(i - size, -1));
    forgetCurvature();
    current = new Iterate(program, moved(start, new double[size]));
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
    reach = Math.max(reach, steps == 0 ? 1 : 0.05);
    for (int end = steps + mostSteps; steps < end && reach > 1e-6; ) {
      steps++;
      Optional<Solution> solution = plan(price, current.values);
      if (solution.isEmpty()) {
        forgetCurvature();
        reach /= 2;
      } else if (advance(solution.get(), price) < tolerance && meetsHardLimits()) {
        return true;
      }
    }
    return reach <= 1e-6;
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
    if (before - merit(trial, price) < 0.5 * promised) {
      trial = corrected(trial, step, price);
    }
    double achieved = before - merit(trial, price);
    double length = Arrays.stream(step).map(Math::abs).max().orElse(0);
    if (!(achieved > 0.2 * promised)) {
      reach = 0.4 * length;
    } else if (achieved > 0.6 * promised) {
      reach = Math.min(2, Math.max(reach, 2 * length));
    }
    if (achieved > 0) {
      learnCurvature(trial, solution.multipliers());
      current = trial;
    }
    return promised;
  }

  /** A second-order correction: the step again, knowing how far the limits curve away from it. */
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

  /** Rows: one for each limit, then the two ends of each variable, then the excesses' zero. */
  private Optional<Solution> plan(double price, double[] values) {
    int count = current.limits.size();
    work += (long) size * (size + count) * (size + 20) / 8;
    double[][] slopes = current.slopes();
    Row[] rows = new Row[count + ends.length];
    double[] bounds = new double[rows.length];
    for (int i = 0; i < count; i++) {
      double[] row = Arrays.copyOf(slopes[i], size + 2);
      row[current.limits.get(i).soft() ? size : size + 1] = -1;
      rows[i] = Row.of(row);
      bounds[i] = -values[i];
    }
    System.arraycopy(ends, 0, rows, count, ends.length);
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
    hessian[size][size] = price / 100;
    hessian[size + 1][size + 1] = HARD_PRICE * price;
    Optional<Solution> solution =
        QuadraticProgram.solve(hessian, gradient, rows, bounds, likelyRows());
    solution.ifPresent(
        found -> {
          planned = current;
          plannedMultipliers = found.multipliers();
        });
    return solution;
  }

  /** The rows that stand for those that were active in the last program. */
  private int[] likelyRows() {
    int count = current.limits.size();
    int[] rows = new int[2 + size + 2];
    rows[0] = count + ends.length - 1;
    rows[1] = count + ends.length - 2;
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

  /** An exact penalty has to outweigh the multipliers; much more than that shortens the steps. */
  private void weighHardLimits(Solution solution) {
    double sum = 0;
    for (int i = 0; i < current.limits.size(); i++) {
      sum += current.limits.get(i).soft() ? 0 : solution.multipliers()[i];
    }
    hardWeight = Math.max(2 * sum + 1, hardWeight / 3);
  }

  private double merit(Iterate iterate, double price) {
    return iterate.cost() + price * iterate.excess(true) + hardWeight * iterate.excess(false);
  }

  private void learnCurvature(Iterate next, double[] multipliers) {
    if (current.excess(false) > 1e-3) {
      // The multipliers then show the price of overlap, not the shape of the cost.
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
    if (modelled < 1e-12) {
      return;
    }
    // Powell's damping keeps the Hessian positive definite.
    double trust = observed < 0.2 * modelled ? 0.8 * modelled / (modelled - observed) : 1;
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
      hessian[j][j] = 0.5;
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
