package org.ringarray.engine.near;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.base.Monitor;
import org.ringarray.engine.Samples;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.SampledPattern;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.field.TransmitPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.CubicTable;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;

class NearRangeTest {
  private static final Analysis BEST = Analysis.of(Samples.bestGain());

  /** From an independent SciPy program. */
  @ParameterizedTest
  @CsvSource({
    "10, -1.263, -1.020, -12.70",
    "20, -0.314, -0.256, -3.76",
    "50, -0.050, -0.041, -0.604",
    "84, -0.018, -0.015, -0.214"
  })
  void ringHasNoParallax(double rangeM, double pointDb, double weatherDb, double dishesDb) {
    var near = NearRange.of(BEST.patterns(), Monitor.NONE);
    var dishes = NearRange.of(TwoDishes.ofEqualGain(BEST), Samples.FREQUENCY, Monitor.NONE);
    assertEquals(pointDb, near.pointDb(rangeM, Direction.BORESIGHT).orElseThrow(), 0.005);
    assertEquals(weatherDb, near.weatherDb(rangeM, Monitor.NONE).orElseThrow(), 0.005);
    assertEquals(dishesDb, dishes.weatherDb(rangeM, Monitor.NONE).orElseThrow(), 0.02);
  }

  /** From the same program. */
  @ParameterizedTest
  @CsvSource({"10, -3.49", "20, -1.13"})
  void centreHornIsOutOfFocusSooner(double rangeM, double weatherDb) {
    Antenna antenna =
        Samples.withCentre(
            Antenna.of(
                Samples.FREQUENCY,
                new IdealDish(27.204, Pedestal.parabolic(0.3), 6.44, Losses.NONE),
                Ring.uniform(IdealHorn.parabolic(3.898, 0), 25, 31.102)),
            IdealHorn.parabolic(6.44, 0),
            2.2,
            0);
    assertEquals(
        weatherDb,
        NearRange.of(Patterns.of(antenna), Monitor.NONE)
            .weatherDb(rangeM, Monitor.NONE)
            .orElseThrow(),
        0.01);
  }

  /** On the axis of a uniform dish, Fresnel's integral is sin x / x with x = π a² / (2 λ z). */
  @ParameterizedTest
  @CsvSource({"400", "1000", "30000"})
  void uniformDishFollowsTheClosedFormAlsoAsAnImportedPattern(double z) {
    var dish = IdealDish.parabolic(20, 1);
    double[] theta = Patterns.evenly(0, 90, 1801);
    AperturePattern pattern = AperturePattern.of(dish);
    var imported =
        new SampledPattern(
            theta,
            Arrays.stream(theta)
                .map(angle -> pattern.re(Math.sin(Math.toRadians(angle))))
                .toArray(),
            new double[theta.length]);
    double x = Math.PI * 400 / (2 * z);
    for (Aperture aperture : List.of(dish, new ImportedAperture(5, imported))) {
      double power = Phasors.power(new FresnelField(AperturePattern.of(aperture)).at(z).at(0));
      assertEquals(Math.pow(Math.sin(x) / x, 2), power / pattern.gain(0), 1e-3);
    }
  }

  /** A flare of length L adds to the phase of the range as 1/z + 1/L, which fixes the signs. */
  @Test
  void flareAndRangeAddTheirPhaseErrors() {
    AperturePattern horn = AperturePattern.of(IdealHorn.parabolic(20, 1).withFlareLength(1000));
    double far = Math.PI * 400 / 2 / 1000;
    double near = far + Math.PI * 400 / 2 / 800;
    assertEquals(
        Math.pow(Math.sin(near) / near / (Math.sin(far) / far), 2),
        Phasors.power(new FresnelField(horn).at(800).at(0)) / horn.gain(0),
        1e-3);
  }

  @Test
  void harmonicsGiveTheMeanOfAPlainSumOverTheElements() {
    int azimuths = 500;
    for (long seed = 0; seed < 24; seed++) {
      Antenna antenna =
          List.of(
                  Samples.withCentre(seed),
                  Samples.lopsided(seed),
                  Samples.random(seed),
                  Samples.bestGain())
              .get((int) seed % 4);
      TransmitPattern transmit = Patterns.of(antenna).transmit();
      var random = new SplittableRandom(seed);
      double z = random.nextDouble(10, 30) * antenna.outerRadius();
      double s = random.nextDouble(0.9);
      double[][] fields = new double[azimuths][2];
      var harmonics = new ArrayList<double[][]>();
      for (Sources group : transmit.array().groups()) {
        var ring = new NearRing(group, new FresnelField(group.element()));
        CubicTable own = ring.horn().at(z);
        harmonics.add(ring.harmonics(own, z, s));
        for (int i = 0; i < azimuths; i++) {
          double phi = 2 * Math.PI * i / azimuths;
          ring.addField(fields[i], own, z, s * Math.cos(phi), s * Math.sin(phi));
        }
      }
      double power = Arrays.stream(fields).mapToDouble(Phasors::power).average().orElseThrow();
      assertEquals(
          1,
          transmit.meanGain(s, harmonics) / (transmit.array().scale() * power),
          5e-4,
          "seed " + seed);
    }
  }

  @Test
  void anyDesignLosesNothingFarAwayAndHasNoFigureCloseBy() {
    for (long seed = 0; seed < 12; seed++) {
      var analysis = Analysis.of(seed % 3 == 0 ? Samples.withCentre(seed) : Samples.random(seed));
      var near = NearRange.of(analysis.patterns(), Monitor.NONE);
      double farM = 1e4 * analysis.antenna().farFieldMetres();
      assertEquals(0, near.pointDb(farM, analysis.twoWay().peak()).orElseThrow(), 0.005);
      assertEquals(0, near.weatherDb(farM, Monitor.NONE).orElseThrow(), 0.005);
      double leastM = 10 * analysis.antenna().outerRadius() * analysis.antenna().wavelengthMetres();
      assertTrue(Double.isFinite(near.weatherDb(leastM, Monitor.NONE).orElseThrow()));
      assertTrue(near.weatherDb(0.99 * leastM, Monitor.NONE).isEmpty());
    }
  }
}
