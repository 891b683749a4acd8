package org.ringarray.studies.solver;

import java.util.List;
import java.util.function.UnaryOperator;

/** A cost to minimise under limits whose number may change from point to point, as lobes do. */
public interface NonlinearProgram {
  /** A variable's range, and the size of a step over which the program is roughly linear. */
  record Variable(double lower, double upper, double scale) {}

  /**
   * A function that should not be positive.
   *
   * @param key limits of neighbouring points are the same limit when their keys differ by under 1
   * @param soft whether it may be exceeded at a price
   */
  record Limit(double key, boolean soft) {}

  List<Variable> variables();

  /** The limits that matter near the point. */
  List<Limit> limits(double[] point);

  /** The value of each limit, followed by the cost; smooth in the point. */
  double[] values(double[] point, List<Limit> limits);

  /** The same within a hair of a point, for a program that knows a quicker way there. */
  default UnaryOperator<double[]> valuesNear(double[] point, List<Limit> limits) {
    return moved -> values(moved, limits);
  }
}
