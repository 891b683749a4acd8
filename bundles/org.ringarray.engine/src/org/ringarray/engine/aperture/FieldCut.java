package org.ringarray.engine.aperture;

import java.util.function.DoubleUnaryOperator;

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

  FieldCut meanWith(FieldCut other) {
    return new FieldCut(
        s -> (re.applyAsDouble(s) + other.re.applyAsDouble(s)) / 2,
        s -> (im.applyAsDouble(s) + other.im.applyAsDouble(s)) / 2);
  }
}
