package org.ringarray.engine.tolerance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.engine.PlainModel;
import org.ringarray.engine.Samples;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.field.ArrayPattern;
import org.ringarray.engine.field.NeighbourPower;
import org.ringarray.engine.field.PairPower;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Ring;

class MonteCarloTest {
  private static final Analysis BEST = Analysis.of(Samples.bestGain());
  private static final int COUNT = 18;

  private static MonteCarlo run(Tolerances tolerances, int trials) {
    return MonteCarlo.run(BEST, Optional.empty(), tolerances, trials, 7, Monitor.NONE);
  }

  /** The mean gain is the coherent share c plus (1 − c)/N that is scattered. */
  private static double textbookLossDb(double coherent) {
    return -10 * Math.log10(coherent + (1 - coherent) / COUNT);
  }

  @Test
  void withoutErrorsEveryTrialIsTheDesign() {
    MonteCarlo result = run(Tolerances.NONE, 3);
    assertEquals(84.460284, result.trials().get(2).gainDb(), 1e-4);
    assertEquals(-15.966158, Scatter.SIDELOBE.of(result).percentile(50).orElseThrow(), 1e-4);
    assertEquals(0, Scatter.GAIN_LOSS.of(result).percentile(100).orElseThrow(), 1e-9);
    assertEquals(84.460284, result.twoWayBand().low().gainDb()[200], 1e-4);
  }

  /** The level is from the SciPy program. */
  @Test
  void ridgeCountsInTrialsAndYield() {
    var result =
        MonteCarlo.run(
            Analysis.of(Samples.slopingFeed()),
            Optional.empty(),
            Tolerances.NONE,
            2,
            1,
            Monitor.NONE);
    var quiet = new Requirements(Map.of(Figure.TWO_WAY_SIDELOBE, -20.0), 1000);
    assertEquals(-14.020581, Scatter.SIDELOBE.of(result).percentile(0).orElseThrow(), 0.01);
    assertEquals(0, result.batch().yieldAgainst(quiet, Monitor.NONE).share());
  }

  @Test
  void trialsFindTheSidelobeOfTheFullSearch() {
    for (long seed = 0; seed < 40; seed++) {
      var analysis = Analysis.of(Samples.lopsided(seed));
      Trial trial =
          MonteCarlo.run(analysis, Optional.empty(), Tolerances.NONE, 1, 1, Monitor.NONE)
              .trials()
              .get(0);
      assertEquals(
          analysis.twoWay().peakSidelobeDb().orElseThrow(), trial.sidelobeDb().orElseThrow(), 0.01);
    }
  }

  @Test
  void phaseErrorsCostWhatRuzePredicts() {
    assertEquals(
        textbookLossDb(Math.exp(-Math.pow(Math.toRadians(20), 2))),
        run(new Tolerances(0, 20, 0, 0, 0), 1500).meanGainLossDb(),
        0.015);
  }

  @Test
  void heightErrorsActAsPhaseErrors() {
    assertEquals(
        textbookLossDb(Math.exp(-Math.pow(2 * Math.PI * 0.05, 2))),
        run(new Tolerances(0, 0, 0, 0.05, 0), 1500).meanGainLossDb(),
        0.015);
  }

  @Test
  void amplitudeErrorsCostTheirVariance() {
    assertEquals(
        textbookLossDb(Math.exp(-Math.pow(Math.log(10) / 20, 2))),
        run(new Tolerances(1, 0, 0, 0, 0), 1500).meanGainLossDb(),
        0.003);
  }

  @Test
  void failuresCostTheirShareAndSetTheYield() {
    MonteCarlo result = run(new Tolerances(0, 0, 0, 0, 0.05), 1500);
    var allAlive = new Requirements(Map.of(Figure.SYSTEM_GAIN, 84.4), 1000);
    assertEquals(-10 * Math.log10(0.95), result.meanGainLossDb(), 0.02);
    assertEquals(
        Math.pow(0.95, COUNT), result.batch().yieldAgainst(allAlive, Monitor.NONE).share(), 0.04);
  }

  @Test
  void silentTrialsFailAndHaveNoSidelobe() {
    MonteCarlo result = run(new Tolerances(0, 0, 0, 0, 1), 2);
    assertEquals(0, result.batch().yieldAgainst(Requirements.NONE, Monitor.NONE).share());
    assertEquals(OptionalDouble.empty(), Scatter.SIDELOBE.of(result).percentile(50));
  }

  @Test
  void trialWhoseLiveElementsCancelIsSilent() {
    var horn = IdealHorn.parabolic(1, 0);
    var antenna =
        Antenna.of(
            1e9,
            horn,
            Ring.uniform(horn, 1, 2),
            new Ring(horn, 1, 2, 0, -1, 0, List.of()),
            Ring.uniform(horn, 1, 4));
    var evaluator = new TrialEvaluator(Analysis.of(antenna), 0, Monitor.NONE);
    assertTrue(evaluator.patternWithout(antenna.elements().subList(2, 3)).isEmpty());
  }

  /**
   * A horn like the others, fed twice as hard, holds 2 of the 20 parts of the field on the axis.
   */
  @Test
  void deadCentreHornIsTheWorstCase() {
    Antenna plain = Samples.bestGain();
    Antenna antenna = Samples.withCentre(plain, plain.rings().get(0).element(), 2, 0);
    Outage worst =
        WorstOutages.forOneAndTwo(Analysis.of(antenna), Monitor.NONE)
            .get(0)
            .worst()
            .get(Scatter.EIRP_LOSS);
    assertEquals(Element.CENTRE, worst.dead().get(0).ring());
    assertEquals(-20 * Math.log10(18.0 / 20), worst.trial().eirpLossDb(), 2e-3);
  }

  @Test
  void seedRepeatsTheTrials() {
    var tolerances = new Tolerances(0.5, 5, 0.05, 0.02, 0.01);
    assertEquals(run(tolerances, 40).trials().subList(0, 20), run(tolerances, 20).trials());
  }

  @Test
  void displacedElementsRadiateThePowerOfPlainIntegration() {
    for (long seed = 0; seed < 5; seed++) {
      var random = new Random(seed);
      List<Sources> groups = Sources.of(Samples.random(seed), Monitor.NONE);
      var power = new PairPower(groups, 0.5);
      for (Sources group : groups) {
        Arrays.setAll(group.x(), n -> group.x()[n] + random.nextDouble(-0.3, 0.3));
        Arrays.setAll(group.z(), n -> random.nextDouble(-0.5, 0.5));
      }
      var pattern =
          new ArrayPattern(groups, new NeighbourPower(power, groups, Monitor.NONE).nominalPower());
      assertEquals(4 * Math.PI, PlainModel.integrate(pattern::gain), 1e-4);
    }
  }

  @Test
  void deadAmplifiersCostEirpTwice() {
    List<WorstOutages> worst = WorstOutages.forOneAndTwo(BEST, Monitor.NONE);
    for (int dead = 1; dead <= 2; dead++) {
      WorstOutages failures = worst.get(dead - 1);
      assertTrue(failures.exhaustive());
      assertEquals(
          -20 * Math.log10(1 - (double) dead / COUNT),
          failures.worst().get(Scatter.EIRP_LOSS).trial().eirpLossDb(),
          2e-3);
    }
  }

  @Test
  void antennaWithoutItsDeadElementsRadiatesAllThatIsFed() {
    for (long seed = 0; seed < 5; seed++) {
      Antenna antenna = seed % 2 == 0 ? Samples.withCentre(seed) : Samples.random(seed);
      List<Element> all = antenna.elements();
      var evaluator = new TrialEvaluator(Analysis.of(antenna), 0, Monitor.NONE);
      var pattern =
          evaluator.patternWithout(List.of(all.get(0), all.get(all.size() - 1))).orElseThrow();
      assertEquals(4 * Math.PI, PlainModel.integrate(pattern::gain), 1e-4);
    }
  }

  @Test
  void worstPairIsTheWorstOfAllFullAnalyses() {
    Antenna antenna = Samples.packed(6, 0.3, 2.5);
    Ring ring = antenna.rings().get(0);
    double expected =
        IntStream.range(1, ring.count())
            .mapToObj(
                n ->
                    new Ring(
                        ring.element(),
                        ring.count(),
                        ring.radius(),
                        0,
                        1,
                        0,
                        List.of(new Departure(0, 0, 0), new Departure(n, 0, 0))))
            .mapToDouble(
                failed ->
                    Analysis.of(antenna.withRings(List.of(failed)))
                        .twoWay()
                        .peakSidelobeDb()
                        .orElseThrow())
            .max()
            .orElseThrow();
    Outage worst =
        WorstOutages.forOneAndTwo(Analysis.of(antenna), Monitor.NONE)
            .get(1)
            .worst()
            .get(Scatter.SIDELOBE);
    assertEquals(expected, worst.trial().sidelobeDb().orElseThrow(), 1e-4);
  }

  @Test
  void aTrialCanJudgeEveryRequirement() {
    MonteCarlo result =
        MonteCarlo.run(
            Analysis.of(Samples.bestGain()),
            Optional.empty(),
            new Tolerances(0, 0, 0, 0, 0),
            1,
            1,
            Monitor.NONE);
    for (Figure figure : Figure.withRequirement()) {
      var lenient = new Requirements(Map.of(figure, -1e3 * figure.betterSign()), 1000);
      // It has no radar, and its ideal horns have no length, polarisation or match.
      boolean absent = figure.isOfRadar() || figure.isNominal();
      assertEquals(
          absent ? 0 : 1,
          result.batch().yieldAgainst(lenient, Monitor.NONE).share(),
          figure.label());
    }
  }
}
