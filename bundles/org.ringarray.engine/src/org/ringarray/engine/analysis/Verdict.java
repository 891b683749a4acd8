package org.ringarray.engine.analysis;

import java.util.OptionalDouble;

/**
 * One requirement against the figure achieved: in dB, or degrees, metres or dBZ.
 *
 * @param rangeM at which a reflectivity is required; NaN for the other kinds
 */
public record Verdict(Kind kind, double limit, OptionalDouble actual, double rangeM) {
  /** The figure that a requirement limits. */
  public enum Kind {
    GAIN,
    SIDELOBE,
    BEAMWIDTH,
    DETECTION_RANGE,
    REFLECTIVITY,
    ISOLATION;

    /** Whether the figure must reach its limit, rather than stay below it. */
    public boolean isFloor() {
      return this == GAIN || this == DETECTION_RANGE || this == ISOLATION;
    }
  }

  public Verdict(Kind kind, double limit, OptionalDouble actual) {
    this(kind, limit, actual, Double.NaN);
  }

  /** Positive where the requirement is met; empty where there is no such figure. */
  public OptionalDouble margin() {
    return actual.stream().map(value -> kind.isFloor() ? value - limit : limit - value).findAny();
  }

  /** A pattern with no sidelobe meets any limit; any other missing figure meets none. */
  public boolean passed() {
    return margin().isPresent() ? margin().getAsDouble() >= 0 : kind == Kind.SIDELOBE;
  }
}
