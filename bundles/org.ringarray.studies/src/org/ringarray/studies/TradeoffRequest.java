package org.ringarray.studies;

import static org.ringarray.studies.StudyLimits.requireWithin;

import java.util.Arrays;
import java.util.List;
import org.ringarray.base.RequestException;
import org.ringarray.engine.pattern.Patterns;

/**
 * Asks for the best design at each of evenly spaced sidelobe limits, both ends included.
 *
 * @param base its own sidelobe limit is not used
 */
public record TradeoffRequest(OptimizeRequest base, double fromDb, double toDb, int points) {
  public TradeoffRequest {
    base.withMaxSidelobe(fromDb);
    base.withMaxSidelobe(toDb);
    requireWithin("number of points", points, 2, StudyLimits.MOST_TRADEOFF_POINTS, "");
    if (fromDb == toDb) {
      throw new RequestException(
          "The curve starts and ends at "
              + StudyLimits.text(fromDb)
              + " dB; give two different limits.");
    }
  }

  /** The usual range of sidelobe limits for the rings and the hardware allowed. */
  public static TradeoffRequest of(OptimizeRequest base) {
    // A centre horn or a shaped dish takes the sidelobes about as far as one more ring.
    Constraints given = base.constraints();
    return switch (base.rings()
        + (given.allowsCentre() ? 1 : 0)
        + (given.allowsShaping() ? 1 : 0)) {
      case 1 -> new TradeoffRequest(base, -18, -24, 13);
      case 2 -> new TradeoffRequest(base, -18, -32, 8);
      default -> new TradeoffRequest(base, -20, -40, 9);
    };
  }

  /** One request a point, the loosest limit first. */
  public List<OptimizeRequest> requests() {
    return Arrays.stream(Patterns.evenly(Math.max(fromDb, toDb), Math.min(fromDb, toDb), points))
        .mapToObj(base::withMaxSidelobe)
        .toList();
  }
}
