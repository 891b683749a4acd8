package org.ringarray.engine.aperture;

import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.ringarray.engine.math.HemisphereRule;
import org.ringarray.engine.math.Turns;

/** Interpolates a sampled pattern, with its phase referred to the axis. */
final class PatternSpline {
  private static final double MAX_EXTENT = 1000;

  private final PolynomialSplineFunction re;
  private final PolynomialSplineFunction im;
  private final double lastTheta;
  private final double lastSinTheta;
  private final double extent;

  PatternSpline(SampledPattern pattern) {
    double[] degrees = pattern.thetaDeg();
    int count = degrees.length;
    // Mirroring the samples makes the spline level on the axis, as the field is.
    int mirrored = degrees[0] == 0 ? count - 1 : count;
    double[] theta = new double[mirrored + count];
    double[] real = new double[theta.length];
    double[] imaginary = new double[theta.length];
    double phase = StrictMath.atan2(pattern.im()[0], pattern.re()[0]) / (2 * Math.PI);
    for (int i = 0; i < theta.length; i++) {
      int source = i < mirrored ? count - 1 - i : i - mirrored;
      theta[i] = Math.toRadians(i < mirrored ? -degrees[source] : degrees[source]);
      real[i] = pattern.re()[source] * Turns.cos(phase) + pattern.im()[source] * Turns.sin(phase);
      imaginary[i] =
          pattern.im()[source] * Turns.cos(phase) - pattern.re()[source] * Turns.sin(phase);
    }
    re = new SplineInterpolator().interpolate(theta, real);
    im = new SplineInterpolator().interpolate(theta, imaginary);
    lastTheta = Math.min(Math.PI / 2, theta[theta.length - 1]);
    lastSinTheta = StrictMath.sin(lastTheta);
    double[] steps =
        IntStream.range(1, theta.length)
            .mapToDouble(i -> theta[i] - theta[i - 1])
            .sorted()
            .toArray();
    extent = Math.min(MAX_EXTENT, 1 / (8 * steps[steps.length / 10]));
  }

  double re(double sinTheta) {
    return value(re, sinTheta);
  }

  double im(double sinTheta) {
    return value(im, sinTheta);
  }

  double lastSinTheta() {
    return lastSinTheta;
  }

  /** The radius of an aperture with detail as fine as the samples can show. */
  double extent() {
    return extent;
  }

  /** ∬ |F|² dΩ over the forward hemisphere. */
  double power() {
    return new HemisphereRule(4 * extent).integrate(s -> re(s) * re(s) + im(s) * im(s));
  }

  private double value(PolynomialSplineFunction part, double sinTheta) {
    double visible = Math.min(1, sinTheta);
    return visible > lastSinTheta ? 0 : part.value(Math.min(lastTheta, StrictMath.asin(visible)));
  }
}
