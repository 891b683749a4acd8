package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.Objects;

/**
 * A simulated or measured pattern: the azimuth-mean co-polar field, scaled so that |F|² is the
 * gain. It is zero beyond its last angle. The power that it does not account for counts as loss.
 * The samples are kept as given; the far field is smoothed where they hold noise.
 */
public final class SampledPattern {
  private final double[] thetaDeg;
  private final double[] re;
  private final double[] im;
  private final int hash;

  /** Made when it is first needed, and kept, because the editor asks for it on each key. */
  private PatternSpline spline;

  /** Takes the field at two or more rising angles from 0 on, evenly spaced or not. */
  public SampledPattern(double[] thetaDeg, double[] re, double[] im) {
    if (thetaDeg.length < 2 || re.length != thetaDeg.length || im.length != thetaDeg.length) {
      throw new IllegalArgumentException("A pattern needs a field at each of two or more angles");
    }
    this.thetaDeg = thetaDeg.clone();
    this.re = re.clone();
    this.im = im.clone();
    hash = Objects.hash(Arrays.hashCode(thetaDeg), Arrays.hashCode(re), Arrays.hashCode(im));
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
        && Arrays.equals(im, that.im);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
