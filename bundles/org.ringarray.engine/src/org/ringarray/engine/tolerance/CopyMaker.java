package org.ringarray.engine.tolerance;

import static org.ringarray.engine.tolerance.ErrorSource.AMPLITUDE;
import static org.ringarray.engine.tolerance.ErrorSource.FAILURES;
import static org.ringarray.engine.tolerance.ErrorSource.HEIGHT;
import static org.ringarray.engine.tolerance.ErrorSource.PHASE;
import static org.ringarray.engine.tolerance.ErrorSource.POSITION;
import static org.ringarray.engine.tolerance.ErrorSource.RECEIVER_AMPLITUDE;
import static org.ringarray.engine.tolerance.ErrorSource.RECEIVER_PHASE;
import static org.ringarray.engine.tolerance.ErrorSource.SURFACE;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.field.RoughAperture;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.radar.RadarBudget;

/**
 * Builds the copies of a batch at one frequency. A seed gives the same copy at every frequency: its
 * errors of length keep their metres, and the others their decibels and degrees.
 */
final class CopyMaker {
  private final Batch batch;
  private final TrialEvaluator evaluator;
  private final Optional<RadarBudget> radar;
  private final double ratio;
  private final Optional<RoughAperture> receiver;
  private final Optional<MetalCopies> metal;

  /** For the batch's antenna, analysed at any frequency. */
  CopyMaker(Batch batch, Analysis nominal, Optional<RadarBudget> radar, Monitor monitor) {
    this.batch = batch;
    this.radar = radar;
    ratio = nominal.antenna().frequencyHz() / batch.antenna().frequencyHz();
    evaluator = new TrialEvaluator(nominal, ratio * batch.size(HEIGHT), monitor);
    Aperture dish = nominal.antenna().receiver();
    double nepers = StrictMath.log(Decibels.toField(batch.size(RECEIVER_AMPLITUDE)));
    double radians =
        StrictMath.hypot(
            Math.toRadians(batch.size(RECEIVER_PHASE)), 4 * Math.PI * ratio * batch.size(SURFACE));
    double length = ratio * batch.tolerances().correlationLengthFor(batch.antenna());
    // A surface error that is left out gives its mean loss back.
    receiver =
        nepers + radians + dish.losses().surfaceRms() > 0
            ? Optional.of(new RoughAperture(dish, nepers, radians, length, monitor))
            : Optional.empty();
    metal =
        ErrorSource.anyOfMetal(batch.tolerances(), batch.antenna())
            ? Optional.of(new MetalCopies(batch, nominal, ratio, monitor))
            : Optional.empty();
  }

  /** Empty if it radiates nothing. */
  Optional<TrialEvaluator.Copy> build(long seed) {
    var random = new Random(seed);
    List<Sources> feeds =
        evaluator.nominal().stream().map(ring -> withErrors(ring, random)).toList();
    if (metal.isPresent()) {
      MetalCopies.Drawn drawn = metal.get().draw(feeds, seed);
      return evaluator
          .pattern(feeds, drawn.radiating())
          .map(
              array ->
                  evaluator.copy(
                      array,
                      feeds,
                      Optional.of(drawn),
                      receiver.map(dish -> dish.draw(random, drawn.receiver()))));
    }
    return evaluator
        .pattern(feeds)
        .map(array -> evaluator.copy(array, receiver.map(dish -> dish.draw(random))));
  }

  Trial measure(Optional<TrialEvaluator.Copy> copy) {
    return copy.map(built -> evaluator.measure(built, radar)).orElse(Trial.SILENT);
  }

  boolean meets(long seed, Requirements requirements) {
    return build(seed).filter(copy -> evaluator.meets(copy, radar, requirements)).isPresent();
  }

  /** Draws every error even where its tolerance is zero, so that the others keep their values. */
  private Sources withErrors(Sources ring, Random random) {
    var copy = Sources.empty(ring.element(), ring.count());
    for (int n = 0; n < ring.count(); n++) {
      boolean dead = random.nextDouble() < batch.size(FAILURES);
      double amplitude = Decibels.toField(draw(AMPLITUDE, random)) * (dead ? 0 : 1);
      double[] feed = Phasors.turned(ring.re()[n], ring.im()[n], draw(PHASE, random) / 360);
      copy.re()[n] = amplitude * feed[0];
      copy.im()[n] = amplitude * feed[1];
      copy.x()[n] = ring.x()[n] + ratio * draw(POSITION, random);
      copy.y()[n] = ring.y()[n] + ratio * draw(POSITION, random);
      copy.z()[n] = ratio * draw(HEIGHT, random);
    }
    return copy;
  }

  private double draw(ErrorSource source, Random random) {
    return batch.size(source) * deviation(random);
  }

  static double deviation(Random random) {
    return Math.max(
        -TrialEvaluator.CUT_OFF, Math.min(TrialEvaluator.CUT_OFF, random.nextGaussian()));
  }
}
