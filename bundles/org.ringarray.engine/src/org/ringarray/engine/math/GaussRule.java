package org.ringarray.engine.math;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** The 32-point Gauss-Legendre rule on the interval from 0 to 1. */
public final class GaussRule {
  public static final int SIZE = 32;

  /** The phase, in radians, that an oscillation may gather over the interval for 1e-11 accuracy. */
  public static final double PHASE_SPAN = 64;

  // Not through GaussIntegratorFactory, whose decimal arithmetic takes 50 ms to start.
  private static final GaussIntegrator RULE =
      new GaussIntegrator(new LegendreRuleFactory().getRule(SIZE));

  private GaussRule() {}

  public static double node(int index) {
    return (1 + RULE.getPoint(index)) / 2;
  }

  public static double weight(int index) {
    return RULE.getWeight(index) / 2;
  }
}
