package org.ringarray.engine.field;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Fade;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.HemisphereRule;
import org.ringarray.engine.math.Lagrange;
import org.ringarray.engine.math.Turns;

/**
 * The pair integral ∬ Fa Fb* J0(k d sin θ) exp(jk h cos θ) dΩ of two kinds of element, for any
 * distance d and difference in height h. It is tabulated on demand, as a series in h.
 *
 * <p>Apertures that are well apart exchange power only along the horizon, because elsewhere J0
 * oscillates faster than their patterns and cancels. The integral is then a wave exp(±jkd) / d with
 * a smooth amplitude, so its cost does not grow with the distance.
 */
final class PairKernel {
  private static final int NODES_PER_WAVELENGTH = 16;

  /** Nodes from infinity to the least far distance, evenly spaced in 1/√d. */
  private static final int FAR_NODES = 48;

  /** Pairs are far beyond so many times the sum of their radii, and a gap in wavelengths. */
  private static final double FAR_RADII = 2.4;

  private static final double FAR_GAP = 24;

  /** The band below the horizon is so many periods of the beat wide, and fades out smoothly. */
  private static final double BAND_PERIODS = 9;

  private static final int BAND_PANELS = 7;
  private static final double ACCURACY = 1e-8;

  private final AperturePattern a;
  private final AperturePattern b;
  private final double farFrom;
  private final double greatestHeight;
  private final int terms;

  /** For each node, {re, im} of the integrals with (cos θ − ½)ⁿ / n! for the height's factor. */
  private final AtomicReferenceArray<double[]> near;

  /** The same times d, for the factors of cos kd and then for those of sin kd. */
  private final AtomicReferenceArray<double[]> far =
      new AtomicReferenceArray<>(FAR_NODES + Lagrange.POINTS);

  private volatile double[][] nearRule;

  PairKernel(AperturePattern a, AperturePattern b, double greatestHeight) {
    this.a = a;
    this.b = b;
    this.greatestHeight = greatestHeight;
    farFrom = FAR_RADII * (a.radius() + b.radius()) + FAR_GAP + 2 * greatestHeight * greatestHeight;
    terms = termsFor(greatestHeight);
    near = new AtomicReferenceArray<>((int) (farFrom * NODES_PER_WAVELENGTH) + Lagrange.POINTS);
  }

  /** The real part of the integral times a complex factor. */
  double realProduct(double distance, double height, double factorRe, double factorIm) {
    boolean isFar = distance > farFrom;
    double position =
        isFar ? FAR_NODES * Math.sqrt(farFrom / distance) : distance * NODES_PER_WAVELENGTH;
    int first = isFar ? Math.max(1, Lagrange.first(position)) : Lagrange.first(position);
    double[] weights = Lagrange.weights(position - first);
    double cos = isFar ? Turns.cos(distance) / distance : 1;
    double sin = isFar ? Turns.sin(distance) / distance : 0;
    int sines = isFar ? 2 * terms : 0;
    int needed = height == 0 ? 1 : Math.min(terms, termsFor(height));
    double re = 0;
    double im = 0;
    for (int i = 0; i < Lagrange.POINTS; i++) {
      double[] moments = moments(isFar, Math.abs(first + i));
      // Horner's rule for Σ (jkh)ⁿ Mn.
      double sumRe = 0;
      double sumIm = 0;
      for (int n = 2 * needed - 2; n >= 0; n -= 2) {
        double next = cos * moments[n] + sin * moments[sines + n] - 2 * Math.PI * height * sumIm;
        sumIm = cos * moments[n + 1] + sin * moments[sines + n + 1] + 2 * Math.PI * height * sumRe;
        sumRe = next;
      }
      re += weights[i] * sumRe;
      im += weights[i] * sumIm;
    }
    double product = re * factorRe - im * factorIm;
    return height == 0
        ? product
        : product * Turns.cos(height / 2) - (re * factorIm + im * factorRe) * Turns.sin(height / 2);
  }

  private double[] moments(boolean isFar, int node) {
    AtomicReferenceArray<double[]> table = isFar ? far : near;
    double[] moments = table.get(node);
    if (moments == null) {
      moments =
          isFar
              ? farMoments(farFrom * FAR_NODES * FAR_NODES / node / node)
              : nearMoments((double) node / NODES_PER_WAVELENGTH);
      table.set(node, moments);
    }
    return moments;
  }

  private static int termsFor(double height) {
    double x = Math.PI * Math.abs(height);
    int count = 1;
    for (double next = x; next > ACCURACY; next *= x / count) {
      count++;
    }
    return count;
  }

  private double[] nearMoments(double distance) {
    if (nearRule == null) {
      var rule = new HemisphereRule((a.extent() + b.extent() + farFrom) / 2 + greatestHeight + 1);
      nearRule =
          IntStream.range(0, rule.size())
              .mapToObj(i -> node(rule.sinTheta(i), rule.solidAngle(i)))
              .toArray(double[][]::new);
    }
    double[] moments = new double[2 * terms];
    for (double[] node : nearRule) {
      add(moments, 0, node, Bessel.j0(2 * Math.PI * distance * node[0]));
    }
    return moments;
  }

  private double[] farMoments(double distance) {
    double band = BAND_PERIODS / (distance - a.radius() - b.radius());
    var rule = new GaussRule(0, StrictMath.acos(1 - band), BAND_PANELS);
    double[] moments = new double[4 * terms];
    for (int i = 0; i < rule.size(); i++) {
      double half = Turns.sin(rule.node(i) / (4 * Math.PI));
      double belowOne = 2 * half * half;
      double s = 1 - belowOne;
      double x = 2 * Math.PI * distance * s;
      double[] node = node(s, 2 * Math.PI * s * rule.weight(i));
      // J0(x) is this amplitude over d, times cos(kd − lag).
      double amplitude =
          distance * Math.sqrt(2 / (Math.PI * x)) * Fade.at(10 * belowOne / band - 5);
      double lag = distance * belowOne + 0.125 + 1 / (16 * Math.PI * x);
      add(moments, 0, node, amplitude * Turns.cos(lag));
      add(moments, 2 * terms, node, amplitude * Turns.sin(lag));
    }
    return moments;
  }

  /** {sin θ, cos θ − ½, and the real and the imaginary part of Fa Fb* dΩ}. */
  private double[] node(double s, double solidAngle) {
    return new double[] {
      s,
      Math.sqrt(1 - s * s) - 0.5,
      solidAngle * (a.re(s) * b.re(s) + a.im(s) * b.im(s)),
      solidAngle * (a.im(s) * b.re(s) - a.re(s) * b.im(s))
    };
  }

  private void add(double[] moments, int offset, double[] node, double bessel) {
    double factor = bessel;
    for (int n = 0; n < terms; n++) {
      moments[offset + 2 * n] += factor * node[2];
      moments[offset + 2 * n + 1] += factor * node[3];
      factor *= node[1] / (n + 1);
    }
  }
}
