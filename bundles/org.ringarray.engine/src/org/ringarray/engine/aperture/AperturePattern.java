package org.ringarray.engine.aperture;

import java.util.Optional;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Fade;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Phasors;

/**
 * The far field of one aperture, scaled so that |F|² is its gain and real on the axis. Whatever
 * takes sin θ alone is of the co-polar field's mean over azimuth.
 */
public final class AperturePattern {
  /** Enough for the few apertures of a design at each frequency of a wide band. */
  private static final Memo<Aperture, AperturePattern> KNOWN =
      new Memo<>(128, AperturePattern::new);

  private final Radiation radiation;
  private final FieldCut mean;
  private final boolean round;
  private final double efficiency;
  private final double coPolarShare;
  private final double radiatedShare;
  private final double scale;

  private AperturePattern(Aperture aperture, Monitor monitor) {
    radiation = aperture.radiate(monitor);
    double share = aperture.losses().share() * radiation.share();
    // Equation 6.
    scale = Math.sqrt(4 * Math.PI * share / radiation.power());
    mean = radiation.mean();
    // An imported pattern need not be that of a body of revolution, so its co-polar field stays the
    // mean.
    round = !isPolarised() || aperture.model() == Aperture.Model.IMPORTED;
    efficiency = round ? share : forwardShare(mean, monitor);
    coPolarShare =
        round
            ? share
            : efficiency + forwardShare(radiation.difference().orElseThrow(), monitor) / 2;
    radiatedShare = share;
  }

  private AperturePattern(AperturePattern like, FieldCut mean, FieldCut difference) {
    radiation =
        new Radiation(mean, Optional.of(difference), 4 * Math.PI, 1, like.extent(), like.radius());
    this.mean = mean;
    round = like.round;
    efficiency = like.efficiency;
    coPolarShare = like.coPolarShare;
    radiatedShare = like.radiatedShare;
    scale = 1;
  }

  /** A slightly different pattern, by its {@link #planes}. It keeps this one's shares of power. */
  public AperturePattern withField(FieldCut otherMean, FieldCut otherDifference) {
    return new AperturePattern(this, otherMean, otherDifference);
  }

  private double forwardShare(FieldCut cut, Monitor monitor) {
    return scale
        * scale
        * Radiation.integral(cut::power, extent(), monitor::isCancelled)
        / (4 * Math.PI);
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

  /** Whether the E-plane, the H-plane and so the cross-polar field are known. */
  public boolean isPolarised() {
    return radiation.difference().isPresent();
  }

  /** Whether the co-polar field is taken to be its mean at every azimuth. */
  public boolean isRound() {
    return round;
  }

  /** With the difference between the planes wherever that is known. */
  public PolarField planes(double sinTheta) {
    if (!isPolarised()) {
      return coPolar(sinTheta);
    }
    FieldCut difference = radiation.difference().orElseThrow();
    return new PolarField(
        re(sinTheta),
        im(sinTheta),
        scale * difference.re().applyAsDouble(sinTheta),
        scale * difference.im().applyAsDouble(sinTheta));
  }

  /** As the co-polar figures take it: without a difference if it {@link #isRound}. */
  public PolarField coPolar(double sinTheta) {
    return round ? new PolarField(re(sinTheta), im(sinTheta), 0, 0) : planes(sinTheta);
  }

  /**
   * The mean field in the plane z = 0 as {re, im}, at a radius in wavelengths, by an inverse Hankel
   * transform. The far field holds no detail finer than about a wavelength. Over the plane its
   * power sums to the {@link #efficiency}.
   */
  public double[] fieldAcross(double radius) {
    var rule =
        new GaussRule(0, 1, 4 + (int) (2 * Math.PI * (extent() + radius) / GaussRule.PHASE_SPAN));
    double[] field = new double[2];
    for (int i = 0; i < rule.size(); i++) {
      double s = rule.node(i);
      // A sharp end at the horizon would ring.
      double weight = Math.sqrt(Math.PI) * s * rule.weight(i) * Fade.at((s - 0.75) / 0.1);
      Phasors.addProduct(field, re(s), im(s), weight * Bessel.j0(2 * Math.PI * s * radius), 0);
    }
    return field;
  }

  /** Gain over directivity. */
  public double radiatedShare() {
    return radiatedShare;
  }

  /** The share of the power fed that the co-polar field carries into the forward hemisphere. */
  public double coPolarShare() {
    return coPolarShare;
  }

  /** The same for its mean over azimuth. */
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
