package org.ringarray.formats.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.math.Decibels;
import org.ringarray.formats.io.InputException;

/** Scales a file's azimuth mean to gain, and says where that may mislead. */
final class Reduction {
  /** About that of a beam a third wider in one plane than in the other. */
  private static final double MOST_ASYMMETRY = 0.02;

  private static final double MOST_CROSS_POLAR = 0.1;
  private static final double LEAST_KEPT = 0.01;

  private final FarField source;
  private final AzimuthMean mean;
  private final List<String> warnings = new ArrayList<>();

  private final boolean cancels;

  /** Powers over 4π, on the file's own scale: a lossless antenna's gain gives a total of 1. */
  private final double forward;

  private final double total;

  private Reduction(FarField source) throws InputException {
    this.source = source;
    mean = new AzimuthMean(source);
    double peak = mean.peakPower();
    double leftOut = mean.asymmetricPower() + mean.crossPolarPower();
    if (!(mean.roughMeanPower() + leftOut > 1e-6 * mean.backPower())) {
      throw new InputException(
          "there is no field from θ = 0 to 90°; export it with the beam along the z axis");
    }
    cancels = mean.roughMeanPower() < LEAST_KEPT * leftOut;
    if (cancels) {
      mean.ignorePolarisationAndPhase();
    }
    // The engine's own integral, so that a lossless pattern comes out at exactly 100 %.
    double share = new Aperture(1, mean.field(1 / Math.sqrt(peak))).pattern().efficiency();
    forward = share * peak + mean.asymmetricPower() + mean.crossPolarPower();
    total = forward + mean.backPower();
  }

  static ImportedPattern of(FarField source) throws InputException {
    Reduction reduction = new Reduction(source);
    double scale = reduction.powerScale();
    reduction.checkShape(Decibels.ofPower(scale * reduction.mean.peakPower()));
    reduction.checkCoverage();
    return new ImportedPattern(
        source.format(),
        source.setCount(),
        source.frequenciesHz(),
        reduction.mean.field(Math.sqrt(scale)),
        Decibels.ofPower(scale * reduction.mean.peakPower()),
        List.copyOf(reduction.warnings));
  }

  /**
   * A stated gain is believed unless it cannot be one. Otherwise the antenna counts as lossless.
   */
  private double powerScale() {
    if (!source.isGain()) {
      return 1 / total;
    }
    boolean normalised = Math.abs(Decibels.ofPower(mean.peakPower())) < 0.05 && total < 0.5;
    if (normalised || forward > 1.5 || total < 1e-6) {
      warn(
          "its levels cannot be gains, since they add up to %.3g times the power fed, so the gain is found by integration; set an efficiency for any loss",
          total);
      return 1 / total;
    }
    if (forward > 1.05) {
      warn(
          "its gains add up to %.0f %% of the power fed; export more cuts, or check the scale",
          100 * forward);
    } else if (total < 0.25 && mean.lastDeg() >= 90) {
      warn(
          "its gains add up to only %.3g %% of the power fed, and the rest counts as loss; check that they are in dBi",
          100 * total);
    }
    return 1;
  }

  private void checkShape(double peakDb) {
    if (cancels) {
      warn(
          "the pattern is too asymmetric about its axis for an azimuth mean: its co-polar field cancels, so only its mean power is used, with the file's peak at %.2f dBi; take the figures as rough",
          peakDb);
    }
    double asymmetry = mean.asymmetricPower() / (forward - mean.crossPolarPower());
    if (asymmetry > MOST_ASYMMETRY) {
      warn(
          "the pattern is too asymmetric about its axis for an azimuth mean: %.0f %% of its co-polar power varies with φ and counts as loss; take the figures as rough",
          100 * asymmetry);
    }
    if (mean.crossPolarPower() > MOST_CROSS_POLAR * forward) {
      warn(
          "%.0f %% of the forward power is cross-polar and counts as loss; check the polarisation of the export",
          100 * mean.crossPolarPower() / forward);
    }
    if (mean.meanPower(0) < mean.peakPower() / 4) {
      warn("the pattern has no beam along θ = 0; export it with the beam along the z axis");
    } else if (mean.backPower() > 0.4 * total) {
      warn(
          "%.0f %% of the power in the file goes backwards and is left out; check that it holds the whole antenna's field",
          100 * mean.backPower() / total);
    }
  }

  private void checkCoverage() {
    if (mean.lastDeg() < 89.9) {
      String gain = source.isGain() ? "" : ", which overstates the gain";
      warn(
          "the pattern covers too few angles: it ends at θ = %.1f° and counts as zero beyond%s; export it to 90° or more",
          mean.lastDeg(), gain);
    }
    if (mean.planes() == 1 && source.hasAzimuth()) {
      warn(
          "the pattern covers only one plane, which is taken for all; export at least φ = 0, 45° and 90°");
    }
    if (mean.meanPower(1) < mean.meanPower(0) / 2) {
      warn(
          "steps of %.3g° are too coarse for the beam; export it with finer ones",
          mean.firstStepDeg());
    }
  }

  private void warn(String format, Object... values) {
    warnings.add(String.format(Locale.ROOT, format, values));
  }
}
