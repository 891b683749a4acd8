package org.ringarray.studies.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.studies.optimize.StudyFixtures.usual;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.MatchRequest;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.OptimizeRequest;

class MatcherTest {
  /** From an independent SciPy computation; the paper has 54 λ and 1.3. */
  @Test
  void twoDishesOfThePaper() {
    MatchResult result = Matcher.match(MatchRequest.ofDishes(35, usual().build()), Monitor.NONE);
    assertEquals(91.940, result.request().gainDb(), 0.001);
    assertEquals(53.809, result.best().antenna().outerRadius(), 0.001);
    assertEquals(18, result.best().antenna().elementCount());
    assertEquals(1.301, result.sizeReduction().orElseThrow(), 0.001);
  }

  @Test
  void theGainIsReachedAndNothingSmallerReachesIt() {
    var random = new Random(13);
    for (int run = 0; run < 40; run++) {
      Constraints constraints = StudyFixtures.random(random);
      double gainDb = 60 + 25 * random.nextDouble();
      Candidate best = Matcher.match(MatchRequest.ofGain(gainDb, constraints), Monitor.NONE).best();
      StudyFixtures.assertBuildable(best.antenna(), constraints);
      assertTrue(best.gainDb() >= gainDb);
      var smaller = OptimizeRequest.of(0.9999 * best.antenna().outerRadius(), constraints);
      assertTrue(
          Optimizer.optimize(smaller, Monitor.NONE).best().gainDb() < gainDb, smaller.toString());
    }
  }

  @Test
  void aTinyGainGetsTheSmallestSystemThatExists() {
    assertEquals(
        1.5,
        Matcher.match(MatchRequest.ofGain(1, usual().build()), Monitor.NONE)
            .best()
            .antenna()
            .outerRadius(),
        1e-9);
  }

  @Test
  void aGainBeyondTheLargestEnvelopeIsRefused() {
    var request = MatchRequest.ofGain(180, usual().build());
    String message =
        assertThrowsExactly(UserException.class, () -> Matcher.match(request, Monitor.NONE))
            .getMessage();
    assertTrue(message.startsWith("No system within the limit of 5000 λ reaches 180 dB"), message);
  }
}
