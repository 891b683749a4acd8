package org.ringarray.operations.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.analysis.AntennaFigures;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.operations.CheckRequest;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.OptimizeResult;

/**
 * The result of an optimisation, with the verdicts on it.
 *
 * @param search where the need is not {@link #met}, its best design is the nearest one
 * @param verdicts on every requirement that the result's file states, held or not
 * @param freshYield in trials that played no part in the search
 * @param lowYield of a design that has tolerances, but no least yield
 * @param binding the limits that could not be held, each with the figure that was: under a least
 *     yield, in enough of the trials
 * @param solved all figures of a design that has metal
 */
public record Optimum(
    OptimizeResult search,
    List<Verdict> verdicts,
    Optional<Verdict> freshYield,
    Optional<Verdict> lowYield,
    List<Verdict> binding,
    Optional<AntennaFigures> solved) {
  public Optimum {
    verdicts = List.copyOf(verdicts);
    binding = List.copyOf(binding);
  }

  /** With nothing judged. */
  public static Optimum of(OptimizeResult search) {
    return new Optimum(
        search, List.of(), Optional.empty(), Optional.empty(), List.of(), Optional.empty());
  }

  public Candidate best() {
    return search.best();
  }

  /** Whether the result keeps to all that the search was to hold. */
  public boolean met() {
    return search.met() && binding.isEmpty();
  }

  /** Whether all that binds is the cross-polar level, the return loss or the LDR floor. */
  public boolean isBoundByWaves() {
    return !binding.isEmpty()
        && binding.stream().map(Verdict::figure).allMatch(Margins.OF_METAL::contains);
  }

  /** With the verdicts on all requirements. One that is known is not judged again. */
  Optimum listing(Function<Antenna, CheckRequest> checks, Stages stages) {
    CheckRequest check = checks.apply(best().antenna());

    boolean known = verdicts.size() == check.requirements().limits().size();
    return new Optimum(
        search,
        known ? verdicts : check.run(stages.next(0.2)),
        freshYield,
        check.lowYield(stages.next(1)),
        binding,
        Optional.of(best().antenna())
            .filter(MetalOptions::hasMetal)
            .map(it -> Analyses.of(it, stages.next(0)).figures()));
  }
}
