package org.ringarray.studies;

import java.util.List;

/**
 * Gain against two-way sidelobe level.
 *
 * @param points one for each limit, the loosest first; no point scores higher than one before it
 */
public record TradeoffResult(TradeoffRequest request, List<OptimizeResult> points) {
  public TradeoffResult {
    points = List.copyOf(points);
  }

  /** The design behind each point. */
  public List<Candidate> designs() {
    return points.stream().map(OptimizeResult::best).toList();
  }

  /** The points that meet their limit, which make the curve. */
  public List<OptimizeResult> reached() {
    return points.stream().filter(OptimizeResult::met).toList();
  }
}
