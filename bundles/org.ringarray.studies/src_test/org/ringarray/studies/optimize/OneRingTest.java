package org.ringarray.studies.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.studies.optimize.StudyFixtures.unlimited;
import static org.ringarray.studies.optimize.StudyFixtures.usual;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;

/** Expected figures are from a SciPy pair integral, maximised over every count. */
class OneRingTest {
  private static OptimizeResult optimize(double envelope, Constraints.Builder constraints) {
    return Optimizer.optimize(OptimizeRequest.of(envelope, constraints.build()), Monitor.NONE);
  }

  private static void assertBest(int count, double scoreDb, OptimizeResult result) {
    assertEquals(count, result.best().antenna().elementCount());
    assertEquals(scoreDb, result.best().scoreDb(result.request().objective()), 0.001);
  }

  @Test
  void thePapersEnvelopeHoldsEighteenElementsAndTheOptimumIsFlat() {
    OptimizeResult result = optimize(35, usual());
    assertBest(18, 84.461, result);
    assertEquals(24.643, result.best().antenna().receiver().radius(), 0.001);
    List<Candidate> next = result.runnersUp().subList(0, 3);
    assertEquals(
        List.of(19, 17, 20), next.stream().map(design -> design.antenna().elementCount()).toList());
    assertTrue(next.stream().allMatch(design -> design.gainDb() > 84.461 - 0.02));
  }

  @Test
  void otherSizesTapersAndClearances() {
    assertBest(18, 62.5700, optimize(10, usual()));
    assertBest(19, 55.1429, optimize(6, usual().receiverTaper(0.5).elementTaper(1).clearance(0.2)));
    assertBest(
        17, 104.1618, optimize(100, usual().receiverTaper(1).elementTaper(0.3).clearance(1)));
  }

  @Test
  void aFewElementsAreBestSmallerThanWouldFit() {
    OptimizeResult result = optimize(35, usual().count(6, 6));
    assertBest(6, 81.2801, result);
    assertEquals(8.752, result.best().antenna().rings().get(0).element().radius(), 0.01);
  }

  @Test
  void aGivenHornFillsTheRing() {
    assertBest(33, 83.7416, optimize(35, usual().horn(IdealHorn.parabolic(3, 0))));
  }

  @Test
  void eirpFavoursManySmallElements() {
    var request = unlimited(20, usual().build(), Objective.EIRP, 1);
    assertBest(122, 90.5124, Optimizer.optimize(request, Monitor.NONE));
  }

  @Test
  void whatCannotFitIsRefusedWithARemedyThatWorks() {
    var constraints = usual().count(20, 20).horn(IdealHorn.parabolic(4.8, 0));
    assertEquals(
        "20 elements of radius 4.8 λ do not fit one ring in an envelope of 35 λ; 19 fit, or enlarge it to 35.4839 λ.",
        assertThrowsExactly(UserException.class, () -> optimize(35, constraints)).getMessage());
    assertEquals(20, optimize(35.4839, constraints).best().antenna().elementCount());
    assertTrue(
        assertThrowsExactly(UserException.class, () -> optimize(1.4, usual()))
            .getMessage()
            .contains("at least 1.5 λ"));
    assertEquals(6, optimize(1.5, usual().count(6, 6)).best().antenna().elementCount());
  }

  @Test
  void noCountAndRadiusBeatsTheOptimum() {
    var random = new Random(11);
    for (int run = 0; run < 60; run++) {
      Constraints constraints = StudyFixtures.random(random);
      double envelope = 7 + 10 * random.nextDouble();
      var request = unlimited(envelope, constraints, Objective.values()[run % 2], 1);
      Candidate best = Optimizer.optimize(request, Monitor.NONE).best();
      StudyFixtures.assertBuildable(best.antenna(), constraints);
      assertTrue(
          best.scoreDb(request.objective()) >= bestByTrial(request) - 0.002, request.toString());
    }
  }

  private static double bestByTrial(OptimizeRequest request) {
    Constraints constraints = request.constraints();
    double envelope = request.envelopeRadius();
    double best = Double.NEGATIVE_INFINITY;
    for (int count = Math.max(2, constraints.leastCount());
        count <= constraints.mostCount();
        count++) {
      double largest =
          Math.min(0.4 * envelope, Packing.largestWithin(count, envelope, constraints.clearance()));
      for (double radius = largest;
          radius >= constraints.smallestElement();
          radius *= count < 12 ? 0.97 : 0.8) {
        Aperture element = constraints.element(radius);
        Aperture receiver =
            IdealDish.parabolic(
                envelope - constraints.clearance() - 2 * element.radius(),
                constraints.dish().taper());
        Antenna antenna =
            Antenna.of(35e9, receiver, Ring.uniform(element, count, envelope - element.radius()));
        best =
            Math.max(
                best,
                request
                    .objective()
                    .scoreDb(
                        antenna, Patterns.of(antenna).gainDb(Side.TWO_WAY, Direction.BORESIGHT)));
      }
    }
    return best;
  }
}
