package org.ringarray.engine.radar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.engine.Samples;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.engine.aperture.SampledPattern;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.pattern.Patterns;

class RadarBudgetTest {
  private static final RadarParameters RADAR =
      new RadarParameters(
          2,
          3,
          5,
          0.01,
          10,
          0.5,
          30,
          0.1,
          0.93,
          0,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.empty(),
          Optional.empty());
  private static final double WAVELENGTH = 299_792_458 / Samples.FREQUENCY;
  private static final double LEAST_ECHO_W =
      1.380649e-23 * 290 / 0.01 * Math.pow(10, (3 + 5 + 10) / 10.0);

  private static RadarBudget budget(Antenna antenna) {
    return RadarBudget.of(Analysis.of(antenna), RADAR, Monitor.NONE);
  }

  /** Two Gaussian beams of the same width, for which the Probert-Jones formula is exact. */
  private static Antenna gaussian(double widthDeg, double gain) {
    double[] degrees = Patterns.evenly(0, 5 * widthDeg, 201);
    double[] field =
        Arrays.stream(degrees)
            .map(t -> Math.sqrt(gain * Math.pow(0.5, Math.pow(2 * t / widthDeg, 2))))
            .toArray();
    var aperture =
        new ImportedAperture(15, new SampledPattern(degrees, field, new double[field.length]));
    return Antenna.of(Samples.FREQUENCY, aperture, Ring.uniform(aperture, 1, 30));
  }

  @Test
  void pointTargetFollowsTheRadarEquation() {
    RadarBudget budget = budget(Samples.bestGain());
    double range =
        Math.pow(
            36
                * Math.pow(10, 8.4460284)
                * WAVELENGTH
                * WAVELENGTH
                * 0.5
                / (Math.pow(4 * Math.PI, 3) * LEAST_ECHO_W),
            0.25);
    assertEquals(range, budget.detectionRangeM(), 1e-5 * range);
    assertEquals(10 * Math.log10(36) + 41.537686, budget.eirpDbw(), 1e-5);
    assertEquals(2 * 70 * 70 * WAVELENGTH, budget.farFieldM(), 1e-9);
    assertTrue(budget.isNearField(80));
  }

  @Test
  void weatherIsTracedOnlyForItsLimitAndShowsProgress() {
    var reports = new AtomicInteger();
    var counting =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void stepProgress(double fraction) {
            reports.incrementAndGet();
          }
        };
    RadarBudget budget = budget(Samples.bestGain());
    var range = new Requirements(Map.of(Figure.DETECTION_RANGE, 1.0), 50);
    assertTrue(
        range.verdicts(budget.analysis().figures(), Optional.of(budget), counting).get(0).passed());
    assertEquals(0, reports.get());
    var weather = new Requirements(Map.of(Figure.LEAST_REFLECTIVITY, 100.0), 50);
    assertTrue(
        weather
            .verdicts(budget.analysis().figures(), Optional.of(budget), counting)
            .get(0)
            .passed());
    assertTrue(reports.get() > 0);
  }

  @Test
  void taperGivesPowerAway() {
    var horn = IdealHorn.parabolic(1, 0);
    RadarBudget budget =
        budget(
            Antenna.of(
                1e9,
                IdealDish.parabolic(2, 0),
                new Ring(horn, 4, 3, 0, 0.8, 0, List.of()),
                new Ring(horn, 8, 5, 0, -0.4, 0, List.of())));
    assertEquals(2 * (4 + 8 * 0.25), budget.totalPowerW(), 1e-12);
    assertEquals(10 * Math.log10(2), budget.taperLossDb(), 1e-12);
  }

  /** Probert-Jones (1962): Pr = π³ Pt G² θ² (2ΔR) |K|² Z / (1024 ln 2 λ² R²). */
  @Test
  void gaussianBeamsGiveTheWeatherRadarEquation() {
    RadarBudget budget = budget(gaussian(2, 8000));
    double echoPerZ =
        Math.pow(Math.PI, 3)
            * 2
            * 8000
            * 8000
            * Math.pow(Math.toRadians(2), 2)
            * 60
            * 0.93
            * 1e-18
            / (1024 * Math.log(2) * WAVELENGTH * WAVELENGTH * 5000 * 5000);
    assertEquals(10 * Math.log10(LEAST_ECHO_W / echoPerZ), budget.leastReflectivityDbz(5000), 2e-3);
    assertEquals(0, budget.probertJonesErrorDb().orElseThrow(), 2e-3);
  }

  private static RadarBudget weather(
      Analysis analysis, double seconds, double width, double factor) {
    return RadarBudget.of(
        analysis,
        new RadarParameters(
            2,
            3,
            5,
            seconds,
            10,
            0.5,
            30,
            width,
            factor,
            0,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty()),
        Monitor.NONE);
  }

  /**
   * Tc is the integral of the squared correlation, exp(−(4π σv t / λ)²), of a Gaussian spectrum.
   */
  @Test
  void weatherGainsTenDecibelsADecadeWhileCoherentAndFiveAfterwards() {
    Analysis analysis = Analysis.of(gaussian(2, 8000));
    assertEquals(4.8326e-3, weather(analysis, 1, 0.25, 0.93).coherenceTimeS(), 1e-7);
    Random random = new Random(1);
    for (int i = 0; i < 10; i++) {
      double width = 0.05 + 4 * random.nextDouble();
      double coherent = 0;
      for (int step = -10_000; step <= 10_000; step++) {
        coherent += 1e-5 * Math.exp(-Math.pow(4 * Math.PI * width * step * 1e-5 / WAVELENGTH, 2));
      }
      RadarBudget knee = weather(analysis, coherent, width, 0.93);
      RadarBudget longer = weather(analysis, 100 * coherent, width, 0.93);
      double least = knee.leastReflectivityDbz(1000);
      assertEquals(
          least + 10,
          weather(analysis, coherent / 10, width, 0.93).leastReflectivityDbz(1000),
          1e-6);
      assertEquals(least - 10, longer.leastReflectivityDbz(1000), 1e-6);
      assertEquals(knee.snrDb(1000) + 20, longer.snrDb(1000), 1e-9);
      assertEquals(
          least + 10, weather(analysis, coherent, width, 0.093).leastReflectivityDbz(1000), 1e-9);
    }
  }
}
