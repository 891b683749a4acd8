package org.ringarray.engine.radar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Scatter;
import org.ringarray.engine.tolerance.Tolerances;

class LeakageTest {
  private static final int COUNT = 8;
  private static final Antenna RING =
      Antenna.of(
          35e9, IdealDish.parabolic(6, 0.3), Ring.uniform(IdealHorn.parabolic(2, 0), COUNT, 8));

  /** Each horn reflects 0.1, takes 0.02 from the next, and leaks so much, turned by an angle. */
  private static double[] matrix(IntToDoubleFunction leak, double turn) {
    int ports = COUNT + 1;
    double[] s = new double[2 * ports * ports];
    for (int n = 1; n < ports; n++) {
      s[2 * n] = leak.applyAsDouble(n - 1) * Math.cos(turn);
      s[2 * n + 1] = leak.applyAsDouble(n - 1) * Math.sin(turn);
      s[2 * (n * ports + n)] = 0.1;
      s[2 * (n * ports + n % COUNT + 1)] = 0.02;
    }
    return s;
  }

  private static Coupling coupling(IntToDoubleFunction leak) {
    return new Coupling(COUNT + 1, new double[] {35e9}, List.of(matrix(leak, 0)));
  }

  private static RadarBudget budget(
      double attenuation, OptionalDouble isolation, Optional<Coupling> coupling) {
    return RadarBudget.of(
        Analysis.of(RING),
        new RadarParameters(
            2,
            3,
            5,
            0.01,
            10,
            1,
            30,
            0.25,
            0.93,
            attenuation,
            OptionalDouble.of(-130),
            isolation,
            coupling,
            Optional.empty()),
        Monitor.NONE);
  }

  @Test
  void equalLeaksAddInVoltageAlsoBetweenTheSamplesOfADelay() {
    var delayed =
        new Coupling(
            COUNT + 1,
            new double[] {34e9, 37e9},
            List.of(matrix(n -> 1e-4, 2), matrix(n -> 1e-4, 4.5)));
    Leakage leakage = Leakage.of(delayed, RING);

    assertEquals(80 - 10 * Math.log10(COUNT), leakage.isolationDb(), 1e-9);
    assertEquals(20 * Math.log10(0.12), leakage.reflectionDb(), 1e-9);
    assertEquals(1e-4 * Math.cos(2 + 2.5 / 3), delayed.row(0, 35e9)[2], 1e-15);
    assertEquals(2 * Math.sin(1.25), delayed.stepAround(35e9), 1e-12);
  }

  @Test
  void steeringEntersTheSum() {
    Random random = new Random(5);
    for (int run = 0; run < 10; run++) {
      double theta = 3 * random.nextDouble();
      double[] leaks = random.doubles(COUNT, -1e-4, 1e-4).toArray();
      Antenna steered =
          new Antenna(
              35e9, RING.receiver(), RING.rings(), new Steering(theta, 0), 0, Antenna.NO_ENVELOPE);
      double re = 0;
      double im = 0;
      for (int n = 0; n < COUNT; n++) {
        double phase =
            -2 * Math.PI * 8 * Math.cos(2 * Math.PI * n / COUNT) * Math.sin(Math.toRadians(theta));
        re += leaks[n] * Math.cos(phase);
        im += leaks[n] * Math.sin(phase);
      }
      assertEquals(
          10 * Math.log10(COUNT / (re * re + im * im)),
          Leakage.of(coupling(n -> leaks[n]), steered).isolationDb(),
          1e-8);
    }
  }

  @Test
  void theRequiredIsolationCostsOneDecibelAndTheAirTwiceItsAttenuation() {
    double required =
        10 * Math.log10(16e-13 / (1.380649e-23 * 290 * Math.sqrt(10) * (Math.pow(10, 0.1) - 1)));
    RadarBudget free = budget(0, OptionalDouble.empty(), Optional.empty());
    RadarBudget real = budget(0.4, OptionalDouble.of(required), Optional.empty());

    assertEquals(required, free.isolation().requiredDb().orElseThrow(), 1e-9);
    assertEquals(free.snrDb(2500) - 3, real.snrDb(2500), 1e-9);
    assertEquals(free.leastReflectivityDbz(2500) + 3, real.leastReflectivityDbz(2500), 1e-9);
    double range = real.detectionRangeM();
    assertEquals(1 + 0.8e-3 * range, 40 * Math.log10(free.detectionRangeM() / range), 1e-4);
  }

  /** Leaks that cancel leave a share 1 − exp(−σ²) of each one's power. */
  @Test
  void phaseErrorsUndoACancellation() {
    RadarBudget budget =
        budget(0, OptionalDouble.empty(), Optional.of(coupling(n -> n % 2 == 0 ? 1e-3 : -1e-3)));
    MonteCarlo trials =
        MonteCarlo.run(
            budget.analysis(),
            Optional.of(budget),
            new Tolerances(0, 10, 0, 0, 0),
            600,
            1,
            Monitor.NONE);
    double mean =
        trials.trials().stream()
            .mapToDouble(trial -> Scatter.ISOLATION.of(trial).orElseThrow())
            .map(db -> Math.pow(10, -db / 10))
            .average()
            .orElseThrow();
    var enough =
        new Requirements(
            Map.of(
                Figure.ISOLATION,
                Scatter.ISOLATION.of(trials).percentile(25).orElseThrow()
                    - budget.isolation().requiredDb().orElseThrow()),
            1000);

    assertTrue(budget.isolation().achievedDb().orElseThrow() > 200);
    assertEquals(1, mean / (1e-6 * (1 - Math.exp(-Math.pow(Math.toRadians(10), 2)))), 0.2);
    assertEquals(0.75, trials.batch().yieldAgainst(enough, Monitor.NONE).share(), 1e-9);
  }
}
