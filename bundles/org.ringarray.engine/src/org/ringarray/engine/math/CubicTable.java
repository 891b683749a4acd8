package org.ringarray.engine.math;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A function from 0 on, sampled when first needed and interpolated by cubics. Past its end it keeps
 * its last value. Beside {@link ChebyshevTable} it is less exact, but quicker to read, and a kink
 * disturbs it only nearby. Threads may share it: at worst they take a sample twice.
 */
public final class CubicTable {
  private final DoubleFunction<double[]> function;
  private final double perUnit;
  private final double last;

  /** Sample i lies at (i − 1) / perUnit, and is NaN until it is taken. */
  private final double[] re;

  private final double[] im;

  /** For a function that gives {re, im}. It is also asked for one step below 0. */
  public CubicTable(DoubleFunction<double[]> function, double perUnit, double end) {
    this.function = function;
    this.perUnit = perUnit;
    last = Math.ceil(end * perUnit);
    re = new double[(int) last + 4];
    Arrays.fill(re, Double.NaN);
    im = re.clone();
  }

  public static CubicTable ofEven(DoubleFunction<double[]> function, double perUnit, double end) {
    return new CubicTable(argument -> function.apply(Math.abs(argument)), perUnit, end);
  }

  public double re(double argument) {
    return value(re, argument);
  }

  public double im(double argument) {
    return value(im, argument);
  }

  public double[] at(double argument) {
    return new double[] {re(argument), im(argument)};
  }

  /** The largest magnitude from each argument on. */
  public CubicTable envelope() {
    double[] highest = new double[re.length + 1];
    for (int i = re.length - 1; i >= 0; i--) {
      sample(i);
      highest[i] = Math.max(highest[i + 1], Math.sqrt(re[i] * re[i] + im[i] * im[i]));
    }
    return new CubicTable(
        argument -> new double[] {highest[(int) Math.round(argument * perUnit) + 1], 0},
        perUnit,
        last / perUnit);
  }

  private double value(double[] samples, double argument) {
    double position = argument * perUnit < last ? argument * perUnit : last;
    int i = (int) position;
    double value = cubic(samples, i, position - i);
    if (Double.isNaN(value)) {
      IntStream.range(i, i + 4).forEach(this::sample);
      return cubic(samples, i, position - i);
    }
    return value;
  }

  private static double cubic(double[] samples, int i, double t) {
    double outer = (t + 1) * samples[i + 3] - (t - 2) * samples[i];
    double inner = (t - 1) * samples[i + 1] - t * samples[i + 2];
    return t * (t - 1) * outer * (1.0 / 6) + (t + 1) * (t - 2) * inner * 0.5;
  }

  private void sample(int i) {
    if (Double.isNaN(re[i] + im[i])) {
      double[] value = function.apply((i - 1) / perUnit);
      re[i] = value[0];
      im[i] = value[1];
    }
  }
}
