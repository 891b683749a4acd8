package org.ringarray.engine.tolerance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.base.Monitor;
import org.ringarray.engine.Samples;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.geometry.Ring;

class BatchTest {
  private static final Ring RING =
      Ring.uniform(Samples.bestGain().rings().get(0).element().withRadius(3), 12, 15);
  private static final Antenna ANTENNA = Antenna.of(35e9, IdealDish.parabolic(12, 0.8), RING);
  private static final Analysis NOMINAL = Analysis.of(ANTENNA);
  private static final double SIDELOBE_DB = NOMINAL.twoWay().peakSidelobeDb().orElseThrow();
  private static final Tolerances ERRORS =
      new Tolerances(0.1, 12, 0.01, 0, 0, 0, 5, OptionalDouble.empty());

  private static Batch batch(Antenna antenna, Tolerances errors) {
    return new Batch(antenna, Optional.empty(), errors, 60, 3);
  }

  private static Requirements sidelobe(double marginDb) {
    return new Requirements(Map.of(Figure.TWO_WAY_SIDELOBE, SIDELOBE_DB + marginDb), 1000);
  }

  private static List<Trial> trials(Antenna antenna, Tolerances errors) {
    return MonteCarlo.run(Analysis.of(antenna), Optional.empty(), errors, 60, 3, Monitor.NONE)
        .trials();
  }

  /** Newcombe (1998), table II. */
  @ParameterizedTest
  @CsvSource({"81, 263, 0.2553, 0.3662", "0, 20, 0, 0.1611", "1, 29, 0.0061, 0.1718"})
  void theIntervalIsWilsons(int passed, int trials, double low, double high) {
    assertEquals(low, new Yield(passed, trials).low(), 5e-5);
    assertEquals(high, new Yield(passed, trials).high(), 5e-5);
  }

  @Test
  void aCopyMustPassAtEveryFrequency() {
    double leastGain = NOMINAL.twoWay().gainDb() - 0.55;
    Map<Figure, Double> limits =
        Map.of(Figure.SYSTEM_GAIN, leastGain, Figure.TWO_WAY_SIDELOBE, SIDELOBE_DB + 1.5);
    boolean[] missed = new boolean[60];
    for (double ratio : new double[] {0.98, 1, 1.02}) {
      var scaled = new Tolerances(0.1, 12, 0.01 * ratio, 0, 0, 0, 5, OptionalDouble.empty());
      List<Trial> trials = trials(ANTENNA.atFrequency(35e9 * ratio), scaled);
      for (int i = 0; i < 60; i++) {
        missed[i] |=
            trials.get(i).gainDb() < leastGain
                || trials.get(i).sidelobeDb().orElseThrow() > SIDELOBE_DB + 1.5;
      }
    }
    var banded = new Requirements(limits, 1000, Optional.of(Band.around(35e9, 1.4e9)));
    int passed = batch(ANTENNA, ERRORS).yieldAgainst(banded, Monitor.NONE).passed();
    assertEquals(IntStream.range(0, 60).filter(i -> !missed[i]).count(), passed);
    assertTrue(passed > 0);
    assertTrue(
        passed
            < batch(ANTENNA, ERRORS)
                .yieldAgainst(new Requirements(limits, 1000), Monitor.NONE)
                .passed());
  }

  @Test
  void aSurfaceErrorIsAPhaseErrorOfFourPiTimesIt() {
    var dish = new IdealDish(12, Pedestal.parabolic(0.8), 0, new Losses(1.0 / 36, 1));
    List<Trial> rough = trials(Antenna.of(35e9, dish, RING), Tolerances.NONE);
    List<Trial> turned =
        trials(ANTENNA, new Tolerances(0, 0, 0, 0, 0, 0, 20, OptionalDouble.empty()));
    for (int i = 0; i < 60; i++) {
      assertEquals(turned.get(i).gainDb(), rough.get(i).gainDb(), 1e-4);
      assertEquals(
          turned.get(i).sidelobeDb().orElseThrow(), rough.get(i).sidelobeDb().orElseThrow(), 0.01);
    }
    assertTrue(rough.stream().anyMatch(it -> it.sidelobeDb().orElseThrow() > SIDELOBE_DB + 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-3, 1, 15})
  void theLargestErrorRanksFirstAtAnyYield(double marginDb) {
    var errors = new Tolerances(0.02, 1, 0, 0, 0, 0, 25, OptionalDouble.empty());
    var yields = ErrorRanking.of(batch(ANTENNA, errors), sidelobe(marginDb), Monitor.NONE);
    ErrorRanking.Cost first = yields.costs().get(0);
    assertEquals(ErrorSource.RECEIVER_PHASE, first.source());
    assertEquals(
        batch(ANTENNA, new Tolerances(0.02, 1, 0, 0, 0))
            .yieldAgainst(sidelobe(marginDb), Monitor.NONE),
        first.without());
    assertEquals(first.without().share() - yields.total().share(), first.share(), 1e-12);
  }
}
