package org.ringarray.engine.aperture;

import java.util.Optional;
import org.ringarray.base.Monitor;

/**
 * A dish or a horn with a simulated or measured pattern, which includes its flare and its shadow.
 *
 * @param frequencyRatio the frequency of use over that of the samples
 */
public record ImportedAperture(
    double radius,
    SampledPattern samples,
    double blockageRadius,
    Losses losses,
    double frequencyRatio)
    implements Aperture {

  /** The sources are taken to reach this much further than the directivity needs. */
  private static final double MARGIN = 1.5;

  /** Without a shadow or further loss, at the frequency of the samples. */
  public ImportedAperture(double radius, SampledPattern samples) {
    this(radius, samples, 0, Losses.NONE, 1);
  }

  @Override
  public Model model() {
    return Model.IMPORTED;
  }

  @Override
  public boolean isPolarised() {
    return samples.isPolarised();
  }

  @Override
  public String label() {
    return "imported pattern";
  }

  @Override
  public Aperture scaled(double ratio) {
    return new ImportedAperture(
        radius * ratio,
        samples,
        blockageRadius * ratio,
        losses.scaled(ratio),
        frequencyRatio * ratio);
  }

  @Override
  public Radiation radiate(Monitor monitor) {
    PatternSpline spline = samples.spline();
    var cut =
        new FieldCut(
            s -> spline.re(frequencyRatio * Math.min(1, s)),
            s -> spline.im(frequencyRatio * Math.min(1, s)));
    double power = frequencyRatio == 1 ? spline.power() : spline.power(frequencyRatio);
    double leastRadius = Math.sqrt(4 * Math.PI * cut.power(0) / power) / (2 * Math.PI);
    // The share of the power that is radiated is the same at every frequency.
    return new Radiation(
        cut,
        isPolarised() ? Optional.of(samples.difference(frequencyRatio)) : Optional.empty(),
        power,
        spline.power() / (4 * Math.PI),
        Math.max(radius, frequencyRatio * spline.extent()),
        Math.max(radius, MARGIN * leastRadius));
  }
}
