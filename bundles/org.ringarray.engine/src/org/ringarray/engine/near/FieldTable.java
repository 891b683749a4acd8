package org.ringarray.engine.near;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleFunction;

/** A complex function of sin θ that is even, sampled on demand and interpolated by cubics. */
final class FieldTable {
  /** In a period of the finest detail; the cubics are then good to 0.005 dB. */
  private static final int SAMPLES_PER_PERIOD = 16;

  private final DoubleFunction<double[]> function;
  private final double step;
  private final AtomicReferenceArray<double[]> samples;

  /** For the field of an aperture with this radius in wavelengths, up to {@code end}. */
  FieldTable(DoubleFunction<double[]> function, double radius, double end) {
    this.function = function;
    step = 1 / (SAMPLES_PER_PERIOD * Math.max(1, radius));
    samples = new AtomicReferenceArray<>((int) (end / step) + 3);
  }

  /** The value as {re, im}. */
  double[] at(double sinTheta) {
    int i = (int) (sinTheta / step);
    double t = sinTheta / step - i;
    double[] before = sample(Math.abs(i - 1));
    double[] low = sample(i);
    double[] high = sample(i + 1);
    double[] after = sample(i + 2);
    double[] value = new double[2];
    for (int part = 0; part < 2; part++) {
      double outer = (t + 1) * after[part] - (t - 2) * before[part];
      double inner = (t - 1) * low[part] - t * high[part];
      value[part] = t * (t - 1) * outer / 6 + (t + 1) * (t - 2) * inner / 2;
    }
    return value;
  }

  private double[] sample(int index) {
    if (samples.get(index) == null) {
      samples.set(index, function.apply(index * step));
    }
    return samples.get(index);
  }
}
