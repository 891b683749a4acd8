package org.ringarray.studies;

import static org.ringarray.studies.StudyLimits.requireWithin;

import java.util.OptionalDouble;
import org.ringarray.engine.analysis.TwoDishes;

/**
 * Asks for the smallest one-ring system with a given system gain.
 *
 * @param dishRadius in wavelengths, of the two dishes that have this gain, if it came from them
 */
public record MatchRequest(double gainDb, OptionalDouble dishRadius, Constraints constraints) {
  public MatchRequest {
    requireWithin("system gain", gainDb, 0, 200, " dB");
  }

  public static MatchRequest ofGain(double gainDb, Constraints constraints) {
    return new MatchRequest(gainDb, OptionalDouble.empty(), constraints);
  }

  /** The gain of two dishes like the receiver. */
  public static MatchRequest ofDishes(double radius, Constraints constraints) {
    requireWithin(
        "dish radius", radius, StudyLimits.SMALLEST_RECEIVER, StudyLimits.LARGEST_ENVELOPE, " λ");
    double gainDb = TwoDishes.gainDb(TwoDishes.like(constraints.dish().kind(), radius));
    return new MatchRequest(gainDb, OptionalDouble.of(radius), constraints);
  }
}
