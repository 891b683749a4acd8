package org.ringarray.studies.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.studies.optimize.StudyFixtures.unlimited;
import static org.ringarray.studies.optimize.StudyFixtures.usual;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.HornMode;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;

/** The reference designs reach these gains, as the SciPy program confirms. */
class HardwareSynthesisTest {
  private static Candidate best(Constraints.Builder constraints, double limitDb) {
    var request = OptimizeRequest.of(35, constraints.build()).withMaxSidelobe(limitDb);
    OptimizeResult result = Optimizer.optimize(request, 0.2, Monitor.NONE);
    assertTrue(result.met(), result.toString());
    return result.best();
  }

  @Test
  void aShapedDishReachesThePapersLevelAlmostForFree() {
    Candidate best = best(usual().shaped(), -23);
    List<Double> profile =
        ((Profile) best.antenna().receiver().distribution().orElseThrow()).values();
    assertTrue(best.gainDb() >= 84.85, best.toString());
    assertEquals(7, profile.size());
    assertTrue(best.antenna().centre().isEmpty());
  }

  @Test
  void aCentreHornServesAnOrdinaryDish() {
    Candidate best = best(usual().centre().receiverTaper(0.3), -25);
    Aperture dish = best.antenna().receiver();
    assertTrue(best.gainDb() >= 84.35, best.toString());
    assertEquals(Pedestal.parabolic(0.3), dish.distribution().orElseThrow());
    assertEquals(best.antenna().centre().orElseThrow().element().radius(), dish.blockageRadius());
  }

  @Test
  void bothGoFarLowerWithNoProfileValueUnderAFifth() {
    Candidate best = best(usual().centre().shaped(), -35);
    List<Double> profile =
        ((Profile) best.antenna().receiver().distribution().orElseThrow()).values();
    assertTrue(best.gainDb() >= 83.2, best.toString());
    assertTrue(Collections.min(profile) >= Collections.max(profile) / 5, profile.toString());
  }

  @Test
  void theBoundsOnPowerAndCountIncludeTheCentreHorn() {
    Antenna antenna =
        best(usual().centre().shaped().mostPowerRatio(3).count(24, 24), -29).antenna();
    double amplitude = antenna.centre().orElseThrow().amplitude();
    assertTrue(amplitude * amplitude <= 3, antenna.toString());
    assertEquals(23, antenna.rings().get(0).count());
  }

  @Test
  void randomRequestsKeepTheHardwareAndTheBounds() {
    var random = new Random(9);
    for (int run = 0; run < 12; run++) {
      double shadow = 0.3 + 2 * random.nextDouble();
      var dish =
          new IdealDish(
              8,
              run % 3 == 0 ? Profile.of(1, 0.4, 0.8) : Pedestal.parabolic(random.nextDouble()),
              shadow,
              new Losses(0.01, 0.9));
      var horn =
          new IdealHorn(
              1,
              HornMode.CONICAL,
              run % 2 == 0 ? IdealHorn.NO_FLARE : 3 + 20 * random.nextDouble(),
              new Losses(0, 0.8));
      Optional<Ring> centre =
          Optional.of(Ring.centre(IdealHorn.parabolic(shadow, 0.5), 1, 0))
              .filter(own -> random.nextBoolean());
      double ratio = run % 4 == 0 ? 1 : 1 + 9 * random.nextDouble();
      int most = 2 + random.nextInt(50);
      var rings = List.of(Ring.uniform(horn, 8, 9));
      var constraints =
          Constraints.like(
                  new Antenna(35e9, dish, centre, rings, Steering.NONE, 0, Antenna.NO_ENVELOPE))
              .unit(StudyFixtures.MILLIMETRE)
              .clearance(0.3 * random.nextDouble())
              .mostPowerRatio(ratio)
              .count(1, most);
      boolean widens = random.nextBoolean();
      var request =
          unlimited(
                  5 + 15 * random.nextDouble(),
                  (widens ? constraints.centre() : constraints).build(),
                  run % 5 == 0 ? Objective.EIRP : Objective.GAIN,
                  1 + random.nextInt(2))
              .withMaxSidelobe(-15 - 15 * random.nextDouble());

      Antenna found = Optimizer.optimize(request, 0.01, Monitor.NONE).best().antenna();

      String context = found + " for " + request;
      assertTrue(
          found.powerRatio() <= ratio * (1 + 1e-12) && found.elementCount() <= most, context);
      assertEquals(
          dish.distribution().orElseThrow(),
          found.receiver().distribution().orElseThrow(),
          context);
      // A shadow that a centre horn filled shrinks with that horn.
      double least = centre.flatMap(own -> found.centre()).map(Ring::outerRadius).orElse(shadow);
      double blockage = found.receiver().blockageRadius();
      assertTrue(blockage >= least && (widens || blockage <= shadow), context);
      assertTrue(centre.isEmpty() || found.centre().isPresent(), context);
      found.rings().forEach(ring -> assertEquals(horn, ring.element().withRadius(1), context));
    }
  }

  @Test
  void shortConicalHornsMoveTheOptimumToMoreAndSmallerOnes() {
    var horn = new IdealHorn(5, HornMode.CONICAL).withFlareLength(20);
    Antenna own = Antenna.of(35e9, IdealDish.parabolic(25, 0.1), Ring.uniform(horn, 18, 30));
    Candidate best = Optimizer.optimize(OptimizeRequest.like(own), Monitor.NONE).best();
    assertEquals(35, best.antenna().elementCount());
    assertEquals(83.625, best.gainDb(), 5e-4);
  }

  @Test
  void noRingOnAGridBeatsTheOptimumOfRandomHardware() {
    var random = new Random(4);
    for (int run = 0; run < 6; run++) {
      var dish =
          new IdealDish(
              10,
              Pedestal.parabolic(random.nextDouble()),
              6 * random.nextDouble(),
              new Losses(0, 0.9));
      var horn =
          new IdealHorn(2, run % 2 == 0 ? HornMode.CONICAL : HornMode.CORRUGATED)
              .withFlareLength(2 + 20 * random.nextDouble());
      Antenna own = Antenna.of(35e9, dish, Ring.uniform(horn, 8, 12));
      double bestDb = Optimizer.optimize(OptimizeRequest.like(own), Monitor.NONE).best().gainDb();
      for (double r = 0.6; r < 3.8; r += 0.1) {
        int count = (int) (Math.PI / Math.asin(r / (14 - r)));
        Antenna rival =
            Antenna.of(
                35e9, dish.withRadius(14 - 2 * r), Ring.uniform(horn.withRadius(r), count, 14 - r));
        assertTrue(
            Patterns.of(rival).gainDb(Side.TWO_WAY, Direction.BORESIGHT) <= bestDb + 1e-3,
            rival.toString());
      }
    }
  }
}
