package org.ringarray.engine.aperture;

/**
 * An aperture's field on one circle θ = constant. With e and h in the E- and the H-plane, the mean
 * is m = (e + h) / 2 and the difference d = (e − h) / 2. By Ludwig's third definition the co-polar
 * field is m + d cos 2φ, and the cross-polar one d sin 2φ.
 */
public record PolarField(double meanRe, double meanIm, double differenceRe, double differenceIm) {
  /** The cos 2φ of a direction; 0 on the axis, where there is no difference. */
  public static double cos2Phi(double u, double v) {
    return (u * u - v * v) / (u * u + v * v + Double.MIN_NORMAL);
  }

  public double re(double cos2Phi) {
    return meanRe + differenceRe * cos2Phi;
  }

  public double im(double cos2Phi) {
    return meanIm + differenceIm * cos2Phi;
  }

  /** Co-polar. */
  public double gain(double cos2Phi) {
    return re(cos2Phi) * re(cos2Phi) + im(cos2Phi) * im(cos2Phi);
  }

  /** The co-polar gain that no azimuth exceeds. */
  public double highestGain() {
    return Math.max(gain(1), gain(-1));
  }

  /** At φ = 45°, where it is highest. */
  public double crossPolarGain() {
    return differenceRe * differenceRe + differenceIm * differenceIm;
  }
}
