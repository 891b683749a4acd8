package org.ringarray.report.document;

import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.analysis.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.model.design.Design;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.optimize.Optimizer;

/**
 * A design, with the results that several sections of its report need.
 *
 * @param optimum the best one-ring design of its size; empty where no ring fits the study's limits
 */
record Subject(
    Design design,
    Analysis analysis,
    TwoDishes equalGain,
    TwoDishes equalSize,
    Optional<Candidate> optimum,
    Optional<RadarBudget> budget,
    Optional<MonteCarlo> trials) {

  static Subject of(Design design, Antenna antenna, Monitor monitor) {
    Monitor quiet = monitor::isCancelled;
    Analysis analysis = Analysis.of(antenna, quiet);
    return new Subject(
        design,
        analysis,
        TwoDishes.ofEqualGain(analysis),
        TwoDishes.ofEqualSize(antenna),
        optimum(antenna, quiet),
        design.radar().map(radar -> RadarBudget.of(analysis, radar, quiet)),
        design
            .tolerances()
            .map(
                stored ->
                    MonteCarlo.run(
                        analysis, stored.errors(), stored.trials(), stored.seed(), monitor)));
  }

  private static Optional<Candidate> optimum(Antenna antenna, Monitor monitor) {
    try {
      return Optional.of(Optimizer.optimize(OptimizeRequest.like(antenna), monitor).best());
    } catch (UserException e) {
      return Optional.empty();
    }
  }

  Antenna antenna() {
    return analysis.antenna();
  }

  List<Verdict> verdicts() {
    return design.requirements().verdicts(analysis);
  }

  /** Against the optimum, with a word on the losses, which the optimum does not have. */
  String standing() {
    if (optimum.isEmpty()) {
      return "The system is outside the sizes for which an optimum is computed.";
    }
    double shortfall = optimum.get().gainDb() - analysis.twoWay().gainDb();
    double losses = analysis.twoWay().directivityDb() - analysis.twoWay().gainDb();
    String best =
        "the best that one lossless ring gives in this size, "
            + Numbers.fixed(optimum.get().gainDb(), 2)
            + " dB";
    if (Math.abs(shortfall) < 0.005) {
      return "The gain is " + best + ".";
    }
    return "The gain is "
        + Numbers.fixed(Math.abs(shortfall), 2)
        + (shortfall > 0 ? " dB below " : " dB above ")
        + best
        + (losses < 0.005 ? "." : "; the design's losses are " + Numbers.fixed(losses, 2) + " dB.");
  }
}
