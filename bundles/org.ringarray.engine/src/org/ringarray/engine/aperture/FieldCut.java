package org.ringarray.engine.aperture;

import java.util.function.DoubleUnaryOperator;
import org.ringarray.engine.math.CubicTable;

/** A complex far field in one plane against sin θ, to any scale. */
public record FieldCut(DoubleUnaryOperator re, DoubleUnaryOperator im) {
  private static final DoubleUnaryOperator ZERO = sinTheta -> 0;

  public static FieldCut real(DoubleUnaryOperator field) {
    return new FieldCut(field, ZERO);
  }

  boolean isReal() {
    return im == ZERO;
  }

  double power(double sinTheta) {
    double x = re.applyAsDouble(sinTheta);
    double y = im.applyAsDouble(sinTheta);
    return x * x + y * y;
  }

  /** Half the sum with another cut, or for the sign −1 half the difference. */
  FieldCut halfSum(int sign, FieldCut other) {
    return new FieldCut(
        s -> (re.applyAsDouble(s) + sign * other.re.applyAsDouble(s)) / 2,
        s -> (im.applyAsDouble(s) + sign * other.im.applyAsDouble(s)) / 2);
  }

  /** From a table over tan(θ / 2). */
  public static FieldCut overHalfTangent(CubicTable table) {
    return new FieldCut(s -> table.re(halfTangent(s)), s -> table.im(halfTangent(s)));
  }

  public static double halfTangent(double sinTheta) {
    return sinTheta >= 1 ? 1 : sinTheta / (1 + Math.sqrt(1 - sinTheta * sinTheta));
  }
}
