package org.ringarray.engine.aperture;

import java.util.Arrays;
import org.hipparchus.util.MathArrays;
import org.ringarray.engine.math.Vectors;

/**
 * Smooths samples by cubics in θ², fitted in overlapping windows of every size. A window counts
 * only if its cubic explains the samples to within their errors, so cusps, nulls and any detail
 * that stands out of the noise stay as they are.
 */
final class LocalFits {
  private static final int TERMS = 4;

  /** A cubic fits if two more terms lower χ² by at most this, which noise exceeds once in 150. */
  private static final double MOST_UNEXPLAINED = 10;

  private static final int TESTED_TERMS = TERMS + 2;

  private final double[] theta;
  private final double[] values;
  private final double[] errors;
  private final int run;
  private final double[] weights;
  private final double[] changes;
  private final double[] variances;

  /**
   * Fits the values.
   *
   * @param run over how many samples an error lasts
   * @param widest the widest window, in θ
   */
  LocalFits(double[] theta, double[] values, double[] errors, int run, double widest) {
    this.theta = theta;
    this.values = values;
    this.errors = errors;
    this.run = run;
    int count = theta.length;
    weights = new double[count];
    Arrays.fill(weights, 1);
    variances = weights.clone();
    changes = new double[count];
    for (int half = 4; half < 2 * count; half *= 2) {
      for (int centre = 0; centre < count + half / 2; centre += half / 2) {
        int from = Math.max(0, centre - half);
        int to = Math.min(count, centre + half + 1);
        if (to - from > TESTED_TERMS && theta[to - 1] - theta[from] <= widest) {
          fit(from, to, centre, half + 1);
        }
      }
    }
  }

  double[] values() {
    double[] smooth = new double[values.length];
    Arrays.setAll(smooth, i -> values[i] + errors[i] * changes[i] / weights[i]);
    return smooth;
  }

  /** The rms errors that remain. */
  double[] errors() {
    double[] left = new double[values.length];
    Arrays.setAll(left, i -> errors[i] * Math.sqrt(Math.min(1, run * variances[i] / weights[i])));
    return left;
  }

  /** Takes orthonormal polynomials out of the samples one by one, in units of their errors. */
  private void fit(int from, int to, int centre, double reach) {
    int count = to - from;
    double[] x = new double[count];
    double[] residual = new double[count];
    double[] term = new double[count];
    double start = theta[from] * theta[from];
    for (int i = 0; i < count; i++) {
      x[i] = theta[from + i] * theta[from + i] - start;
      residual[i] = values[from + i] / errors[from + i];
      term[i] = 1 / errors[from + i];
    }
    double[] previous = new double[count];
    double[] leverage = new double[count];
    double unexplained = 0;
    for (int degree = 0; degree < TESTED_TERMS; degree++) {
      double norm = Math.sqrt(Vectors.dot(term, term));
      MathArrays.scaleInPlace(1 / norm, term);
      double share = Vectors.dot(term, residual);
      unexplained += degree < TERMS ? 0 : share * share;
      double mean = 0;
      for (int i = 0; i < count; i++) {
        mean += x[i] * term[i] * term[i];
        if (degree < TERMS) {
          residual[i] -= share * term[i];
          leverage[i] += term[i] * term[i];
        }
      }
      for (int i = 0; i < count; i++) {
        double next = (x[i] - mean) * term[i] - norm * previous[i];
        previous[i] = term[i];
        term[i] = next;
      }
    }
    if (unexplained <= MOST_UNEXPLAINED * run
        && Vectors.dot(residual, residual) <= 2 * count + MOST_UNEXPLAINED) {
      for (int i = 0; i < count; i++) {
        double offset = (from + i - centre) / reach;
        // The most precise fit weighs most. Weights fade at a window's ends, to leave no step.
        double sureness = (1 - offset * offset) / Math.max(leverage[i], 1.0 / count);
        weights[from + i] += sureness * sureness;
        changes[from + i] -= sureness * sureness * residual[i];
        variances[from + i] += sureness * sureness * leverage[i];
      }
    }
  }
}
