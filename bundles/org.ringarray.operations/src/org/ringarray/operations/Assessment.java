package org.ringarray.operations;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.model.design.Design;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.optimize.Optimizer;

/**
 * All that a design's report states.
 *
 * @param optimum the best one-ring design of its size and hardware; empty where no ring fits the
 *     study's limits
 * @param outages of one and two amplifiers; empty, like the trials, unless it states tolerances
 */
public record Assessment(
    Design design,
    Analysis analysis,
    List<Verdict> verdicts,
    TwoDishes equalGain,
    TwoDishes equalSize,
    Optional<Analysis> optimum,
    SweepResult band,
    Optional<BudgetRequest.Result> budget,
    Optional<MonteCarlo> trials,
    List<WorstOutages> outages) {
  /** Each frequency costs a whole analysis, which takes seconds for an array above this size. */
  private static final int MOST_ELEMENTS_FOR_FINE_BAND = 500;

  /** Assesses a design that has an antenna. The trials take longest, so the progress is theirs. */
  public static Assessment of(Design design, Monitor monitor) {
    Monitor quiet = monitor::isCancelled;
    var own = DesignAnalysis.of(design, quiet);
    Antenna antenna = own.analysis().antenna();
    int frequencies = antenna.elementCount() <= MOST_ELEMENTS_FOR_FINE_BAND ? 5 : 3;
    Optional<ToleranceRequest> tolerances =
        design.tolerances().map(stated -> ToleranceRequest.of(design));
    return new Assessment(
        design,
        own.analysis(),
        CheckRequest.of(design).run(quiet),
        own.equalGain(),
        own.equalSize(),
        optimum(antenna, quiet),
        new SweepRequest(design, SweepAxis.band(design, frequencies)).run(quiet),
        BudgetRequest.of(design).map(request -> request.run(quiet)),
        tolerances.map(request -> request.run(monitor)),
        tolerances.map(request -> request.outages(quiet)).orElse(List.of()));
  }

  private static Optional<Analysis> optimum(Antenna antenna, Monitor monitor) {
    try {
      return Optional.of(
          Analysis.of(
              Optimizer.optimize(OptimizeRequest.like(antenna), monitor).best().antenna(),
              monitor));
    } catch (UserException e) {
      return Optional.empty();
    }
  }

  public Antenna antenna() {
    return analysis.antenna();
  }
}
