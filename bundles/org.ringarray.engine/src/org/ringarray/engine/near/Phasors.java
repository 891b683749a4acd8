package org.ringarray.engine.near;

import org.ringarray.engine.math.Turns;

/** Arithmetic on complex numbers held as {re, im}. */
final class Phasors {
  private Phasors() {}

  /** Adds value × weight × exp(j 2π turns) to the sum. */
  static void addTurned(double[] sum, double[] value, double weight, double turns) {
    addProduct(sum, value, weight * Turns.cos(turns), weight * Turns.sin(turns));
  }

  static void addProduct(double[] sum, double[] value, double re, double im) {
    sum[0] += value[0] * re - value[1] * im;
    sum[1] += value[0] * im + value[1] * re;
  }

  static double power(double[] value) {
    return value[0] * value[0] + value[1] * value[1];
  }
}
