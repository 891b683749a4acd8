package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Turns;

/**
 * The far field of a horn whose flare has the length L, so that the field across its aperture gains
 * the factor exp(−jk(√(L² + ρ²) − L)). The transform has no closed form. It is band-limited, so
 * short Chebyshev series hold it to rounding; each is made when it is first needed.
 */
final class Flare {
  /** The range of k a sin θ of one series, and its terms. */
  private static final double SPAN = 8;

  private static final int TERMS = 20;

  private final double[] rho;
  private final double[] weightRe;
  private final double[] weightIm;
  private final AtomicReferenceArray<double[][]> series;

  /** Lengths are in wavelengths. */
  Flare(Distribution field, double radius, double length) {
    double ka = 2 * Math.PI * radius;
    series = new AtomicReferenceArray<>((int) (ka / SPAN) + 1);
    double phaseRate = ka + SPAN + ka * radius / StrictMath.hypot(length, radius);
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

  /** The real part of {@link Distribution#transform} with the phase error. */
  double re(double u) {
    return value(u, 0);
  }

  double im(double u) {
    return value(u, 1);
  }

  private double value(double u, int part) {
    int index = Math.min(series.length() - 1, (int) (u / SPAN));
    if (series.get(index) == null) {
      series.set(index, coefficients(index));
    }
    double[] coefficients = series.get(index)[part];
    double x = 2 * (u / SPAN - index) - 1;
    double next = 0;
    double afterNext = 0;
    for (int n = TERMS - 1; n > 0; n--) {
      double clenshaw = coefficients[n] + 2 * x * next - afterNext;
      afterNext = next;
      next = clenshaw;
    }
    return coefficients[0] / 2 + x * next - afterNext;
  }

  private double[][] coefficients(int index) {
    double[][] coefficients = new double[2][TERMS];
    for (int node = 0; node < TERMS; node++) {
      double turns = (node + 0.5) / (2 * TERMS);
      double u = SPAN * (index + (1 + Turns.cos(turns)) / 2);
      double re = 0;
      double im = 0;
      for (int i = 0; i < rho.length; i++) {
        double j0 = Bessel.j0(u * rho[i]);
        re += weightRe[i] * j0;
        im += weightIm[i] * j0;
      }
      for (int n = 0; n < TERMS; n++) {
        coefficients[0][n] += 2 * re * Turns.cos(n * turns) / TERMS;
        coefficients[1][n] += 2 * im * Turns.cos(n * turns) / TERMS;
      }
    }
    return coefficients;
  }
}
