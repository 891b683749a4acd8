package org.ringarray.metal.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** Gauss-Legendre rules of any small size. */
final class Gauss {
  private static final Map<Integer, GaussIntegrator> RULES = new ConcurrentHashMap<>();

  private Gauss() {}

  /** From −1 to 1. */
  static GaussIntegrator rule(int size) {
    return RULES.computeIfAbsent(
        size, absent -> new GaussIntegrator(new LegendreRuleFactory().getRule(size)));
  }
}
