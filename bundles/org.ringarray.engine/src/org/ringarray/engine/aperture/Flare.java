package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.ChebyshevTable;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Turns;

/**
 * The far field of a horn whose flare has the length L, so that the field across its aperture gains
 * the factor exp(−jk(√(L² + ρ²) − L)). The transform has no closed form.
 */
final class Flare {

  private final double[] rho;
  private final double[] weightRe;
  private final double[] weightIm;

  /** Lengths are in wavelengths. */
  Flare(Distribution field, double radius, double length) {
    double ka = 2 * Math.PI * radius;

    double phaseRate = ka + ChebyshevTable.SHORT + ka * radius / StrictMath.hypot(length, radius);
    double[] edges = panelEdges(field.corners(), phaseRate);
    rho = new double[(edges.length - 1) * GaussRule.SIZE];
    weightRe = new double[rho.length];
    weightIm = new double[rho.length];
    for (int i = 0; i < rho.length; i++) {
      int panel = i / GaussRule.SIZE;
      double width = edges[panel + 1] - edges[panel];
      rho[i] = edges[panel] + width * GaussRule.node(i % GaussRule.SIZE);
      double weight = 2 * rho[i] * width * GaussRule.weight(i % GaussRule.SIZE) * field.at(rho[i]);
      double offAxis = rho[i] * radius;
      double delay = offAxis * offAxis / (StrictMath.hypot(length, offAxis) + length);
      weightRe[i] = weight * Turns.cos(delay);
      weightIm[i] = -weight * Turns.sin(delay);
    }
    referToAxis();
  }

  private static double[] panelEdges(double[] corners, double phaseRate) {
    int parts = 1 + (int) (phaseRate * (corners[1] - corners[0]) / GaussRule.PHASE_SPAN);
    int panels = parts * (corners.length - 1);
    return IntStream.rangeClosed(0, panels)
        .mapToDouble(i -> corners[0] + (1 - corners[0]) * i / panels)
        .toArray();
  }

  /** The far field on the axis has the phase of the feed. */
  private void referToAxis() {
    double turns =
        StrictMath.atan2(Arrays.stream(weightIm).sum(), Arrays.stream(weightRe).sum())
            / (2 * Math.PI);
    for (int i = 0; i < rho.length; i++) {
      double re = weightRe[i];
      weightRe[i] = re * Turns.cos(turns) + weightIm[i] * Turns.sin(turns);
      weightIm[i] = weightIm[i] * Turns.cos(turns) - re * Turns.sin(turns);
    }
  }

  /** The sum of {@link Distribution#terms} with the phase error. */
  double[] transform(double u) {
    double[] sum = new double[2];
    for (int i = 0; i < rho.length; i++) {
      double j0 = Bessel.j0(u * rho[i]);
      sum[0] += weightRe[i] * j0;
      sum[1] += weightIm[i] * j0;
    }
    return sum;
  }
}
