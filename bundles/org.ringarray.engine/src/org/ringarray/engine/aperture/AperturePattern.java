package org.ringarray.engine.aperture;

import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;

/**
 * The far field of one aperture, scaled so that |F|² is its gain and real on the axis. It is the
 * co-polar field's mean over azimuth: where the E- and the H-plane differ, the power of that
 * difference counts as loss.
 */
public final class AperturePattern {
  private static final Memo<Aperture, AperturePattern> KNOWN = new Memo<>(32, AperturePattern::new);

  private final Radiation radiation;
  private final FieldCut mean;
  private final double efficiency;
  private final double scale;

  private AperturePattern(Aperture aperture, Monitor monitor) {
    radiation = aperture.radiate(monitor);
    double share = aperture.losses().share() * radiation.share();
    // Equation 6.
    scale = Math.sqrt(4 * Math.PI * share / radiation.power());
    boolean round = radiation.ePlane() == radiation.hPlane();
    mean = round ? radiation.ePlane() : radiation.ePlane().meanWith(radiation.hPlane());
    efficiency =
        round
            ? share
            : share * Radiation.integral(mean::power, extent(), monitor) / radiation.power();
  }

  /** The one way from a description to its pattern. The last few are remembered. */
  public static AperturePattern of(Aperture aperture, Monitor monitor) {
    return KNOWN.get(aperture, monitor);
  }

  public static AperturePattern of(Aperture aperture) {
    return of(aperture, Monitor.NONE);
  }

  /** The radius within which the field's sources lie, in wavelengths. */
  public double radius() {
    return radiation.sourceRadius();
  }

  public double re(double sinTheta) {
    return scale * mean.re().applyAsDouble(sinTheta);
  }

  public double im(double sinTheta) {
    return scale * mean.im().applyAsDouble(sinTheta);
  }

  /** Whether {@link #im} is always zero. */
  public boolean isReal() {
    return mean.isReal();
  }

  /** Gain as a power ratio. */
  public double gain(double sinTheta) {
    return square(re(sinTheta)) + square(im(sinTheta));
  }

  /** Gain over directivity: the share of the power fed that this pattern radiates. */
  public double efficiency() {
    return efficiency;
  }

  /** The radius, in wavelengths, that sets the pattern's finest detail. */
  public double extent() {
    return radiation.extent();
  }

  private static double square(double value) {
    return value * value;
  }
}
