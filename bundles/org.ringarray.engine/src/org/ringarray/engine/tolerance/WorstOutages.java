package org.ringarray.engine.tolerance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Side;

/**
 * The worst that a number of dead amplifiers can do.
 *
 * @param worst for each of the {@link #FIGURES}
 * @param exhaustive whether every case was tried; a large array has too many, and gets a sample
 */
public record WorstOutages(Map<Scatter, Outage> worst, boolean exhaustive) {
  public static final List<Scatter> FIGURES =
      List.of(Scatter.GAIN_LOSS, Scatter.EIRP_LOSS, Scatter.SIDELOBE, Scatter.POINTING_ERROR);

  /** The number of cases times the number of elements, which keeps a run to some seconds. */
  private static final int WORK_LIMIT = 400_000;

  /** The worst cases for one dead amplifier and, where the antenna feeds two or more, for two. */
  public static List<WorstOutages> forOneAndTwo(Analysis nominal, Monitor monitor) {
    var evaluator = new TrialEvaluator(nominal, 0, monitor);
    Antenna antenna = nominal.antenna();
    List<Element> fed = antenna.elements().stream().filter(e -> e.amplitude() != 0).toList();
    int symmetry = nominal.patterns().power(Side.TWO_WAY).symmetry();
    List<Element> distinct =
        fed.stream()
            .filter(
                e ->
                    e.index() * symmetry
                        < antenna.transmitters().get(antenna.transmitterOf(e)).count())
            .toList();
    int limit = Math.max(10, WORK_LIMIT / antenna.elementCount());

    var singles =
        measure(evaluator, thinned(distinct, limit).stream().map(List::of).toList(), monitor);
    var one = worstOf(singles, singles.size() == distinct.size());
    if (fed.size() < 2) {
      return List.of(one);
    }
    boolean exhaustive = (long) distinct.size() * fed.size() <= 2L * limit;
    List<Element> firsts = exhaustive ? distinct : one.culprits();
    List<Element> seconds = exhaustive ? fed : thinned(fed, Math.max(2, limit / firsts.size()));
    var pairs = new ArrayList<List<Element>>();
    var paired = new HashSet<Element>();
    for (Element first : firsts) {
      paired.add(first);
      seconds.stream()
          .filter(second -> !paired.contains(second))
          .forEach(second -> pairs.add(List.of(first, second)));
    }
    return List.of(one, worstOf(measure(evaluator, pairs, monitor), exhaustive));
  }

  public int deadCount() {
    return worst.get(Scatter.SIDELOBE).dead().size();
  }

  /** That of the sidelobe comes first. */
  private List<Element> culprits() {
    return Stream.concat(Stream.of(Scatter.SIDELOBE), FIGURES.stream())
        .map(worst::get)
        .flatMap(failure -> failure.dead().stream())
        .distinct()
        .toList();
  }

  private static List<Element> thinned(List<Element> all, int limit) {
    int count = Math.min(limit, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
        .toList();
  }

  private static List<Outage> measure(
      TrialEvaluator evaluator, List<List<Element>> cases, Monitor monitor) {
    return Parallel.map(
        cases.size(),
        i ->
            new Outage(
                cases.get(i),
                evaluator
                    .patternWithout(cases.get(i))
                    .map(
                        array ->
                            evaluator.measure(
                                evaluator.copy(array, Optional.empty()), Optional.empty()))
                    .orElse(Trial.SILENT)),
        monitor);
  }

  private static WorstOutages worstOf(List<Outage> failures, boolean exhaustive) {
    return new WorstOutages(
        FIGURES.stream().collect(Collectors.toMap(it -> it, it -> highest(failures, it))),
        exhaustive);
  }

  /** Rounded, so that of equivalent cases the first is named. */
  private static Outage highest(List<Outage> failures, Scatter figure) {
    return Collections.max(
        failures,
        Comparator.comparingDouble(
            failure -> Math.rint(1e6 * figure.of(failure.trial()).orElse(Decibels.FLOOR)) + 0.0));
  }
}
