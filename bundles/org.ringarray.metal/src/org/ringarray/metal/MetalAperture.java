package org.ringarray.metal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Accuracy;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Machined;
import org.ringarray.engine.aperture.MetalError;
import org.ringarray.engine.aperture.Radiation;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;
import org.ringarray.metal.shape.Shape;
import org.ringarray.metal.solver.Cuts;
import org.ringarray.metal.solver.Solution;

/**
 * A horn or a dish whose pattern is solved from its metal.
 *
 * @param shape in wavelengths of the design's own frequency
 * @param wished the field that a dish was made for, if that is known. It changes no figure
 * @param frequencyRatio the frequency of use over the design's own
 */
public record MetalAperture(
    double radius, Shape shape, Losses losses, Optional<Distribution> wished, double frequencyRatio)
    implements Machined {
  /** Samples in each period of an echo's ripple across the band. */
  private static final int PER_RIPPLE = 4;

  public MetalAperture(double radius, Shape shape, Losses losses) {
    this(radius, shape, losses, Optional.empty(), 1);
  }

  /** In wavelengths of the frequency of use. */
  public Metal metal() {
    return shape.metal().scaled(frequencyRatio);
  }

  public Solution solution(Monitor monitor) {
    return Solutions.of(metal(), monitor);
  }

  @Override
  public Model model() {
    return Model.METAL;
  }

  @Override
  public String label() {
    return shape.label();
  }

  @Override
  public Aperture scaled(double ratio) {
    return new MetalAperture(
        radius * ratio, shape, losses.scaled(ratio), wished, frequencyRatio * ratio);
  }

  @Override
  public double length() {
    return metal().hornLength();
  }

  @Override
  public double blockageRadius() {
    Metal metal = metal();
    return metal.isDish() ? metal.shadowRadius() : 0;
  }

  @Override
  public double returnLossDb(Monitor monitor) {
    return solution(monitor).returnLossDb();
  }

  @Override
  public boolean has(MetalError error) {
    return switch (error) {
      case FEED -> shape.metal().isDish();
      case SUBREFLECTOR -> !shape.metal().subreflector().isEmpty();
      default -> true;
    };
  }

  @Override
  public Machined with(Map<MetalError, Double> errors) {
    return new MetalAperture(radius, Misshapen.of(metal(), errors), losses);
  }

  @Override
  public Complex reflection(Monitor monitor) {
    return solution(monitor).reflection();
  }

  @Override
  public double turns(Monitor monitor) {
    return delay(metal(), monitor);
  }

  @Override
  public Optional<Accuracy> accuracy(Monitor monitor) {
    Solution it = solution(monitor);
    return Optional.of(
        new Accuracy(
            it.method().label(),
            it.gainErrorDb(),
            it.fieldErrorDb(),
            it.powerError(),
            it.isDoubtful()));
  }

  /** The longest echo runs between a dish's reflectors, or along a horn. */
  @Override
  public double frequencyStep() {
    Metal metal = metal();
    var heights =
        Stream.concat(metal.reflectors().stream().flatMap(List::stream), Stream.of(metal.mouth()))
            .mapToDouble(Point::z)
            .summaryStatistics();
    double path = metal.isDish() ? heights.getMax() - heights.getMin() : metal.hornLength();
    return Math.min(Machined.super.frequencyStep(), 1 / (2 * path * PER_RIPPLE));
  }

  @Override
  public Radiation radiate(Monitor monitor) {
    Cuts cuts = solution(monitor).cuts();
    double turns =
        shape.metal().isDish()
            ? -cuts.turns()
            : -frequencyRatio * delay(shape.metal(), monitor::isCancelled);
    return new Radiation(
        cuts.plane(0, turns), cuts.plane(1, turns), 4 * Math.PI, 1, cuts.extent(), cuts.extent());
  }

  /** A horn's cable makes up for its phase at the design's frequency, and is a true delay. */
  private static double delay(Metal metal, Monitor monitor) {
    return metal.unwrapped(Solutions.of(metal, monitor).cuts().turns());
  }
}
