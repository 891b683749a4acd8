package org.ringarray.engine.math;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * A costly complex function that turns by at most a radian for each unit of its argument. Chebyshev
 * series hold it to rounding, each made when it is first needed. Safe to share between threads.
 */
public final class ChebyshevTable {
  /** The span for a table that is read far more often than it is sampled. */
  public static final double SHORT = 2;

  private final Function<double[], double[][]> sampler;
  private final double start;
  private final double span;
  private final int terms;
  private final AtomicReferenceArray<double[][]> series;

  /**
   * Tabulates a function that gives {re, im}.
   *
   * @param span of one series; a longer one needs fewer samples in all, but more terms for a value
   */
  public ChebyshevTable(DoubleFunction<double[]> function, double start, double end, double span) {
    this(
        start,
        end,
        span,
        arguments -> Arrays.stream(arguments).mapToObj(function).toArray(double[][]::new));
  }

  /** The same for a function that takes all arguments of a series at once, in falling order. */
  public static ChebyshevTable ofBatches(
      Function<double[], double[][]> sampler, double start, double end, double span) {
    return new ChebyshevTable(start, end, span, sampler);
  }

  private ChebyshevTable(
      double start, double end, double span, Function<double[], double[][]> sampler) {
    this.sampler = sampler;
    this.start = start;
    this.span = span;
    terms = (int) (span / 2 + 11 * StrictMath.cbrt(span / 2));
    series = new AtomicReferenceArray<>((int) ((end - start) / span) + 2);
  }

  public double re(double argument) {
    return value(argument, 0);
  }

  public double im(double argument) {
    return value(argument, 1);
  }

  private double value(double argument, int part) {
    double position = (argument - start) / span;
    int index = Math.min(series.length() - 1, (int) position);
    if (series.get(index) == null) {
      series.set(index, coefficients(index));
    }
    double[] coefficients = series.get(index)[part];
    double x = 2 * (position - index) - 1;
    double next = 0;
    double afterNext = 0;
    for (int n = terms - 1; n > 0; n--) {
      double clenshaw = coefficients[n] + 2 * x * next - afterNext;
      afterNext = next;
      next = clenshaw;
    }
    return coefficients[0] / 2 + x * next - afterNext;
  }

  private double[][] coefficients(int index) {
    double[] arguments = new double[terms];
    Arrays.setAll(arguments, node -> start + span * (index + (1 + Turns.cos(turns(node))) / 2));
    double[][] values = sampler.apply(arguments);
    double[][] coefficients = new double[2][terms];
    for (int node = 0; node < terms; node++) {
      double turns = turns(node);
      double[] value = values[node];
      for (int n = 0; n < terms; n++) {
        double weight = 2 * Turns.cos(n * turns) / terms;
        coefficients[0][n] += weight * value[0];
        coefficients[1][n] += weight * value[1];
      }
    }
    return coefficients;
  }

  private double turns(int node) {
    return (node + 0.5) / (2 * terms);
  }
}
