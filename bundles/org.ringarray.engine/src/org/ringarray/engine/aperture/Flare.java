package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.ChebyshevTable;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Phasors;

/**
 * The far field of a horn whose flare has the length L, so that the field across its aperture gains
 * the factor exp(−jk(√(L² + ρ²) − L)). The transform has no closed form.
 */
final class Flare {

  private final double[] rho;

  /** For each ρ, {re, im}. */
  private final double[][] weights;

  /** Lengths are in wavelengths. */
  Flare(Distribution field, double radius, double length) {
    double ka = 2 * Math.PI * radius;

    double phaseRate = ka + ChebyshevTable.SHORT + ka * radius / StrictMath.hypot(length, radius);
    double[] corners = field.corners();
    int parts = 1 + (int) (phaseRate * (corners[1] - corners[0]) / GaussRule.PHASE_SPAN);
    var rule = new GaussRule(corners[0], 1, parts * (corners.length - 1));
    rho = IntStream.range(0, rule.size()).mapToDouble(rule::node).toArray();
    weights = new double[rho.length][];
    for (int i = 0; i < rho.length; i++) {
      double offAxis = rho[i] * radius;
      double delay = offAxis * offAxis / (StrictMath.hypot(length, offAxis) + length);
      weights[i] = Phasors.turned(2 * rho[i] * rule.weight(i) * field.at(rho[i]), 0, -delay);
    }
    // The far field on the axis has the phase of the feed.
    double[] onAxis = transform(0);
    double turns = StrictMath.atan2(onAxis[1], onAxis[0]) / (2 * Math.PI);
    Arrays.setAll(weights, i -> Phasors.turned(weights[i][0], weights[i][1], -turns));
  }

  /** The sum of {@link Distribution#terms} with the phase error. */
  double[] transform(double u) {
    double[] sum = new double[2];
    for (int i = 0; i < rho.length; i++) {
      double j0 = Bessel.j0(u * rho[i]);
      sum[0] += weights[i][0] * j0;
      sum[1] += weights[i][1] * j0;
    }
    return sum;
  }
}
