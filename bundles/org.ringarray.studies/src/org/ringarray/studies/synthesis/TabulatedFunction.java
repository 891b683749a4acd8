package org.ringarray.studies.synthesis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A function that varies no faster than a Bessel function, tabulated from 0 and interpolated by
 * cubics to better than 1e-5. Past its end it keeps its last value.
 */
final class TabulatedFunction {
  static final int PER_UNIT = 8;

  /** Sample i lies at (i − 1) / PER_UNIT. */
  private final double[] samples;

  private final double last;

  TabulatedFunction(double[] samples) {
    this.samples = samples;
    last = samples.length - 4;
  }

  /** Tabulates a function that is even. */
  static TabulatedFunction of(DoubleUnaryOperator function, double end) {
    double[] samples = new double[sizeFor(end)];
    Arrays.setAll(samples, i -> function.applyAsDouble(Math.abs(i - 1.0) / PER_UNIT));
    return new TabulatedFunction(samples);
  }

  static int sizeFor(double end) {
    return (int) Math.ceil(end * PER_UNIT) + 4;
  }

  double at(double argument) {
    double position = argument * PER_UNIT < last ? argument * PER_UNIT : last;
    int i = (int) position;
    double t = position - i;
    double outer = (t + 1) * samples[i + 3] - (t - 2) * samples[i];
    double inner = (t - 1) * samples[i + 1] - t * samples[i + 2];
    return t * (t - 1) * outer * (1.0 / 6) + (t + 1) * (t - 2) * inner * 0.5;
  }

  /** The largest magnitude from each argument on. */
  TabulatedFunction envelope() {
    double[] highest = new double[samples.length];
    double running = 0;
    for (int i = samples.length - 1; i >= 0; i--) {
      running = Math.max(running, Math.abs(samples[i]));
      highest[i] = running;
    }
    return new TabulatedFunction(highest);
  }
}
