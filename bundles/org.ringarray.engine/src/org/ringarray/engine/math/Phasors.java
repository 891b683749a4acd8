package org.ringarray.engine.math;

/** Arithmetic on complex numbers held as {re, im}. */
public final class Phasors {
  private Phasors() {}

  /** (re + j im) × exp(j 2π turns). */
  public static double[] turned(double re, double im, double turns) {
    double cos = Turns.cos(turns);
    double sin = Turns.sin(turns);
    return new double[] {re * cos - im * sin, re * sin + im * cos};
  }

  /** Adds value × weight × exp(j 2π turns) to the sum. */
  public static void addTurned(double[] sum, double[] value, double weight, double turns) {
    addProduct(sum, value[0], value[1], weight * Turns.cos(turns), weight * Turns.sin(turns));
  }

  public static void addProduct(
      double[] sum, double re, double im, double otherRe, double otherIm) {
    sum[0] += re * otherRe - im * otherIm;
    sum[1] += re * otherIm + im * otherRe;
  }

  public static double power(double[] value) {
    return value[0] * value[0] + value[1] * value[1];
  }
}
