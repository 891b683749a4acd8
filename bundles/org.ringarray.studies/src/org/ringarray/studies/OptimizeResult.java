package org.ringarray.studies;

import java.util.List;

/**
 * The answer to an {@link OptimizeRequest}.
 *
 * @param best where the sidelobe limit is not {@link #met}, the design that came closest to it
 * @param runnersUp other designs that meet the request, the best first
 * @param limitCostDb what the best design gives up against one ring with no sidelobe limit, or 0
 */
public record OptimizeResult(
    OptimizeRequest request, Candidate best, List<Candidate> runnersUp, double limitCostDb) {
  public OptimizeResult {
    runnersUp = List.copyOf(runnersUp);
  }

  public boolean met() {
    return request.accepts(best);
  }
}
