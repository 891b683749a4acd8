package org.ringarray.engine.math;

/** Conversions between power ratios and decibels. */
public final class Decibels {
  /** The level given for an exact null, so that tables and charts hold finite numbers. */
  public static final double FLOOR = -300;

  /** A level this far below a pattern's peak is rounding noise, and so an exact null. */
  public static final double NULL_DEPTH = 200;

  private Decibels() {}

  public static double ofPower(double ratio) {
    return Math.max(FLOOR, 10 * StrictMath.log10(ratio));
  }

  public static double ofField(double ratio) {
    return ofPower(ratio * ratio);
  }

  public static double toPower(double decibels) {
    return StrictMath.pow(10, decibels / 10);
  }

  public static double toField(double decibels) {
    return StrictMath.pow(10, decibels / 20);
  }
}
