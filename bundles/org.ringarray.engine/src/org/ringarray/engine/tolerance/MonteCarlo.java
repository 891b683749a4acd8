package org.ringarray.engine.tolerance;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.base.RequestException;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.radar.RadarBudget;

/**
 * The performance of many copies of an antenna with random errors. A seed gives the same trials on
 * any number of cores.
 *
 * @param transmitBand in the plane of the beam, from the first {@link #BAND_TRIALS} trials
 */
public record MonteCarlo(
    Analysis nominal,
    Optional<RadarBudget> radar,
    Tolerances tolerances,
    long seed,
    List<Trial> trials,
    PatternBand transmitBand,
    PatternBand twoWayBand) {
  public static final int MAX_TRIALS = 1_000_000;
  public static final int BAND_TRIALS = 1000;

  private static final int BAND_POINTS = 401;
  private static final int BAND_BEAMWIDTHS = 10;

  public static MonteCarlo run(
      Analysis nominal,
      Optional<RadarBudget> radar,
      Tolerances tolerances,
      int count,
      long seed,
      Monitor monitor) {
    if (count < 1 || count > MAX_TRIALS) {
      throw new RequestException(count + " trials are out of range; give 1 to " + MAX_TRIALS);
    }
    var evaluator = new TrialEvaluator(nominal, tolerances, monitor);
    Direction beam = nominal.twoWay().peak();
    double span = BAND_BEAMWIDTHS * nominal.twoWay().beamwidthDeg().orElse(180);
    double[] angles =
        Patterns.evenly(
            Math.max(-90, beam.thetaDeg() - span),
            Math.min(90, beam.thetaDeg() + span),
            BAND_POINTS);
    long[] seeds = new SplittableRandom(seed).longs(count).toArray();
    double[][] cuts = new double[Math.min(count, BAND_TRIALS)][];
    List<Trial> trials =
        Parallel.map(
            count,
            i -> {
              var random = new Random(seeds[i]);
              List<Sources> feeds =
                  evaluator.nominal().stream()
                      .map(ring -> withErrors(ring, tolerances, random))
                      .toList();
              var array = evaluator.pattern(feeds);
              if (i < cuts.length) {
                DoubleBinaryOperator gain = array.isPresent() ? array.get()::gain : (u, v) -> 0;
                cuts[i] = Patterns.cut(gain, beam.phiDeg(), angles, monitor).gainDb();
              }
              return array.map(fed -> evaluator.measure(fed, radar)).orElse(Trial.SILENT);
            },
            monitor);
    Patterns patterns = nominal.patterns();
    var band =
        PatternBand.of(patterns.cut(Side.TRANSMIT, beam.phiDeg(), angles, monitor), List.of(cuts));
    return new MonteCarlo(
        nominal,
        radar,
        tolerances,
        seed,
        trials,
        band,
        band.times(patterns.cut(Side.RECEIVE, beam.phiDeg(), angles, monitor)));
  }

  /** Whether there are S-parameters, through which the errors change the isolation. */
  public boolean hasCoupling() {
    return radar.flatMap(budget -> budget.parameters().coupling()).isPresent();
  }

  /**
   * The loss of the mean gain in the perfect beam's direction, which the textbook formulas give.
   */
  public double meanGainLossDb() {
    return 0
        - Decibels.ofPower(
            trials.stream()
                .mapToDouble(trial -> Decibels.toPower(-trial.aimedGainLossDb()))
                .average()
                .orElseThrow());
  }

  /** The share of the trials that meet all requirements, from 0 to 1. */
  public double yieldAgainst(Requirements requirements) {
    return (double) trials.stream().filter(trial -> trial.meets(requirements)).count()
        / trials.size();
  }

  /** Draws every error even where its tolerance is zero, so that the others keep their values. */
  private static Sources withErrors(Sources ring, Tolerances tolerances, Random random) {
    var copy = Sources.empty(ring.element(), ring.count());
    for (int n = 0; n < ring.count(); n++) {
      boolean dead = random.nextDouble() < tolerances.failureProbability();
      double amplitude = Decibels.toField(draw(tolerances.amplitudeDb(), random)) * (dead ? 0 : 1);
      double turns = draw(tolerances.phaseDeg(), random) / 360;
      double[] feed = Phasors.turned(ring.re()[n], ring.im()[n], turns);
      copy.re()[n] = amplitude * feed[0];
      copy.im()[n] = amplitude * feed[1];
      copy.x()[n] = ring.x()[n] + draw(tolerances.position(), random);
      copy.y()[n] = ring.y()[n] + draw(tolerances.position(), random);
      copy.z()[n] = draw(tolerances.height(), random);
    }
    return copy;
  }

  private static double draw(double deviation, Random random) {
    return deviation
        * Math.max(
            -TrialEvaluator.CUT_OFF, Math.min(TrialEvaluator.CUT_OFF, random.nextGaussian()));
  }
}
