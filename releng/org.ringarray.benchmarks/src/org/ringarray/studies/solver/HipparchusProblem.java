package org.ringarray.studies.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.vector.constrained.ConstraintOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.InequalityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.TwiceDifferentiableFunction;
import org.ringarray.engine.math.Vectors;
import org.ringarray.studies.solver.NonlinearProgram.Variable;

/**
 * A program in the form that Hipparchus takes, with our scales and slopes. The last variable is the
 * lobes' excess. The number of constraints must be fixed, so the highest lobes stand for all.
 */
final class HipparchusProblem extends TwiceDifferentiableFunction {
  private static final int LOBES = 12;

  /** Far more lenient than our own solver is with itself. */
  private static final double OVERLAP_ALLOWED = 1e-4;

  private final NonlinearProgram program;
  private final List<Variable> variables;
  private final int size;
  private final int hardCount;
  private final double price;
  private Iterate last;

  /** The least cost with its priced excess at any legal point visited, wherever the solver ends. */
  double best = Double.POSITIVE_INFINITY;

  HipparchusProblem(NonlinearProgram program, double[] start, double price) {
    this.program = program;
    this.price = price;
    variables = program.variables();
    size = start.length;
    last = new Iterate(program, start);
    hardCount = (int) last.limits.stream().filter(limit -> !limit.soft()).count();
  }

  void solve(ConstraintOptimizer optimizer, double tolerance, int steps) {
    double[] start = new double[size + 1];
    Arrays.setAll(
        start, j -> j < size ? last.point[j] / variables.get(j).scale() : last.excess(true));
    var options = new SQPOption();
    options.setEps(tolerance);
    optimizer.optimize(
        new ObjectiveFunction(this),
        new Limits(),
        new InitialGuess(start),
        new MaxIter(steps),
        options);
  }

  private Iterate at(RealVector x) {
    double[] point = new double[size];
    for (int j = 0; j < size; j++) {
      Variable variable = variables.get(j);
      point[j] =
          Math.max(variable.lower(), Math.min(variable.upper(), x.getEntry(j) * variable.scale()));
    }
    if (!Arrays.equals(point, last.point)) {
      last = new Iterate(program, point);
    }
    double merit = last.cost() + price * last.excess(true);
    if (last.excess(false) < OVERLAP_ALLOWED && merit < best) {
      best = merit;
    }
    return last;
  }

  @Override
  public int dim() {
    return size + 1;
  }

  @Override
  public double value(RealVector x) {
    return at(x).cost() + price * x.getEntry(size);
  }

  @Override
  public RealVector gradient(RealVector x) {
    Iterate here = at(x);
    return new ArrayRealVector(here.slopes()[here.limits.size()]).append(price);
  }

  @Override
  public RealMatrix hessian(RealVector x) {
    return MatrixUtils.createRealIdentityMatrix(dim());
  }

  /** Rows that must not be negative: hard limits, lobes, the variables' bounds and the excess. */
  private final class Limits extends InequalityConstraint {
    Limits() {
      super(new ArrayRealVector(hardCount + LOBES + 2 * size + 1));
    }

    @Override
    public int dim() {
      return size + 1;
    }

    @Override
    public RealVector value(RealVector x) {
      Iterate here = at(x);
      // A spare row says 1 + excess ≥ 0, since a row of zeros breaks the scaling of ADMM.
      var values = new ArrayRealVector(dimY(), 1 + x.getEntry(size));
      int[] rows = rows(here);
      for (int i = 0; i < rows.length; i++) {
        values.setEntry(i, (i < hardCount ? 0 : x.getEntry(size)) - here.values[rows[i]]);
      }
      for (int j = 0; j < size; j++) {
        Variable variable = variables.get(j);
        if (isBounded(j)) {
          values.setEntry(boundRow(j), x.getEntry(j) - variable.lower() / variable.scale());
          values.setEntry(boundRow(j) + 1, variable.upper() / variable.scale() - x.getEntry(j));
        }
      }
      values.setEntry(boundRow(size), x.getEntry(size));
      return values;
    }

    @Override
    public RealMatrix jacobian(RealVector x) {
      Iterate here = at(x);
      double[][] slopes = new double[dimY()][size + 1];
      for (double[] row : slopes) {
        row[size] = 1;
      }
      int[] rows = rows(here);
      for (int i = 0; i < rows.length; i++) {
        Vectors.add(slopes[i], -1, here.slopes()[rows[i]]);
        slopes[i][size] = i < hardCount ? 0 : 1;
      }
      for (int j = 0; j < size; j++) {
        if (isBounded(j)) {
          slopes[boundRow(j)][j] = 1;
          slopes[boundRow(j)][size] = 0;
          slopes[boundRow(j) + 1][j] = -1;
          slopes[boundRow(j) + 1][size] = 0;
        }
      }
      return MatrixUtils.createRealMatrix(slopes);
    }

    /** The hard limits, then the highest lobes in order of angle, so that they keep their rows. */
    private int[] rows(Iterate here) {
      IntStream lobes =
          IntStream.range(hardCount, here.limits.size())
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -here.values[i]))
              .limit(LOBES)
              .mapToInt(i -> i)
              .sorted();
      return IntStream.concat(IntStream.range(0, hardCount), lobes).toArray();
    }

    private boolean isBounded(int j) {
      double range = variables.get(j).upper() - variables.get(j).lower();
      return range > 0 && Double.isFinite(range);
    }

    private int boundRow(int j) {
      return hardCount + LOBES + 2 * j;
    }
  }
}
