package org.ringarray.engine.pattern;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.HemisphereRule;
import org.ringarray.engine.math.Turns;

/** The radiated power of uniform, unsteered rings as a quadratic form in their real weights. */
public final class RingCoupling {
  private RingCoupling() {}

  /**
   * The matrix M for which weights w, one for each ring, radiate 4π wᵀMw. With lossless elements
   * the gain on the axis is (Σ wi Ni Fi(0))² / wᵀMw, where Fi is {@link AperturePattern#re}. The
   * rings' own amplitudes, phases and departures are not used.
   */
  public static double[][] powerMatrix(List<Ring> rings) {
    int size = rings.size();
    var elements = rings.stream().map(ring -> ring.element().pattern()).toList();
    var rule =
        new HemisphereRule(
            IntStream.range(0, size)
                .mapToDouble(i -> rings.get(i).radius() + elements.get(i).extent())
                .max()
                .orElseThrow());
    double[][] matrix = new double[size][size];
    for (int node = 0; node < rule.size(); node++) {
      double sinTheta = rule.sinTheta(node);
      double[][] bessel =
          rings.stream()
              .map(ring -> Bessel.sequence(2 * Math.PI * ring.radius() * sinTheta))
              .toArray(double[][]::new);
      double[] re = elements.stream().mapToDouble(element -> element.re(sinTheta)).toArray();
      double[] im = elements.stream().mapToDouble(element -> element.im(sinTheta)).toArray();
      for (int a = 0; a < size; a++) {
        for (int b = 0; b <= a; b++) {
          double shared = sharedHarmonics(rings.get(a), bessel[a], rings.get(b), bessel[b]);
          matrix[a][b] +=
              rule.solidAngle(node) / (4 * Math.PI) * (re[a] * re[b] + im[a] * im[b]) * shared;
          matrix[b][a] = matrix[a][b];
        }
      }
    }
    return matrix;
  }

  /** The mean over azimuth of the product of two array factors. */
  private static double sharedHarmonics(Ring a, double[] besselA, Ring b, double[] besselB) {
    int stride = ArithmeticUtils.lcm(a.count(), b.count());
    double sum = besselA[0] * besselB[0];
    for (int m = stride; m < Math.min(besselA.length, besselB.length); m += stride) {
      sum += 2 * besselA[m] * besselB[m] * Turns.cos(m * (a.rotationDeg() - b.rotationDeg()) / 360);
    }
    return sum * a.count() * b.count();
  }
}
