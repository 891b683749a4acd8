package org.ringarray.engine.math;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Quadrature over the forward hemisphere for an integrand that depends on θ alone. */
public final class HemisphereRule {
  private final double[] sinTheta;
  private final double[] solidAngle;

  /**
   * Makes a rule that is exact to rounding for the power pattern of sources within a radius.
   *
   * @param extent that radius in wavelengths; for a product of patterns, the sum of their radii
   */
  public HemisphereRule(double extent) {
    var edges = new ArrayList<Double>(List.of(0.0));
    for (double theta = 0; theta < Math.PI / 2; ) {
      double phaseRate = 4 * Math.PI * extent * StrictMath.cos(theta);
      // The cap keeps a panel's phase close to linear, which the rule's reach assumes.
      double width = Math.min(GaussRule.PHASE_SPAN / phaseRate, Math.PI / 4);
      theta = Math.min(theta + width, Math.PI / 2);
      edges.add(theta);
    }
    sinTheta = new double[(edges.size() - 1) * GaussRule.SIZE];
    solidAngle = new double[sinTheta.length];
    for (int i = 0; i < sinTheta.length; i++) {
      double start = edges.get(i / GaussRule.SIZE);
      double width = edges.get(i / GaussRule.SIZE + 1) - start;
      sinTheta[i] =
          Turns.sin((start + width * GaussRule.UNIT.node(i % GaussRule.SIZE)) / (2 * Math.PI));
      solidAngle[i] = 2 * Math.PI * sinTheta[i] * width * GaussRule.UNIT.weight(i % GaussRule.SIZE);
    }
  }

  public int size() {
    return sinTheta.length;
  }

  public double sinTheta(int node) {
    return sinTheta[node];
  }

  /** The node's weight in steradians; all sum to 2π. */
  public double solidAngle(int node) {
    return solidAngle[node];
  }

  /** ∬ f(sin θ) sin θ dθ dφ over θ ≤ 90°. */
  public double integrate(DoubleUnaryOperator ofSinTheta) {
    double sum = 0;
    for (int i = 0; i < sinTheta.length; i++) {
      sum += solidAngle[i] * ofSinTheta.applyAsDouble(sinTheta[i]);
    }
    return sum;
  }
}
