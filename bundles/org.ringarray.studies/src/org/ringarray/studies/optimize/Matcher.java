package org.ringarray.studies.optimize;

import static org.ringarray.studies.StudyLimits.LARGEST_ENVELOPE;
import static org.ringarray.studies.StudyLimits.text;

import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.LengthGrid;
import org.ringarray.studies.MatchRequest;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.optimize.OneRing.Scored;

/** Finds the smallest envelope whose best ring has a given gain. */
public final class Matcher {
  /** For the first guess: the best gain is about this + 40 log10(envelope in wavelengths). */
  private static final double GAIN_OF_UNIT_ENVELOPE_DB = 22.7;

  /** Guesses by the fourth-power law, which is quick on a smooth gain; after them it bisects. */
  private static final int MOST_GUESSES = 8;

  /** Bounds closer than this, in steps of the grid, are neighbours. */
  private static final double NEIGHBOUR_STEPS = 1.5;

  private Matcher() {}

  /** Throws {@link UserException} where no envelope within the limit has the gain. */
  public static MatchResult match(MatchRequest request, Monitor monitor) {
    return new MatchResult(request, Candidate.verify(smallest(request, monitor), monitor));
  }

  /** The same design, without the search for its sidelobes. */
  public static Antenna smallest(MatchRequest request, Monitor monitor) {
    double tooSmall = 0;
    double enough = Double.POSITIVE_INFINITY;
    Antenna found = null;
    double guess = growth(request.gainDb() - GAIN_OF_UNIT_ENVELOPE_DB);
    for (int tries = 0; ; tries++) {
      LengthGrid grid = LengthGrid.of(guess, request.constraints());
      if (enough - tooSmall < NEIGHBOUR_STEPS * grid.step()) {
        return request
            .constraints()
            .antenna(found.receiver(), found.centre(), found.rings(), Antenna.NO_ENVELOPE);
      }
      double inside = Math.max(tooSmall + grid.step(), Math.min(enough - grid.step(), guess));
      double envelope = Math.min(LARGEST_ENVELOPE, grid.nearest(inside));
      var ring = new OneRing(OptimizeRequest.of(envelope, request.constraints()), monitor);
      Optional<Scored> best =
          ring.exists() || envelope == LARGEST_ENVELOPE
              ? Optional.of(ring.ranked().get(0))
              : Optional.empty();
      double lackDb = request.gainDb() - best.map(Scored::scoreDb).orElse(Double.NEGATIVE_INFINITY);
      if (lackDb <= 0) {
        enough = envelope;
        found = best.orElseThrow().antenna();
      } else if (envelope < LARGEST_ENVELOPE) {
        tooSmall = envelope;
      } else {
        throw new UserException(
            "No system within the limit of %s λ reaches %s dB; the best has %s dB."
                .formatted(
                    text(envelope), text(request.gainDb()), text(request.gainDb() - lackDb)));
      }
      guess = envelope * growth(lackDb);
      // A given horn makes the gain rise in jumps, which only bisection can locate.
      if (tries >= MOST_GUESSES
          || best.isEmpty()
          || guess <= tooSmall - grid.step()
          || guess >= enough + grid.step()) {
        guess = Math.min(2 * Math.max(tooSmall, envelope), (tooSmall + enough) / 2);
      }
    }
  }

  private static double growth(double gainDb) {
    return StrictMath.pow(10, gainDb / 40);
  }
}
