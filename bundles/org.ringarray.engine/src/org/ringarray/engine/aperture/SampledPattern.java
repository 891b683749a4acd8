package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.ringarray.engine.math.Phasors;

/**
 * A simulated or measured pattern: the azimuth-mean co-polar field, scaled so that |F|² is the
 * gain. It is zero beyond its last angle. The power that it does not account for counts as loss.
 * The samples are kept as given; the far field is smoothed where they hold noise.
 */
public final class SampledPattern {
  private final double[] thetaDeg;
  private final double[] re;
  private final double[] im;

  /** Of a {@link PolarField}, at the first angles; empty if the polarisation is not known. */
  private final double[] differenceRe;

  private final double[] differenceIm;
  private final int hash;

  /** Made when it is first needed, and kept, because the editor asks for it on each key. */
  private PatternSpline spline;

  /** Takes the field at two or more rising angles from 0 on, evenly spaced or not. */
  public SampledPattern(double[] thetaDeg, double[] re, double[] im) {
    this(thetaDeg, re, im, new double[0], new double[0]);
  }

  private SampledPattern(
      double[] thetaDeg, double[] re, double[] im, double[] differenceRe, double[] differenceIm) {
    if (thetaDeg.length < 2 || re.length != thetaDeg.length || im.length != thetaDeg.length) {
      throw new IllegalArgumentException("A pattern needs a field at each of two or more angles");
    }
    this.thetaDeg = thetaDeg.clone();
    this.re = re.clone();
    this.im = im.clone();
    this.differenceRe = differenceRe.clone();
    this.differenceIm = differenceIm.clone();
    hash = Objects.hash(Arrays.hashCode(thetaDeg), Arrays.hashCode(re), Arrays.hashCode(im));
  }

  /** With half the difference of the E- and the H-plane at its first three or more angles. */
  public SampledPattern withDifference(double[] real, double[] imaginary) {
    return new SampledPattern(thetaDeg, re, im, real, imaginary);
  }

  boolean isPolarised() {
    return differenceRe.length > 0;
  }

  /**
   * Against sin θ over a ratio, and with the mean's phase on the axis taken out. It is not
   * smoothed.
   */
  FieldCut difference(double ratio) {
    double[] angles = Arrays.copyOf(thetaDeg, differenceRe.length);
    double turns = -StrictMath.atan2(im[0], re[0]) / (2 * Math.PI);
    IntFunction<DoubleUnaryOperator> part =
        index -> {
          double[] values = new double[angles.length];
          Arrays.setAll(
              values, i -> Phasors.turned(differenceRe[i], differenceIm[i], turns)[index]);
          var curve = new SplineInterpolator().interpolate(angles, values);
          return sinTheta -> {
            double angle =
                Math.max(angles[0], Math.toDegrees(StrictMath.asin(ratio * Math.min(1, sinTheta))));
            return angle <= angles[angles.length - 1] ? curve.value(angle) : 0;
          };
        };
    return new FieldCut(part.apply(0), part.apply(1));
  }

  public Ripple ripple() {
    return spline().ripple();
  }

  synchronized PatternSpline spline() {
    if (spline == null) {
      spline = new PatternSpline(SmoothedSamples.of(thetaDeg, re, im));
    }
    return spline;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SampledPattern that
        && Arrays.equals(thetaDeg, that.thetaDeg)
        && Arrays.equals(re, that.re)
        && Arrays.equals(im, that.im)
        && Arrays.equals(differenceRe, that.differenceRe)
        && Arrays.equals(differenceIm, that.differenceIm);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
