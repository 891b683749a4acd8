package org.ringarray.engine.farfield;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.util.MathArrays;
import org.ringarray.engine.aperture.SampledPattern;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;
import org.ringarray.engine.math.Vectors;

/**
 * Fits the difference d of a {@link org.ringarray.engine.aperture.PolarField} to cuts, angle by
 * angle, and tells whether it explains their cross-polar field.
 */
final class PlaneDifference {
  /** Of the peak cross-polar field, and of the co-polar one: what the fit may leave unexplained. */
  private static final double OF_CROSS_POLAR = 0.3;

  private static final double OF_CO_POLAR = 1e-3;

  /** The weaker over the stronger axis of an ellipse that still counts as a line. */
  private static final double LINEAR = 0.1;

  /** Of the weighted mean of cos 2φ. Cuts that favour one principal plane bias the mean field. */
  private static final double BALANCED = 0.1;

  /** Files differ in the sense of their second component, so both are fitted. */
  private final List<Fit> fits;

  private final double[] co;
  private final double[] cross;
  private final double turns;
  private boolean usable;

  private static final class Fit {
    final int sense;
    final double[] re;
    final double[] im;
    double power;
    double peak;
    double unexplained;

    Fit(int sense, int angles) {
      this.sense = sense;
      re = new double[angles];
      im = new double[angles];
    }
  }

  /** For the unit vector of the co-polar field. */
  PlaneDifference(double[] p, int angles) {
    fits = List.of(new Fit(1, angles), new Fit(-1, angles));
    co = p.clone();
    cross = new double[] {-p[2], -p[3], p[0], p[1]};
    turns =
        StrictMath.atan2(
                2 * (p[0] * p[2] + p[1] * p[3]),
                p[0] * p[0] + p[1] * p[1] - p[2] * p[2] - p[3] * p[3])
            / (4 * Math.PI);
    usable = Math.abs(p[0] * p[3] - p[1] * p[2]) < LINEAR;
  }

  /** Takes the fields of all cuts at one angle from the axis. */
  void add(int angle, double[] phiDeg, double[] weights, double[][] fields) {
    if (!usable) {
      return;
    }
    double[] cos = Arrays.stream(phiDeg).map(phi -> Turns.cos(phi / 180 - 2 * turns)).toArray();
    double[] sin = Arrays.stream(phiDeg).map(phi -> Turns.sin(phi / 180 - 2 * turns)).toArray();
    double bias = Vectors.dot(weights, cos);
    usable = Math.abs(bias) < BALANCED;
    for (Fit fit : fits) {
      double[] d = new double[2];
      for (int c = 0; c < fields.length; c++) {
        Vectors.add(d, weights[c] * (cos[c] - bias), FieldVectors.along(co, fields[c]));
        Vectors.add(d, weights[c] * fit.sense * sin[c], FieldVectors.along(cross, fields[c]));
      }
      for (int c = 0; c < fields.length; c++) {
        double[] rest = FieldVectors.along(cross, fields[c]);
        Vectors.add(rest, -fit.sense * sin[c], d);
        fit.unexplained = Math.max(fit.unexplained, Phasors.power(rest));
      }
      fit.re[angle] = d[0];
      fit.im[angle] = d[1];
      fit.power += Phasors.power(d);
      fit.peak = Math.max(fit.peak, Phasors.power(d));
    }
  }

  /** The mean with the difference times a factor, or as it is where that would mislead. */
  SampledPattern addTo(SampledPattern mean, int angles, double scale, double peakPower) {
    Fit best = Collections.max(fits, Comparator.comparingDouble(fit -> fit.power));
    boolean explains =
        Math.sqrt(best.unexplained)
            <= OF_CROSS_POLAR * Math.sqrt(best.peak) + OF_CO_POLAR * Math.sqrt(peakPower);
    return usable && explains && angles > 2
        ? mean.withDifference(
            MathArrays.scale(scale, Arrays.copyOf(best.re, angles)),
            MathArrays.scale(scale, Arrays.copyOf(best.im, angles)))
        : mean;
  }
}
