package org.ringarray.engine.math;

/** A smooth end for an oscillating integral, which a sharp one would make ring. */
public final class Fade {
  private Fade() {}

  /** From 1 to 0: close to the Gaussian's tail beyond so many standard deviations, and cheaper. */
  public static double at(double deviations) {
    return deviations < -5
        ? 1
        : 1 / (1 + StrictMath.exp(deviations * (1.5976 + 0.070566 * deviations * deviations)));
  }
}
