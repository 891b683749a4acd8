package org.ringarray.engine.math;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The 32-point Gauss-Legendre rule on the interval from 0 to 1. */
public final class GaussRule {
  public static final int SIZE = 32;

  /** The phase, in radians, that an oscillation may gather over the interval for 1e-11 accuracy. */
  public static final double PHASE_SPAN = 64;

  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(SIZE, 0, 1);

  private GaussRule() {}

  public static double node(int index) {
    return RULE.getPoint(index);
  }

  public static double weight(int index) {
    return RULE.getWeight(index);
  }
}
