package org.ringarray.studies.solver;

import static org.ringarray.studies.synthesis.SampleProblems.PRICE;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.ADMMQPOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.ConstraintOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearInequalityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.QuadraticFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerGM;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerS;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOption;
import org.ringarray.studies.solver.SqpDescent.Subproblem;
import org.ringarray.studies.synthesis.SampleProblems;
import org.ringarray.studies.synthesis.SampleProblems.Posed;

/** Our solvers against those of Hipparchus. It is in their package to reach their classes. */
public final class SolverComparison {
  private static final int STEPS = 80;
  private static final double TOLERANCE = 3e-4;
  private static final double SAME_DB = 0.01;
  private static final double ROW_TOLERANCE = 1e-4;
  private static final int ADMM_ITERATIONS = 10_000;
  private static final double FAILED = Double.POSITIVE_INFINITY;

  private static int exceptions;

  private SolverComparison() {}

  public static void main(String[] args) {
    List<Posed> posed = SampleProblems.all();
    List<Subproblem> steps = subproblems(posed);
    double[] ours = steps.stream().mapToDouble(SolverComparison::activeSet).toArray();
    report("QuadraticProgram", steps, ours, SolverComparison::activeSet);
    report("ADMMQPOptimizer", steps, ours, SolverComparison::admm);
    ours = posed.stream().mapToDouble(SolverComparison::descend).toArray();
    report("SqpDescent", posed, ours, SolverComparison::descend);
    for (double tolerance : new double[] {TOLERANCE, SQPOption.DEFAULT_EPSILON}) {
      report(
          "SQPOptimizerGM, " + tolerance,
          posed,
          ours,
          p -> sqp(p, new SQPOptimizerGM(), tolerance));
      report(
          "SQPOptimizerS, " + tolerance, posed, ours, p -> sqp(p, new SQPOptimizerS(), tolerance));
    }
  }

  private static <T> void report(
      String name, List<T> problems, double[] ours, ToDoubleFunction<T> solver) {
    double[] costs = new double[problems.size()];
    double[] millis = new double[costs.length];
    exceptions = 0;
    var clock = ManagementFactory.getThreadMXBean();
    for (int i = 0; i < costs.length; i++) {
      long start = clock.getCurrentThreadCpuTime();
      costs[i] = solver.applyAsDouble(problems.get(i));
      millis[i] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%-26s %8.3f ms CPU (median); of %d: %d threw, %d unsolved, %d worse than ours, %d better%n",
        name,
        millis[costs.length / 2],
        costs.length,
        exceptions,
        Arrays.stream(costs).filter(cost -> cost == FAILED).count(),
        IntStream.range(0, costs.length)
            .filter(i -> costs[i] < FAILED && costs[i] > ours[i] + SAME_DB)
            .count(),
        IntStream.range(0, costs.length).filter(i -> costs[i] < ours[i] - SAME_DB).count());
  }

  private static double descend(Posed problem) {
    var descent = new SqpDescent(problem.program(), problem.start());
    descent.run(PRICE, TOLERANCE, STEPS);
    return descent.meetsHardLimits() ? descent.cost() + PRICE * descent.softExcess() : FAILED;
  }

  private static double sqp(Posed problem, ConstraintOptimizer optimizer, double tolerance) {
    var adapted = new HipparchusProblem(problem.program(), problem.start(), PRICE);
    try {
      adapted.solve(optimizer, tolerance, STEPS);
    } catch (RuntimeException gaveUp) {
      exceptions++; // It is still credited with the best point that it visited.
    }
    return adapted.best;
  }

  /** The quadratic programs after about three, six and nine steps of each descent. */
  private static List<Subproblem> subproblems(List<Posed> posed) {
    List<Subproblem> steps = new ArrayList<>();
    for (Posed problem : posed) {
      var descent = new SqpDescent(problem.program(), problem.start());
      for (int i = 0; i < 3; i++) {
        descent.run(PRICE, TOLERANCE, 3);
        Subproblem step =
            descent.subproblem(PRICE, new Iterate(problem.program(), descent.point()).values);
        double[][] hessian =
            Arrays.stream(step.hessian()).map(double[]::clone).toArray(double[][]::new);
        steps.add(new Subproblem(hessian, step.gradient(), step.rows(), step.bounds()));
      }
    }
    return steps;
  }

  private static double activeSet(Subproblem step) {
    return QuadraticProgram.solve(step.hessian(), step.gradient(), step.rows(), step.bounds())
        .map(solution -> cost(step, solution.point()))
        .orElse(FAILED);
  }

  /**
   * Our price of overlap would spoil its scaling, so the hard excess is rescaled to a slope of 1.
   */
  private static double admm(Subproblem step) {
    int hard = step.gradient().length - 1;
    double unit = 1 / step.gradient()[hard];
    double[][] hessian =
        Arrays.stream(step.hessian()).map(double[]::clone).toArray(double[][]::new);
    double[] gradient = step.gradient().clone();
    hessian[hard][hard] *= unit * unit;
    gradient[hard] = 1;
    double[][] rows = new double[step.rows().length][hard + 1];
    for (int i = 0; i < rows.length; i++) {
      SparseRow row = step.rows()[i];
      for (int k = 0; k < row.columns().length; k++) {
        rows[i][row.columns()[k]] = -row.coefficients()[k];
      }
      rows[i][hard] *= i < rows.length - 1 ? unit : 1;
    }
    try {
      double[] point =
          new ADMMQPOptimizer()
              .optimize(
                  new ObjectiveFunction(new QuadraticFunction(hessian, gradient, 0)),
                  new LinearInequalityConstraint(
                      rows, Arrays.stream(step.bounds()).map(bound -> -bound).toArray()),
                  new MaxIter(ADMM_ITERATIONS))
              .getX()
              .toArray();
      point[hard] *= unit;
      return cost(step, point);
    } catch (RuntimeException gaveUp) {
      exceptions++;
      return FAILED;
    }
  }

  private static double cost(Subproblem step, double[] point) {
    for (int i = 0; i < step.rows().length; i++) {
      if (!(step.rows()[i].dot(point) < step.bounds()[i] + ROW_TOLERANCE)) {
        return FAILED;
      }
    }
    return new QuadraticFunction(step.hessian(), step.gradient(), 0).value(point);
  }
}
