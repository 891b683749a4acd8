package org.ringarray.studies;

import java.util.OptionalDouble;

/** The answer to a {@link MatchRequest}. */
public record MatchResult(MatchRequest request, Candidate best) {
  /** 2 Rin / Ra: the span of the two dishes over that of the ring system. */
  public OptionalDouble sizeReduction() {
    return request.dishRadius().stream()
        .map(radius -> 2 * radius / best.antenna().outerRadius())
        .findAny();
  }
}
