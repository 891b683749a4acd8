package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.Objects;

/**
 * A simulated or measured pattern: the azimuth-mean co-polar field, scaled so that |F|² is the
 * gain. It is zero beyond its last angle. The power that it does not account for counts as loss.
 *
 * @param thetaDeg at least two rising angles from 0 on, evenly spaced or not
 */
public record SampledPattern(double[] thetaDeg, double[] re, double[] im) implements Illumination {
  public SampledPattern {
    if (thetaDeg.length < 2 || re.length != thetaDeg.length || im.length != thetaDeg.length) {
      throw new IllegalArgumentException("A pattern needs a field at each of two or more angles");
    }
    thetaDeg = thetaDeg.clone();
    re = re.clone();
    im = im.clone();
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
    return Objects.hash(Arrays.hashCode(thetaDeg), Arrays.hashCode(re), Arrays.hashCode(im));
  }

  /** The pattern of the same aperture at {@code ratio} times the frequency. */
  SampledPattern scaled(double ratio) {
    var source = new PatternSpline(this);
    double reach = Math.min(1, source.lastSinTheta() / ratio);
    int count = (int) Math.min(20_000, Math.ceil(2 * thetaDeg.length * Math.max(1, ratio)));
    double[] angles = new double[count];
    double[] scaledRe = new double[count];
    double[] scaledIm = new double[count];
    for (int i = 0; i < count; i++) {
      double theta = StrictMath.asin(reach) * i / (count - 1);
      double sinTheta = Math.min(source.lastSinTheta(), ratio * StrictMath.sin(theta));
      angles[i] = Math.toDegrees(theta);
      scaledRe[i] = source.re(sinTheta);
      scaledIm[i] = source.im(sinTheta);
    }
    // The share of the power that is radiated stays the same.
    double norm =
        Math.sqrt(
            source.power()
                / new PatternSpline(new SampledPattern(angles, scaledRe, scaledIm)).power());
    Arrays.setAll(scaledRe, i -> norm * scaledRe[i]);
    Arrays.setAll(scaledIm, i -> norm * scaledIm[i]);
    return new SampledPattern(angles, scaledRe, scaledIm);
  }
}
