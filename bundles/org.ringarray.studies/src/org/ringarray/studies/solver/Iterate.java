package org.ringarray.studies.solver;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ringarray.studies.solver.NonlinearProgram.Limit;
import org.ringarray.studies.solver.NonlinearProgram.Variable;

/** A program at one point. Slopes are in scaled variables, and computed when first asked for. */
final class Iterate {
  /** The forward difference, in scaled variables: truncation error against rounding error. */
  private static final double DIFFERENCE = 1e-6;

  final double[] point;
  final List<Limit> limits;
  final double[] values;
  private final NonlinearProgram program;
  private double[][] slopes;

  Iterate(NonlinearProgram program, double[] point) {
    this.program = program;
    this.point = point;
    limits = program.limits(point);
    values = program.values(point, limits);
  }

  double cost() {
    return values[limits.size()];
  }

  /** The largest value among the soft or the hard limits, and at least zero. */
  double excess(boolean soft) {
    double excess = 0;
    for (int i = 0; i < limits.size(); i++) {
      if (limits.get(i).soft() == soft) {
        excess = Math.max(excess, values[i]);
      }
    }
    return excess;
  }

  /** The gradient of each of the values. */
  double[][] slopes() {
    if (slopes == null) {
      List<Variable> variables = program.variables();
      slopes = new double[values.length][point.length];
      UnaryOperator<double[]> near = program.valuesNear(point, limits);
      for (int j = 0; j < point.length; j++) {
        Variable variable = variables.get(j);
        if (variable.lower() < variable.upper()) {
          double[] moved = point.clone();
          moved[j] += DIFFERENCE * variable.scale();
          double[] changed = near.apply(moved);
          for (int i = 0; i < values.length; i++) {
            slopes[i][j] = (changed[i] - values[i]) / DIFFERENCE;
          }
        }
      }
    }
    return slopes;
  }

  /** The index here of a limit of a neighbouring point, or -1 if it has vanished. */
  int indexOf(Limit limit) {
    int nearest = -1;
    double distance = 1;
    for (int i = 0; i < limits.size(); i++) {
      double apart = Math.abs(limits.get(i).key() - limit.key());
      if (apart < distance) {
        distance = apart;
        nearest = i;
      }
    }
    return nearest;
  }
}
