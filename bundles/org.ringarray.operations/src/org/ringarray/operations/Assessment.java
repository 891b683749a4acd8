package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.model.design.Design;

/**
 * All that a design's report states.
 *
 * @param lowYield the warning of a design that states tolerances, but no least yield
 * @param yieldShare of the trials, from 0 to 1; empty without tolerances or requirements
 * @param outages of one and two amplifiers; empty, like the trials, unless it states tolerances
 */
public record Assessment(
    Design design,
    Analysis analysis,
    List<Verdict> verdicts,
    Optional<Verdict> lowYield,
    Rivals rivals,
    SweepResult band,
    Optional<BudgetRequest.Result> budget,
    Optional<MonteCarlo> trials,
    Optional<Double> yieldShare,
    List<WorstOutages> outages) {
  /** Each frequency costs a whole analysis, which takes seconds for an array above this size. */
  private static final int MOST_ELEMENTS_FOR_FINE_BAND = 500;

  /** Assesses a design that has an antenna. The trials take longest, so the progress is theirs. */
  public static Assessment of(Design design, Monitor monitor) {
    Monitor quiet = monitor::isCancelled;
    var own = DesignAnalysis.of(design, quiet);
    int frequencies =
        own.analysis().antenna().elementCount() <= MOST_ELEMENTS_FOR_FINE_BAND ? 5 : 3;
    Optional<ToleranceRequest> tolerances =
        design.tolerances().map(stated -> ToleranceRequest.of(design));
    Optional<MonteCarlo> trials = tolerances.map(request -> request.run(monitor));
    CheckRequest check = CheckRequest.of(design);
    return new Assessment(
        design,
        own.analysis(),
        check.run(quiet),
        check.lowYield(quiet),
        Rivals.of(own, quiet),
        new SweepRequest(design, SweepAxis.band(design, frequencies)).run(quiet),
        BudgetRequest.of(design).map(request -> request.run(quiet)),
        trials,
        tolerances
            .filter(any -> !design.requirements().withoutYield().isEmpty())
            .map(request -> request.yieldAgainst(design.requirements(), quiet)),
        tolerances.map(request -> request.outages(quiet)).orElse(List.of()));
  }

  public Antenna antenna() {
    return analysis.antenna();
  }
}
