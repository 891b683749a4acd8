package org.ringarray.engine.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.base.Monitor;
import org.ringarray.engine.Samples;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.ImportedAperture;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.SampledPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.search.Lobes;

class RoughApertureTest {
  private static final Ring RING =
      Ring.uniform(Samples.bestGain().rings().get(0).element().withRadius(3), 12, 15);
  private static final double RADIUS = 40;
  private static final double PERFECT_GAIN = Math.pow(2 * Math.PI * RADIUS, 2);
  private static final double FIRST_NULL = 3.8317 / (2 * Math.PI * RADIUS);
  private static final Aperture UNIFORM = IdealDish.parabolic(RADIUS, 1);

  private static List<RoughPattern> copies(
      Aperture dish, double amplitude, double phase, double length) {
    var rough = new RoughAperture(dish, amplitude, phase, length, Monitor.NONE);
    var random = new Random(5);
    return Stream.generate(() -> rough.draw(random)).limit(400).toList();
  }

  private static double meanDb(List<RoughPattern> copies, double s) {
    return Decibels.ofPower(
        copies.stream()
            .mapToDouble(
                it ->
                    (it.gain(s, 0)
                            + it.gain(0, s)
                            + it.gain(0.6 * s, 0.8 * s)
                            + it.gain(-0.8 * s, 0.6 * s))
                        / 4)
            .average()
            .orElseThrow());
  }

  /** Ruze (1966): the coherent pattern and his series, for errors much finer than the dish. */
  @ParameterizedTest
  @CsvSource({"0.5, 2", "1, 1", "1.5, 3"})
  void fineErrorsGiveRuzesPattern(double phase, double length) {
    List<RoughPattern> copies = copies(UNIFORM, 0, phase, length);
    for (double s : new double[] {0, FIRST_NULL, 0.1, 0.25}) {
      double x = 2 * Math.PI * RADIUS * s;
      double gain = PERFECT_GAIN * (s == 0 ? 1 : Math.pow(2 * Bessel.j1(x) / x, 2));
      double term = Math.pow(2 * Math.PI * length, 2);
      for (int n = 1; n < 40; n++) {
        term *= phase * phase / n;
        gain += term / n * Math.exp(-Math.pow(Math.PI * length * s, 2) / n);
      }
      assertEquals(
          Decibels.ofPower(gain * Math.exp(-phase * phase)),
          meanDb(copies, s),
          s == 0 ? 0.1 : 0.5,
          "at " + s);
    }
  }

  /**
   * The integral that his series comes from, with the overlap of two discs, holds for any length.
   */
  @ParameterizedTest
  @CsvSource({"0.3, 8", "0.8, 5.8", "0.8, 5.6", "0.8, 20", "1, 400"})
  void coarseErrorsGiveRuzesIntegral(double phase, double length) {
    List<RoughPattern> copies = copies(UNIFORM, 0, phase, length);
    for (double s : new double[] {0, FIRST_NULL, 3 * FIRST_NULL}) {
      double gain =
          new GaussRule(0, 1, 20)
              .integrate(
                  t -> {
                    double apart = 2 * RADIUS * t;
                    double coherence =
                        Math.exp(phase * phase * Math.expm1(-Math.pow(apart / length, 2)));
                    return 16
                        / Math.PI
                        * t
                        * (Math.acos(t) - t * Math.sqrt(1 - t * t))
                        * coherence
                        * Bessel.j0(2 * Math.PI * apart * s);
                  });
      assertEquals(
          Decibels.ofPower(PERFECT_GAIN * gain), meanDb(copies, s), s == 0 ? 0.1 : 0.6, "at " + s);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 12})
  void spreadsAsASumOverATaperedAperture(double length) {
    double amplitude = 0.25;
    double phase = 0.3;
    double s = 1.3 * FIRST_NULL;
    double[] axis = new double[400];
    double[] aside = new double[400];
    var random = new Random(9);
    for (int trial = 0; trial < 400; trial++) {
      double[][] nepers = waves(amplitude, length, random);
      double[][] radians = waves(phase, length, random);
      double[] sums = new double[5];
      for (int n = 0; n < 40 * 40; n++) {
        double x = 2 * (n / 40) - 39;
        double rho = Math.hypot(x, 2 * (n % 40) - 39) / RADIUS;
        double field = rho > 1 ? 0 : (1 - 0.7 * rho * rho) * Math.exp(nepers[n / 40][n % 40]);
        double angle = radians[n / 40][n % 40];
        sums[0] += field * Math.cos(angle);
        sums[1] += field * Math.sin(angle);
        sums[2] += field * Math.cos(angle + 2 * Math.PI * x * s);
        sums[3] += field * Math.sin(angle + 2 * Math.PI * x * s);
        sums[4] += field * field;
      }
      axis[trial] =
          Decibels.ofPower(16 * Math.PI * (sums[0] * sums[0] + sums[1] * sums[1]) / sums[4]);
      aside[trial] = 16 * Math.PI * (sums[2] * sums[2] + sums[3] * sums[3]) / sums[4];
    }
    List<RoughPattern> copies = copies(IdealDish.parabolic(RADIUS, 0.3), amplitude, phase, length);
    double[] ours = copies.stream().mapToDouble(it -> Decibels.ofPower(it.gain(0, 0))).toArray();
    double[] oursAside = copies.stream().mapToDouble(it -> it.gain(s, 0)).toArray();
    assertEquals(mean(axis), mean(ours), 0.04);
    assertEquals(1, deviation(ours) / deviation(axis), 0.2);
    assertEquals(1, mean(oursAside) / mean(aside), 0.15);
    assertEquals(1, deviation(oursAside) / deviation(aside), 0.25);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double deviation(double[] values) {
    double mean = mean(values);
    return Math.sqrt(mean(Arrays.stream(values).map(x -> (x - mean) * (x - mean)).toArray()));
  }

  /** A random field as a sum of plane waves from the correlation's spectrum, on 40 × 40 points. */
  private static double[][] waves(double rms, double length, Random random) {
    int count = 300;
    double[][] field = new double[40][40];
    for (int wave = 0; wave < count; wave++) {
      double alongX = 2 * Math.sqrt(2) / length * random.nextGaussian();
      double alongY = 2 * Math.sqrt(2) / length * random.nextGaussian();
      double start = 2 * Math.PI * random.nextDouble();
      double size = rms * Math.sqrt(-2 * Math.log(random.nextDouble()) / count);
      double[] cos = new double[40];
      double[] sin = new double[40];
      Arrays.setAll(cos, j -> Math.cos(alongY * j));
      Arrays.setAll(sin, j -> Math.sin(alongY * j));
      for (int i = 0; i < 40; i++) {
        double angle = start + alongX * i;
        GridField.accumulate(field[i], size * Math.cos(angle), cos, -size * Math.sin(angle), sin);
      }
    }
    return field;
  }

  @Test
  void anImportedPatternScattersAsItsApertureDoes() {
    double[] degrees = Patterns.evenly(0, 90, 1801);
    double[] airy =
        Arrays.stream(degrees)
            .map(theta -> 2 * Math.PI * RADIUS * Math.sin(Math.toRadians(theta)))
            .map(x -> Math.sqrt(PERFECT_GAIN) * Bessel.lambda(1, x))
            .toArray();
    var imported =
        new ImportedAperture(RADIUS, new SampledPattern(degrees, airy, new double[airy.length]));
    assertEquals(
        meanDb(copies(UNIFORM, 0.1, 0.4, 8), FIRST_NULL),
        meanDb(copies(imported, 0.1, 0.4, 8), FIRST_NULL),
        0.1);
  }

  @Test
  void theSurfacesMeanLossCountsOnce() {
    var dish = new IdealDish(RADIUS, Pedestal.parabolic(1), 0, new Losses(0.05, 0.8));
    double phase = 4 * Math.PI * 0.05;
    assertEquals(
        Decibels.ofPower(0.8 * PERFECT_GAIN * Math.exp(-phase * phase)),
        meanDb(copies(dish, 0, phase, 0.5), 0),
        0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 8})
  void theSearchFindsWhatADenseGridFinds(double length) {
    var antenna = Antenna.of(35e9, IdealDish.parabolic(12, 0.8), RING);
    ArrayPattern array = Patterns.of(antenna).transmit().array();
    for (RoughPattern copy : copies(antenna.receiver(), 0.1, 0.6, length).subList(0, 4)) {
      PowerPattern twoWay = copy.times(array);
      Lobes lobes = Lobes.quickly(twoWay, 0, 0, Monitor.NONE);
      double highest = 0;
      double step = 0.002;
      for (int n = 0; n < 301 * 301; n++) {
        double u = (n / 301 - 150) * step;
        double v = (n % 301 - 150) * step;
        double gain = twoWay.gain(u, v);
        assertTrue(gain <= twoWay.envelope(Math.hypot(u, v)) * (1 + 1e-9));
        boolean summit =
            gain > highest
                && gain < lobes.peak().gain() / 2
                && IntStream.range(0, 9)
                    .allMatch(
                        k -> twoWay.gain(u + (k / 3 - 1) * step, v + (k % 3 - 1) * step) <= gain);
        highest = summit ? gain : highest;
      }
      assertTrue(lobes.peakSidelobe().orElseThrow().gain() >= 0.999 * highest);
    }
  }
}
