package org.ringarray.metal.solver;

import org.hipparchus.complex.Complex;

/** The far field of solved metal, for unit power accepted, and what comes back. */
public interface Wave {
  /**
   * {Re e, Im e, Re h, Im h}: the E- and the H-plane as roots of the gain, with the phase from z =
   * 0.
   */
  double[] at(double sinTheta, double cosTheta);

  /** The distance from the origin within which its sources lie. */
  double extent();

  /** Of TE11 at the throat. */
  Complex reflection();
}
