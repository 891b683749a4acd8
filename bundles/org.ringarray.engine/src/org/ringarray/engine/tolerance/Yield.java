package org.ringarray.engine.tolerance;

/** How many trials pass. */
public record Yield(int passed, int trials) {
  /** The standard deviations that hold 95 %. */
  private static final double Z = 1.959964;

  /** From 0 to 1. */
  public double share() {
    return (double) passed / trials;
  }

  /** The lower end of Wilson's 95 % interval for the share of endless trials. */
  public double low() {
    return passed == 0 ? 0 : end(-1);
  }

  public double high() {
    return passed == trials ? 1 : end(1);
  }

  private double end(int sign) {
    return (passed + Z * Z / 2 + sign * Z * Math.sqrt(passed * (1 - share()) + Z * Z / 4))
        / (trials + Z * Z);
  }
}
