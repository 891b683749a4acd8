package org.ringarray.studies.optimize;

import java.util.List;
import org.ringarray.engine.Monitor;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.NoDesignException;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.TradeoffRequest;
import org.ringarray.studies.TradeoffResult;
import org.ringarray.studies.optimize.OneRing.Scored;

/** Finds the best design in an envelope. Both throw {@link NoDesignException} if nothing fits. */
public final class Optimizer {
  private static final int MOST_RUNNERS_UP = 5;

  private Optimizer() {}

  public static OptimizeResult optimize(OptimizeRequest request, Monitor monitor) {
    List<Scored> ranked = new OneRing(request, monitor).ranked();
    List<Candidate> designs =
        ranked.stream()
            .filter(design -> design.scoreDb() >= ranked.get(0).scoreDb() - OneRing.NEAR_DB)
            .limit(1 + MOST_RUNNERS_UP)
            .map(design -> Candidate.verify(design.antenna(), monitor))
            .toList();
    return new OptimizeResult(request, designs.get(0), designs.subList(1, designs.size()));
  }

  public static TradeoffResult tradeoff(TradeoffRequest request, Monitor monitor) {
    return new TradeoffResult(
        request, request.requests().stream().map(point -> optimize(point, monitor)).toList());
  }
}
