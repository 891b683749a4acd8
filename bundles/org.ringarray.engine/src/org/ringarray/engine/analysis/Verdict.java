package org.ringarray.engine.analysis;

import java.util.OptionalDouble;

/** One requirement against the figure achieved, in dB or, for the beamwidth, degrees. */
public record Verdict(Kind kind, double limit, OptionalDouble actual) {
  /** The figure that a requirement limits. */
  public enum Kind {
    GAIN,
    SIDELOBE,
    BEAMWIDTH
  }

  /** Positive where the requirement is met; empty where the pattern has no such figure. */
  public OptionalDouble margin() {
    return actual.stream()
        .map(value -> kind == Kind.GAIN ? value - limit : limit - value)
        .findAny();
  }

  /** A pattern with no sidelobe meets any limit; one that never falls to half power meets none. */
  public boolean passed() {
    return margin().isPresent() ? margin().getAsDouble() >= 0 : kind == Kind.SIDELOBE;
  }
}
