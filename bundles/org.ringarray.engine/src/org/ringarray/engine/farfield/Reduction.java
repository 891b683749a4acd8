package org.ringarray.engine.farfield;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.engine.aperture.Ripple;
import org.ringarray.engine.aperture.SampledPattern;
import org.ringarray.engine.farfield.Flaw.Kind;
import org.ringarray.engine.math.Decibels;

/** A far field's azimuth mean, scaled to gain, and where that may mislead. */
public final class Reduction {
  /** About that of a beam a third wider in one plane than in the other. */
  private static final double MOST_ASYMMETRY = 0.02;

  private static final double MOST_CROSS_POLAR = 0.1;
  private static final double MOST_BACKWARDS = 0.4;
  private static final double MOST_RIPPLE_DB = 0.2;
  private static final double LEAST_KEPT = 0.01;

  /** Shares of the power fed: the range of a real antenna, and what no error of sampling gives. */
  private static final double LEAST_LIKELY_POWER = 0.25;

  private static final double MOST_LIKELY_POWER = 1.05;
  private static final double MOST_POSSIBLE_POWER = 1.5;

  private final FarField source;
  private final AzimuthMean mean;
  private final List<Flaw> flaws = new ArrayList<>();
  private final boolean cancels;

  /** Powers over 4π, on the source's own scale: a lossless antenna's gain gives a total of 1. */
  private final double forward;

  private final double total;
  private final double scale;

  public Reduction(FarField source) throws UnusableFieldException {
    this.source = source;
    mean = new AzimuthMean(source);
    double peak = mean.peakPower();
    double leftOut = mean.asymmetricPower() + mean.crossPolarPower();
    if (!(mean.roughMeanPower() + leftOut > 1e-6 * mean.backPower())) {
      throw new UnusableFieldException(Kind.NO_FORWARD_FIELD, 0);
    }
    cancels = mean.roughMeanPower() < LEAST_KEPT * leftOut;
    if (cancels) {
      mean.ignorePolarisationAndPhase();
    }
    // The aperture's own integral, so that a lossless pattern comes out at exactly 100 %.
    SampledPattern normalised = mean.field(1 / Math.sqrt(peak));
    double share = AperturePattern.of(new ImportedAperture(1, normalised)).efficiency();
    forward = share * peak + mean.asymmetricPower() + mean.crossPolarPower();
    total = forward + mean.backPower();
    scale = powerScale();
    checkShape();
    checkCoverage();
    checkNoise(normalised.ripple());
  }

  /** The azimuth-mean co-polar field of the forward hemisphere. */
  public SampledPattern field() {
    // A mean power that stands in keeps the source's peak, as far as the power radiated allows.
    double lift = cancels ? Math.min(mean.peakPower() / mean.peakOfMean(), total / forward) : 1;
    return mean.field(Math.sqrt(scale * lift));
  }

  /** The highest gain in the source itself. */
  public double peakGainDb() {
    return Decibels.ofPower(scale * mean.peakPower());
  }

  public List<Flaw> flaws() {
    return List.copyOf(flaws);
  }

  /**
   * A stated gain is used unless it is physically impossible. Otherwise it is found by integration.
   */
  private double powerScale() {
    if (!source.isGain()) {
      return source.efficiency() / total;
    }
    // Levels are normalised to the axis, or to another cut or frequency, as well as to the peak.
    double offPeakDb = Math.abs(Decibels.ofPower(mean.peakPower()));
    boolean normalised =
        offPeakDb < 0.05 && total < 0.5 || offPeakDb < 1 && total < LEAST_LIKELY_POWER;
    // Steps wider than the beam overstate the integral, so it cannot refute the stated gain.
    boolean tooStrong = forward > MOST_POSSIBLE_POWER && !isCoarse();
    if (normalised || tooStrong || total < 1e-6) {
      flaws.add(new Flaw(Kind.NOT_GAINS, total));
      return 1 / total;
    }
    flagIf(forward > MOST_LIKELY_POWER, Kind.TOO_MUCH_POWER, forward);
    flagIf(total < LEAST_LIKELY_POWER && mean.lastDeg() >= 90, Kind.TOO_LITTLE_POWER, total);
    return 1;
  }

  private boolean isCoarse() {
    return mean.meanPower(1) < mean.meanPower(0) / 2;
  }

  private void checkShape() {
    flagIf(cancels, Kind.CANCELS, peakGainDb());
    double asymmetry = mean.asymmetricPower() / (forward - mean.crossPolarPower());
    flagIf(asymmetry > MOST_ASYMMETRY, Kind.ASYMMETRIC, asymmetry);
    double crossPolar = mean.crossPolarPower() / forward;
    flagIf(crossPolar > MOST_CROSS_POLAR, Kind.CROSS_POLAR, crossPolar);
    boolean beam = mean.meanPower(0) >= mean.peakPower() / 4;
    flagIf(!beam, Kind.NO_BEAM_ON_AXIS, 0);
    double backwards = mean.backPower() / total;
    flagIf(beam && backwards > MOST_BACKWARDS, Kind.BACKWARDS, backwards);
  }

  private void checkCoverage() {
    Kind early = source.isGain() ? Kind.ENDS_EARLY : Kind.ENDS_EARLY_FOR_INTEGRATION;
    flagIf(mean.lastDeg() < 89.9, early, mean.lastDeg());
    flagIf(mean.planes() == 1, Kind.ONE_PLANE, 0);
    flagIf(isCoarse(), Kind.COARSE, mean.firstStepDeg());
  }

  private void checkNoise(Ripple ripple) {
    flagIf(ripple.smoothedDb() > MOST_RIPPLE_DB, Kind.RIPPLE, ripple.smoothedDb());
    ripple.floorDb().ifPresent(level -> flaws.add(new Flaw(Kind.NOISE_FLOOR, level)));
    ripple.shoulderDb().ifPresent(level -> flaws.add(new Flaw(Kind.DOUBTFUL_SHOULDER, level)));
  }

  private void flagIf(boolean found, Kind kind, double value) {
    if (found) {
      flaws.add(new Flaw(kind, value));
    }
  }
}
