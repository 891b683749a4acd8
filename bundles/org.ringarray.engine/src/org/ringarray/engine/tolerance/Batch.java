package org.ringarray.engine.tolerance;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.base.RequestException;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;

/**
 * A number of copies of an antenna with random errors. Every yield comes from here.
 *
 * @param sources the errors that count; the others are zero
 */
public record Batch(
    Antenna antenna,
    Optional<RadarParameters> radar,
    Tolerances tolerances,
    List<ErrorSource> sources,
    int count,
    long seed) {

  private static final Memo<Station, RadarBudget> BUDGETS =
      new Memo<>(
          8, (it, monitor) -> RadarBudget.of(Analyses.of(it.antenna, monitor), it.radar, monitor));
  private static final Memo<Question, Yield> YIELDS =
      new Memo<>(64, (it, monitor) -> it.batch.countPasses(it, monitor));

  private record Station(Antenna antenna, RadarParameters radar) {}

  private record Question(Batch batch, Requirements requirements, List<Double> frequencies) {}

  public Batch {
    if (count < 1 || count > MonteCarlo.MAX_TRIALS) {
      throw new RequestException(
          count + " trials are out of range; give 1 to " + MonteCarlo.MAX_TRIALS);
    }
  }

  /** With all its errors. */
  public Batch(
      Antenna antenna,
      Optional<RadarParameters> radar,
      Tolerances tolerances,
      int count,
      long seed) {
    this(antenna, radar, tolerances, ErrorSource.in(tolerances, antenna), count, seed);
  }

  /** The first copies of this batch, with some of their errors. */
  Batch part(List<ErrorSource> kept, int most) {
    return new Batch(antenna, radar, tolerances, kept, Math.min(count, most), seed);
  }

  double size(ErrorSource source) {
    return sources.contains(source) ? source.size(tolerances, antenna) : 0;
  }

  /** One for each copy, so that the copies are the same on any number of cores. */
  long[] seeds() {
    return new SplittableRandom(seed).longs(count).toArray();
  }

  /**
   * The copies that meet all requirements but that on the yield, at every frequency of the band.
   */
  public Yield yieldAgainst(Requirements requirements, Monitor monitor) {
    return yieldAt(requirements.frequenciesFor(antenna, radar), requirements, monitor);
  }

  /** The same at these frequencies, whatever the band. */
  public Yield yieldAt(List<Double> frequencies, Requirements requirements, Monitor monitor) {
    return YIELDS.get(new Question(this, requirements.withoutYield(), frequencies), monitor);
  }

  /**
   * By how much each copy meets each limit where that is least in the band: {@link Trial#margin}.
   */
  public List<Map<Figure, Double>> margins(Requirements requirements, Monitor monitor) {
    Requirements limits = requirements.withoutYield();
    List<CopyMaker> band =
        limits.frequenciesFor(antenna, radar).stream()
            .map(hz -> at(hz, limits, monitor::isCancelled))
            .toList();
    long[] seeds = seeds();
    return Parallel.map(
        count,
        i -> {
          Map<Figure, Double> least = new EnumMap<>(Figure.class);
          for (CopyMaker copies : band) {
            Trial trial = copies.measure(copies.build(seeds[i]));
            limits
                .limits()
                .keySet()
                .forEach(it -> least.merge(it, trial.margin(it, limits), Math::min));
          }
          return least;
        },
        monitor);
  }

  private Yield countPasses(Question question, Monitor monitor) {
    Requirements requirements = question.requirements;
    if (sources.isEmpty() && count > 1) {
      return new Yield(count * part(sources, 1).countPasses(question, monitor).passed(), count);
    }
    if (!radiatesAt(question.frequencies, monitor)) {
      return new Yield(0, count);
    }
    List<CopyMaker> band =
        question.frequencies.stream()
            .map(hz -> at(hz, requirements, monitor::isCancelled))
            .toList();
    long[] seeds = seeds();
    List<Boolean> passed =
        Parallel.map(
            count,
            i -> band.stream().allMatch(copies -> copies.meets(seeds[i], requirements)),
            monitor);
    return new Yield(Collections.frequency(passed, true), count);
  }

  /** Metal can be below its cut-off in a part of the band. */
  boolean radiatesAt(List<Double> frequencies, Monitor monitor) {
    return frequencies.stream()
        .allMatch(hz -> Analyses.obstacle(antenna.atFrequency(hz), monitor).isEmpty());
  }

  CopyMaker at(double hz, Requirements requirements, Monitor monitor) {
    Antenna tuned = antenna.atFrequency(hz);
    Optional<RadarBudget> budget =
        radar
            .filter(any -> requirements.needRadar())
            .filter(stated -> stated.coupling().stream().allMatch(it -> it.fits(tuned)))
            .map(stated -> BUDGETS.get(new Station(tuned, stated), monitor));
    return new CopyMaker(this, Analyses.of(tuned, monitor), budget, monitor);
  }
}
