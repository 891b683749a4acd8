package org.ringarray.studies.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringarray.studies.optimize.StudyFixtures.unlimited;
import static org.ringarray.studies.optimize.StudyFixtures.usual;
import static org.ringarray.studies.optimize.StudyFixtures.withRings;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.TradeoffRequest;

/** Most of these give the search a small share of its usual work. */
class SynthesisTest {
  private static final double QUICK = 0.02;

  private static OptimizeRequest request(double envelope, double limitDb, int rings) {
    return unlimited(envelope, usual().build(), Objective.GAIN, rings).withMaxSidelobe(limitDb);
  }

  private static Candidate assertReaches(double gainDb, OptimizeRequest request, double effort) {
    Candidate best = Optimizer.optimize(request, effort, Monitor.NONE).best();
    StudyFixtures.assertBuildable(best.antenna(), request.constraints());
    assertTrue(best.sidelobeDb().orElseThrow() <= request.maxSidelobeDb().orElseThrow());
    assertTrue(best.gainDb() >= gainDb, best.gainDb() + " dB");
    return best;
  }

  /** The optima of an independent SciPy search over count and radius. */
  @Test
  void oneRingReachesTheKnownOptima() {
    assertReaches(85.26, request(35, -20, 1), 1);
    assertReaches(82.70, request(35, -23, 1), 1);
    assertReaches(74.4231 - 0.003, request(20, -22, 1), 1);
    assertReaches(94.3413 - 0.003, request(60, -21, 1), 1);
  }

  /** The SciPy program reaches over 77.31 dB with three packed rings. */
  @Test
  void threeRingsReachThirtyDecibelsWithACleanMainLobe() {
    Candidate best = assertReaches(77.31, request(35, -30, 3), 0.15);
    double halfWidth = best.twoWay().beamwidthDeg().orElseThrow() / 2;
    // A Gaussian beam is down by 30 dB at √10 times its half-power angle.
    double[] angles = Patterns.evenly(0, 1.5 * Math.sqrt(10) * halfWidth, 200);
    double[] gainDb =
        Patterns.of(best.antenna()).cut(Side.TWO_WAY, 0, angles, Monitor.NONE).gainDb();
    int i = 1;
    while (i < angles.length && gainDb[i] > gainDb[0] - 30) {
      assertTrue(gainDb[i] < gainDb[i++ - 1]);
    }
    assertTrue(i < angles.length);
  }

  @Test
  void fortyDecibelsAreWithinReach() {
    assertTrue(Optimizer.optimize(request(50, -40, 4), 0.1, Monitor.NONE).met());
  }

  /** SciPy: the smallest horns, of 0.5 λ, give −24.09 dB. */
  @Test
  void anImpossibleLimitGivesTheClosestDesign() {
    OptimizeResult result = Optimizer.optimize(request(35, -30, 1), Monitor.NONE);
    assertFalse(result.met());
    assertEquals(-24.09, result.best().sidelobeDb().orElseThrow(), 0.01);
    assertEquals(216, result.best().antenna().elementCount());
  }

  @Test
  void moreRingsNeverGiveLessAndEveryDesignKeepsToItsConstraints() {
    var random = new Random(17);
    for (int run = 0; run < 12; run++) {
      var request =
          unlimited(
              7 + 30 * random.nextDouble(),
              StudyFixtures.random(random),
              run % 3 == 0 ? Objective.EIRP : Objective.GAIN,
              1);
      request = run % 4 == 1 ? request : request.withMaxSidelobe(-12 - 20 * random.nextDouble());
      double bestDb = Double.NEGATIVE_INFINITY;
      for (int rings = 1; rings <= 3; rings++) {
        OptimizeResult result =
            Optimizer.optimize(withRings(request, rings), QUICK / 2, Monitor.NONE);
        StudyFixtures.assertBuildable(result.best().antenna(), request.constraints());
        assertTrue(result.best().antenna().rings().size() <= rings);
        double scoreDb =
            result.met() ? result.best().scoreDb(request.objective()) : Double.NEGATIVE_INFINITY;
        assertTrue(scoreDb >= bestDb, request.toString());
        bestDb = scoreDb;
      }
    }
  }

  @Test
  void aCountThatOneRingCannotHoldIsSpreadOverMore() {
    var request = OptimizeRequest.of(10, usual().count(40, 40).leastElementRadius(1).build());
    assertEquals(
        40,
        Optimizer.optimize(withRings(request, 2), QUICK, Monitor.NONE)
            .best()
            .antenna()
            .elementCount());
    var tooMany =
        unlimited(10, usual().count(90, 90).leastElementRadius(1).build(), Objective.GAIN, 2);
    assertThrowsExactly(
        UserException.class, () -> Optimizer.optimize(tooMany, QUICK, Monitor.NONE));
  }

  @Test
  void aGivenHornThatJustMissesOneMorePlaceStillGetsRings() {
    // 104.98 of them would fit the outermost circle.
    var request = OptimizeRequest.of(35, usual().horn(IdealHorn.parabolic(1.0168, 0)).build());
    assertTrue(
        Optimizer.optimize(withRings(request.withMaxSidelobe(-27), 2), QUICK, Monitor.NONE).met());
  }

  @Test
  void eirpAtALimitFarOutOfReachStillGivesADesign() {
    for (double envelope = 9; envelope < 40; envelope += 6) {
      var request = unlimited(envelope, usual().build(), Objective.EIRP, 3).withMaxSidelobe(-60);
      OptimizeResult result = Optimizer.optimize(request, QUICK / 5, Monitor.NONE);
      assertFalse(result.met());
      StudyFixtures.assertBuildable(result.best().antenna(), request.constraints());
    }
  }

  @Test
  void theNumberOfThreadsChangesNothing() throws Exception {
    List<Object> designs = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      var pool = new ForkJoinPool(threads);
      designs.add(
          pool.submit(() -> Optimizer.optimize(request(25, -32, 3), QUICK, Monitor.NONE))
              .get()
              .best()
              .antenna());
      pool.shutdown();
    }
    assertEquals(designs.get(0), designs.get(1));
  }

  @Test
  void progressRisesUntilTheSearchIsCancelled() {
    List<Double> fractions = new CopyOnWriteArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return fractions.size() >= 5;
          }

          @Override
          public void progress(double fraction) {
            fractions.add(fraction);
          }
        };
    assertThrows(
        CancellationException.class, () -> Optimizer.optimize(request(35, -30, 3), monitor));
    assertEquals(fractions.stream().sorted().distinct().toList(), fractions);
    assertEquals(5, fractions.size());
  }

  @Test
  void aLooserLimitNeverHasLessGainAlongTheCurve() {
    var request = new TradeoffRequest(request(30, -20, 2), -20, -44, 7);
    List<OptimizeResult> points =
        Optimizer.tradeoff(request, Optimizer.LEAST_EFFORT, Monitor.NONE, any -> {}).points();
    assertTrue(points.get(3).met() && !points.get(6).met());
    for (int i = 1; i < points.size() && points.get(i).met(); i++) {
      assertTrue(points.get(i).best().sidelobeDb().orElseThrow() <= -20 - 4 * i);
      assertTrue(points.get(i).best().gainDb() <= points.get(i - 1).best().gainDb());
    }
  }
}
