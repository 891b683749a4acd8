package org.ringarray.engine.aperture;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.engine.math.ChebyshevTable;
import org.ringarray.engine.math.HemisphereRule;

/** The far field of one aperture, scaled so that |F|² is its gain and real on the axis. */
public final class AperturePattern {
  /** An imported pattern's aperture is taken to be this much wider than its directivity needs. */
  private static final double IMPORT_MARGIN = 1.5;

  private final DoubleUnaryOperator re;
  private final DoubleUnaryOperator im;
  private final double radius;
  private final double extent;
  private final double efficiency;
  private final double scale;

  AperturePattern(Aperture aperture) {
    double ruzePhase = 4 * Math.PI * aperture.surfaceRms();
    // The lower limit keeps a very rough surface's pattern from underflowing to zero.
    double share = Math.max(1e-30, aperture.efficiency() * StrictMath.exp(-ruzePhase * ruzePhase));
    double power;
    if (aperture.distribution().isPresent()) {
      Distribution field = aperture.distribution().get();
      double ka = 2 * Math.PI * aperture.radius();
      extent = aperture.radius();
      Blockage blockage =
          aperture.blockageRadius() > 0 && !(field instanceof Profile)
              ? new Blockage(field, aperture.blockageRadius() / aperture.radius())
              : null;
      share *= field.powerShare() * (blockage == null ? 1 : blockage.efficiency());
      DoubleFunction<double[]> transform = transform(aperture, field, blockage);
      power = new HemisphereRule(extent).integrate(s -> squared(transform.apply(ka * s)));
      boolean flared = aperture.flareLength() < Aperture.NO_FLARE;
      // Searches and trials ask very often, so a transform of many terms is tabulated.
      var table =
          flared || blockage != null || field instanceof Profile
              ? new ChebyshevTable(transform, 0, ka, ChebyshevTable.SHORT)
              : null;
      re = table == null ? s -> field.transform(ka * s) : s -> table.re(ka * s);
      im = flared ? s -> table.im(ka * s) : s -> 0;
    } else {
      var sampled = (SampledPattern) aperture.illumination();
      PatternSpline spline = sampled.spline();
      double ratio = sampled.frequencyRatio();
      re = s -> spline.re(ratio * Math.min(1, s));
      im = s -> spline.im(ratio * Math.min(1, s));
      extent = Math.max(aperture.radius(), ratio * spline.extent());
      power = ratio == 1 ? spline.power() : spline.power(ratio);
      // The share of the power that is radiated is the same at every frequency.
      share *= spline.power() / (4 * Math.PI);
    }
    efficiency = share;
    // Equation 6, over the forward hemisphere.
    scale = Math.sqrt(4 * Math.PI * share / power);
    double leastRadius = Math.sqrt(gain(0) / efficiency) / (2 * Math.PI);
    radius =
        aperture.distribution().isPresent()
            ? aperture.radius()
            : Math.max(aperture.radius(), IMPORT_MARGIN * leastRadius);
  }

  /** {re, im} against k a sin θ, positive on the axis. The blockage may be null. */
  private static DoubleFunction<double[]> transform(
      Aperture aperture, Distribution field, Blockage blockage) {
    if (aperture.flareLength() < Aperture.NO_FLARE) {
      return new Flare(field, aperture.radius(), aperture.flareLength())::transform;
    }
    double sign = field.transform(0) < 0 ? -1 : 1;
    return u ->
        new double[] {
          sign * field.transform(u) - (blockage == null ? 0 : blockage.transform(u)), 0
        };
  }

  private static double squared(double[] field) {
    return square(field[0]) + square(field[1]);
  }

  /** The radius within which the field's sources lie, in wavelengths. */
  public double radius() {
    return radius;
  }

  public double re(double sinTheta) {
    return scale * re.applyAsDouble(sinTheta);
  }

  /** Zero, except for a flare or an imported pattern. */
  public double im(double sinTheta) {
    return scale * im.applyAsDouble(sinTheta);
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
    return extent;
  }

  private static double square(double value) {
    return value * value;
  }
}
