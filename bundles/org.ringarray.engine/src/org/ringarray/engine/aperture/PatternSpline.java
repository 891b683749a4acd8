package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Turns;

/**
 * Interpolates a pattern's samples by a spline of the complex field. From the peak to the top of
 * the first sidelobe, the magnitude is kept from swinging between them, as a spline does on a steep
 * skirt or at a cusp, because any swing there would be taken for a null.
 */
final class PatternSpline {
  private static final double MAX_EXTENT = 1000;

  /** A turn of the phase in one step, in radians, that shows the field to pass close to zero. */
  private static final double PASSES_ZERO = 0.5;

  /** Neighbours this close, relatively, are level. */
  private static final double LEVEL = 1e-5;

  private static final int PROBES = 16;

  private final double[] theta;
  private final PolynomialFunction[] re;
  private final PolynomialFunction[] im;

  /** For each piece, the magnitude that replaces the spline's, or null. */
  private final PolynomialFunction[] magnitude;

  private final double lastTheta;
  private final double lastSinTheta;
  private final double extent;
  private final double power;
  private final Ripple ripple;

  PatternSpline(SmoothedSamples samples) {
    int count = samples.theta().length;
    // Mirroring the samples makes the spline level on the axis, as the field is.
    int mirrored = samples.theta()[0] == 0 ? count - 1 : count;
    theta = new double[mirrored + count];
    double[] real = new double[theta.length];
    double[] imaginary = new double[theta.length];
    for (int i = 0; i < theta.length; i++) {
      int source = i < mirrored ? count - 1 - i : i - mirrored;
      theta[i] = i < mirrored ? -samples.theta()[source] : samples.theta()[source];
      real[i] = samples.magnitude()[source] * StrictMath.cos(samples.phase()[source]);
      imaginary[i] = samples.magnitude()[source] * StrictMath.sin(samples.phase()[source]);
    }
    re = new SplineInterpolator().interpolate(theta, real).getPolynomials();
    im = new SplineInterpolator().interpolate(theta, imaginary).getPolynomials();
    magnitude = new PolynomialFunction[re.length];
    BeamShape shape = samples.shape();
    for (int i = shape.peak(); i < shape.firstLobe(); i++) {
      if (samples.magnitude()[i] > samples.cleanAbove()
          && i <= shape.firstNull()
          && turnsBetween(samples, i, mirrored + i)) {
        break;
      }
      magnitude[mirrored + i] = steadyMagnitude(samples, i, mirrored + i);
    }
    if (mirrored == count && shape.peak() == 0) {
      double width = 2 * theta[mirrored];
      double slope = Math.min(0, slope(mirrored, 0, samples.phase()[0]));
      double edge = samples.magnitude()[0];
      magnitude[mirrored - 1] = new PolynomialFunction(edge, -slope, slope / width);
    }
    lastTheta = Math.min(Math.PI / 2, theta[theta.length - 1]);
    lastSinTheta = StrictMath.sin(lastTheta);
    double[] steps =
        IntStream.range(1, theta.length)
            .mapToDouble(i -> theta[i] - theta[i - 1])
            .sorted()
            .toArray();
    // Rounded, so that the steps of a search do not end a mere rounding error from the horizon.
    extent = Math.min(MAX_EXTENT, Math.ceil(1 / (8 * steps[steps.length / 10])));
    power = power(1);
    ripple = samples.ripple();
  }

  /**
   * Whether the spline finds a filled null after a sample, and is to be believed. Where it merely
   * rings, the samples fall ever faster in decibels, or are clipped to one level.
   */
  private boolean turnsBetween(SmoothedSamples samples, int i, int piece) {
    double[] given = samples.magnitude();
    if (i == 0 || given[i] > Noise.HALF_POWER * given[samples.shape().peak()]) {
      return false;
    }
    if (IntStream.range(i, Math.min(i + 3, given.length - 1))
        .anyMatch(j -> Math.abs(given[j + 1] - given[j]) <= LEVEL * given[j])) {
      return false;
    }
    boolean slackens = false;
    for (int j = i; j < Math.min(i + 2, given.length - 1); j++) {
      double fall = StrictMath.log(given[j] / given[j + 1]);
      double[] angle = samples.theta();
      double before = StrictMath.log(given[j - 1] / given[j]) / (angle[j] - angle[j - 1]);
      slackens |= fall / (angle[j + 1] - angle[j]) < before / 2;
    }
    boolean rises = false;
    double previous = given[i];
    for (int probe = 1; probe <= PROBES; probe++) {
      double offset = (theta[piece + 1] - theta[piece]) * probe / PROBES;
      double here = StrictMath.hypot(re[piece].value(offset), im[piece].value(offset));
      if (here < Math.min(given[i], given[i + 1]) / 2) {
        return slackens && Math.abs(samples.phase()[i + 1] - samples.phase()[i]) > PASSES_ZERO;
      }
      rises |= here > previous;
      previous = here;
    }
    return slackens && rises;
  }

  /** A cubic with the spline's slopes, limited as by Fritsch and Carlson unless it is to turn. */
  private PolynomialFunction steadyMagnitude(SmoothedSamples samples, int i, int piece) {
    double width = theta[piece + 1] - theta[piece];
    double secant = (samples.magnitude()[i + 1] - samples.magnitude()[i]) / width;
    double start = slope(piece, 0, samples.phase()[i]);
    double end = slope(piece, width, samples.phase()[i + 1]);
    BeamShape shape = samples.shape();
    boolean hasNull = shape.firstNull() < shape.firstLobe();
    boolean atNull = hasNull && (i == shape.firstNull() || i + 1 == shape.firstNull());
    boolean dips = atNull && start < 0 && end > 0;
    boolean atTop = i > 0 && i == shape.peak() || hasNull && i + 1 == shape.firstLobe();
    if (dips && Math.abs(samples.phase()[i + 1] - samples.phase()[i]) > PASSES_ZERO) {
      return null;
    }
    if (!dips && !(atTop && start > 0 && end < 0)) {
      start = limited(start, secant);
      // A level end would be mistaken for a lobe on the horizon.
      end = end * secant > 0 ? limited(end, secant) : secant;
    }
    return new PolynomialFunction(
        samples.magnitude()[i],
        start,
        (3 * secant - 2 * start - end) / width,
        (start + end - 2 * secant) / (width * width));
  }

  /** The slope of the spline's magnitude at a sample, which has this phase. */
  private double slope(int piece, double offset, double phase) {
    return re[piece].polynomialDerivative().value(offset) * StrictMath.cos(phase)
        + im[piece].polynomialDerivative().value(offset) * StrictMath.sin(phase);
  }

  private static double limited(double slope, double secant) {
    return slope * secant > 0 ? secant * Math.min(3, slope / secant) : 0;
  }

  double re(double sinTheta) {
    return value(re, im, sinTheta);
  }

  double im(double sinTheta) {
    return value(im, re, sinTheta);
  }

  /** The radius of an aperture with detail as fine as the samples can show. */
  double extent() {
    return extent;
  }

  Ripple ripple() {
    return ripple;
  }

  /** ∬ |F|² dΩ over the forward hemisphere. */
  double power() {
    return power;
  }

  /** The same for F(ratio · sin θ). */
  double power(double ratio) {
    // The rule ends with the samples, as it could not follow the step to zero beyond them.
    double end = StrictMath.asin(Math.min(1, lastSinTheta / ratio));
    int panels = 2 + (int) (16 * Math.PI * extent * ratio * end / GaussRule.PHASE_SPAN);
    DoubleUnaryOperator ofAngle =
        angle -> {
          double s = Turns.sin(angle / (2 * Math.PI));
          double real = re(ratio * s);
          double imaginary = im(ratio * s);
          return s * (real * real + imaginary * imaginary);
        };
    return 2 * Math.PI * new GaussRule(0, end, panels).integrate(ofAngle);
  }

  private double value(PolynomialFunction[] part, PolynomialFunction[] other, double sinTheta) {
    if (sinTheta > lastSinTheta) {
      return 0;
    }
    double angle = Math.min(lastTheta, StrictMath.asin(sinTheta));
    int found = Arrays.binarySearch(theta, angle);
    int piece = Math.min(part.length - 1, found < 0 ? -found - 2 : found);
    double offset = angle - theta[piece];
    double value = part[piece].value(offset);
    if (magnitude[piece] == null) {
      return value;
    }
    double across = other[piece].value(offset);
    double norm = Math.sqrt(value * value + across * across + Double.MIN_NORMAL);
    return value / norm * Math.max(0, magnitude[piece].value(offset));
  }
}
