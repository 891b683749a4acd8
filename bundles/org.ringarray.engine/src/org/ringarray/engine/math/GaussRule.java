package org.ringarray.engine.math;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** The 32-point Gauss-Legendre rule on each of some equal panels of an interval. */
public final class GaussRule {
  /** The nodes in one panel. */
  public static final int SIZE = 32;

  /** The phase, in radians, that an oscillation may gather over a panel for 1e-11 accuracy. */
  public static final double PHASE_SPAN = 64;

  public static final GaussRule UNIT = new GaussRule(0, 1, 1);

  // Not through GaussIntegratorFactory, whose decimal arithmetic takes 50 ms to start.
  private static final GaussIntegrator RULE =
      new GaussIntegrator(new LegendreRuleFactory().getRule(SIZE));

  private final double from;
  private final double width;
  private final int size;

  public GaussRule(double from, double to, int panels) {
    this.from = from;
    width = (to - from) / panels;
    size = panels * SIZE;
  }

  public int size() {
    return size;
  }

  public double node(int index) {
    int panel = index / SIZE;
    return from + width * (panel + (1 + RULE.getPoint(index % SIZE)) / 2);
  }

  public double weight(int index) {
    return width * RULE.getWeight(index % SIZE) / 2;
  }

  public double integrate(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += weight(i) * function.applyAsDouble(node(i));
    }
    return sum;
  }
}
