package org.ringarray.engine.tolerance;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.HemisphereRule;
import org.ringarray.engine.math.Turns;

/**
 * The pair integral ∬ Fa Fb* J0(k d sin θ) exp(jk h cos θ) dΩ of two kinds of element, for any
 * distance d and difference in height h. It is tabulated on demand, because trials need it for ever
 * new positions close to the same few.
 */
final class PairKernel {
  private static final int NODES_PER_WAVELENGTH = 16;
  private static final int STENCIL = 6;
  private static final double[] LAGRANGE_DENOMINATORS = {-120, 24, -12, 12, -24, 120};
  private static final double ACCURACY = 1e-8;

  private final HemisphereRule rule;
  private final double[] productRe;
  private final double[] productIm;
  private final int terms;

  /** For each distance, the integrals with (cos θ − ½)ⁿ in place of the height's phase factor. */
  private final Map<Integer, double[]> moments = new ConcurrentHashMap<>();

  /** The moments of each run of nodes, so that a pair costs one look-up. */
  private final Map<Integer, double[][]> stencils = new ConcurrentHashMap<>();

  PairKernel(AperturePattern a, AperturePattern b, HemisphereRule rule, double greatestHeight) {
    this.rule = rule;
    productRe = new double[rule.size()];
    productIm = new double[rule.size()];
    for (int i = 0; i < rule.size(); i++) {
      double s = rule.sinTheta(i);
      productRe[i] = rule.solidAngle(i) * (a.re(s) * b.re(s) + a.im(s) * b.im(s));
      productIm[i] = rule.solidAngle(i) * (a.im(s) * b.re(s) - a.re(s) * b.im(s));
    }
    terms = termsFor(greatestHeight);
  }

  /** The real part of the integral times a complex factor. */
  double realProduct(double distance, double height, double factorRe, double factorIm) {
    int needed = Math.min(terms, termsFor(height));
    double position = distance * NODES_PER_WAVELENGTH;
    int first = (int) position - STENCIL / 2 + 1;
    double[][] stencil = stencilFrom(first);
    double re = 0;
    double im = 0;
    for (int i = 0; i < STENCIL; i++) {
      double[] table = stencil[i];
      // Horner's rule for Σ (jkh)ⁿ Mn / n!; the table holds the factorials.
      double sumRe = 0;
      double sumIm = 0;
      for (int n = needed - 1; n >= 0; n--) {
        double next = table[2 * n] - 2 * Math.PI * height * sumIm;
        sumIm = table[2 * n + 1] + 2 * Math.PI * height * sumRe;
        sumRe = next;
      }
      double weight = lagrangeWeight(position - first, i);
      re += weight * sumRe;
      im += weight * sumIm;
    }
    return (re * factorRe - im * factorIm) * Turns.cos(height / 2)
        - (re * factorIm + im * factorRe) * Turns.sin(height / 2);
  }

  private double[][] stencilFrom(int first) {
    double[][] stencil = stencils.get(first);
    if (stencil == null) {
      stencil = new double[STENCIL][];
      Arrays.setAll(stencil, i -> moments.computeIfAbsent(Math.abs(first + i), this::momentsAt));
      stencils.put(first, stencil);
    }
    return stencil;
  }

  private static double lagrangeWeight(double position, int node) {
    double product = 1;
    for (int other = 0; other < STENCIL; other++) {
      product *= other == node ? 1 : position - other;
    }
    return product / LAGRANGE_DENOMINATORS[node];
  }

  private static int termsFor(double height) {
    double x = Math.PI * Math.abs(height);
    int count = 1;
    for (double next = x; next > ACCURACY; next *= x / count) {
      count++;
    }
    return count;
  }

  private double[] momentsAt(int node) {
    double[] table = new double[2 * terms];
    for (int i = 0; i < rule.size(); i++) {
      double s = rule.sinTheta(i);
      double centred = Math.sqrt(1 - s * s) - 0.5;
      double factor = Bessel.j0(2 * Math.PI * s * node / NODES_PER_WAVELENGTH);
      for (int n = 0; n < terms; n++) {
        table[2 * n] += factor * productRe[i];
        table[2 * n + 1] += factor * productIm[i];
        factor *= centred / (n + 1);
      }
    }
    return table;
  }
}
