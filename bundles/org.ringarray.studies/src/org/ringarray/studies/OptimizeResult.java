package org.ringarray.studies;

import java.util.List;

/**
 * The answer to an {@link OptimizeRequest}.
 *
 * @param best where the sidelobe limit is not {@link #met}, the design that came closest to it
 * @param runnersUp other designs that meet the request, the best first
 */
public record OptimizeResult(OptimizeRequest request, Candidate best, List<Candidate> runnersUp) {
  public OptimizeResult {
    runnersUp = List.copyOf(runnersUp);
  }

  public boolean met() {
    return request.accepts(best);
  }
}
