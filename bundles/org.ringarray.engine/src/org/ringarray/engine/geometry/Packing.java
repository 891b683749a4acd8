package org.ringarray.engine.geometry;

/** How circles fit a ring. Lengths are in any one unit. */
public final class Packing {
  /** The relative slack that keeps touching legal in spite of rounding. */
  public static final double SLACK = 1e-9;

  private Packing() {}

  /** Whether a length needed is no more than the length available. */
  public static boolean fits(double needed, double available) {
    return needed <= available * (1 + SLACK);
  }

  /** The distance between the centres of neighbours in a ring of two or more. */
  public static double spacing(int count, double ringRadius) {
    return 2 * ringRadius * StrictMath.sin(Math.PI / count);
  }

  /** ⌊π / asin((r + g/2) / Rc)⌋, and at least 1. */
  public static int mostThatFit(double ringRadius, double elementRadius, double clearance) {
    double sine = (elementRadius + clearance / 2) / (ringRadius * (1 + SLACK));
    return sine > 1 ? 1 : (int) (Math.PI / StrictMath.asin(sine));
  }

  /** The radius of the circle of centres for elements packed against a disc. */
  public static double packedRadius(double innerRadius, double elementRadius, double clearance) {
    return innerRadius + clearance + elementRadius;
  }

  /** The largest of {@code count} ≥ 2 elements that lie within an outer radius. */
  public static double largestWithin(int count, double outerRadius, double clearance) {
    double sine = StrictMath.sin(Math.PI / count);
    return (outerRadius * sine - clearance / 2) / (1 + sine);
  }
}
