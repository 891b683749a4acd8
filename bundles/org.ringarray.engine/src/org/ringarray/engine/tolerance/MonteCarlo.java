package org.ringarray.engine.tolerance;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.math.Decibels;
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
    var batch =
        new Batch(nominal.antenna(), radar.map(RadarBudget::parameters), tolerances, count, seed);
    var copies = new CopyMaker(batch, nominal, radar, monitor);
    Direction beam = nominal.twoWay().peak();
    double span = BAND_BEAMWIDTHS * nominal.twoWay().beamwidthDeg().orElse(180);
    double[] angles =
        Patterns.evenly(
            Math.max(-90, beam.thetaDeg() - span),
            Math.min(90, beam.thetaDeg() + span),
            BAND_POINTS);
    long[] seeds = batch.seeds();
    double[][] transmit = new double[Math.min(count, BAND_TRIALS)][];
    double[][] twoWay = new double[transmit.length][];
    Function<Optional<DoubleBinaryOperator>, double[]> cut =
        gain -> Patterns.cut(gain.orElse((u, v) -> 0), beam.phiDeg(), angles, monitor).gainDb();
    List<Trial> trials =
        Parallel.map(
            count,
            i -> {
              Optional<TrialEvaluator.Copy> copy = copies.build(seeds[i]);
              if (i < transmit.length) {
                transmit[i] = cut.apply(copy.map(it -> it.array()::gain));
                twoWay[i] =
                    MathArrays.ebeAdd(
                        transmit[i], cut.apply(copy.map(TrialEvaluator.Copy::receive)));
              }
              return copies.measure(copy);
            },
            monitor);
    Patterns patterns = nominal.patterns();
    return new MonteCarlo(
        nominal,
        radar,
        tolerances,
        seed,
        trials,
        PatternBand.of(
            patterns.cut(Side.TRANSMIT, beam.phiDeg(), angles, monitor), List.of(transmit)),
        PatternBand.of(
            patterns.cut(Side.TWO_WAY, beam.phiDeg(), angles, monitor), List.of(twoWay)));
  }

  /** Whether the trials vary in this figure. */
  public boolean varies(Scatter figure) {
    return figure.appliesTo(nominal.antenna(), radar.map(RadarBudget::parameters), tolerances);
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

  public ErrorRanking ranking(Requirements requirements, Monitor monitor) {
    return ErrorRanking.of(batch(), requirements, monitor);
  }

  public Batch batch() {
    return new Batch(
        nominal.antenna(), radar.map(RadarBudget::parameters), tolerances, trials.size(), seed);
  }
}
