package org.ringarray.engine.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.HemisphereRule;

/** The short cuts for large arrays, each against the plain sum over elements or angles. */
class LargeArraysTest {
  /** Two rings that are wide for their horns, so that most pairs are distant. */
  private static Antenna wide(long seed, int count) {
    var random = new Random(seed);
    var rings = new ArrayList<Ring>();
    for (int ring = 0; ring < 2; ring++) {
      var horn = IdealHorn.parabolic(random.nextDouble(0.3, 2), random.nextDouble());
      var feeds =
          IntStream.range(0, count)
              .mapToObj(
                  n -> new Departure(n, random.nextDouble(0.5, 1), random.nextGaussian(0, 20)))
              .toList();
      rings.add(
          new Ring(
              seed % 2 == 0 ? horn : horn.withFlareLength(4),
              count,
              0.7 * count + 5 * ring,
              random.nextDouble(360),
              1,
              0,
              feeds));
    }
    return new Antenna(
        35e9,
        IdealDish.parabolic(0.6 * count, 0.3),
        rings,
        new Steering(seed % 3 == 0 ? 0 : random.nextDouble(40), 30),
        0,
        Antenna.NO_ENVELOPE);
  }

  private static List<Sources> displaced(List<Sources> nominal, Random random, double height) {
    return nominal.stream()
        .map(
            s ->
                new Sources(
                    s.element(),
                    Arrays.stream(s.x()).map(x -> x + random.nextGaussian(0, 0.05)).toArray(),
                    s.y(),
                    random.doubles(s.count(), -height, height).toArray(),
                    s.re(),
                    s.im()))
        .toList();
  }

  private static double allPairs(PairPower pairs, List<Sources> groups) {
    return new NeighbourPower(pairs, groups, Monitor.NONE).nominalPower();
  }

  @Test
  void pairsRadiateThePowerOfTheHarmonics() {
    for (long seed = 0; seed < 8; seed++) {
      // From seed 4 on, the harmonics come from the table.
      ArrayPattern array =
          new TransmitPattern(wide(seed, seed < 4 ? 70 : 600), Monitor.NONE).array();
      double power = allPairs(new PairPower(array.groups(), 0), array.groups());
      assertEquals(1, power * array.scale() / (4 * Math.PI * array.efficiency()), 2e-6);
    }
  }

  @Test
  void tableGivesTheMeanOverAzimuth() {
    Antenna antenna = wide(1, 500);
    var rings = new ArrayList<>(antenna.rings());
    rings.add(Ring.uniform(IdealHorn.parabolic(2, 1), 1, 0));
    rings.add(Ring.uniform(IdealHorn.parabolic(1, 1), 7, 3.5));
    List<Sources> groups = Sources.of(antenna.withRings(rings), Monitor.NONE);
    var harmonics =
        IntStream.range(0, rings.size())
            .mapToObj(i -> new RingHarmonics(rings.get(i), groups.get(i), false))
            .toList();
    var array = new ArrayPattern(groups, 1);
    var table = new MeanPowerTable(harmonics, 1, array.extent());
    for (double s : new double[] {0, 1e-5, 0.002, 0.11, 0.46, 0.83, 1}) {
      double expected =
          IntStream.range(0, 5000)
              .mapToDouble(i -> 2 * Math.PI * i / 5000)
              .map(phi -> array.gain(s * Math.cos(phi), s * Math.sin(phi)) / array.scale())
              .average()
              .orElseThrow();
      assertEquals(1, table.meanPower(s) / expected, 1e-7, "at " + s);
    }
  }

  @Test
  void distantPairWithHeightsEqualsPlainIntegration() {
    AperturePattern a = AperturePattern.of(IdealDish.parabolic(0.6, 0.8));
    AperturePattern b = AperturePattern.of(IdealHorn.parabolic(1.4, 1).withFlareLength(3));
    var kernel = new PairKernel(a, b, 2);
    var random = new Random(1);
    for (int i = 0; i < 40; i++) {
      double distance = 10 * Math.pow(900, random.nextDouble());
      double height = random.nextDouble(-2, 2);
      double expected =
          new HemisphereRule(distance / 2 + 20)
              .integrate(
                  s -> {
                    double phase = 2 * Math.PI * height * Math.sqrt(1 - s * s);
                    return a.re(s)
                        * (b.re(s) * Math.cos(phase) + b.im(s) * Math.sin(phase))
                        * Bessel.j0(2 * Math.PI * distance * s);
                  });
      assertEquals(expected, kernel.realProduct(distance, height, 1, 0), 1e-6, "at " + distance);
    }
  }

  @Test
  void neighboursGiveThePowerOfAllPairs() {
    for (long seed = 0; seed < 6; seed++) {
      List<Sources> nominal = Sources.of(wide(seed, 120), Monitor.NONE);
      var pairs = new PairPower(nominal, 0.2);
      List<Sources> copy = displaced(nominal, new Random(seed), 0.2);
      assertEquals(
          1,
          new NeighbourPower(pairs, nominal, Monitor.NONE).of(copy, Monitor.NONE)
              / allPairs(pairs, copy),
          3e-4);
    }
  }

  @Test
  void patchAndTableGiveTheSumOverTheElements() {
    for (long seed = 0; seed < 4; seed++) {
      var random = new Random(seed);
      Antenna antenna = wide(seed, 400);
      var flat = new ArrayPattern(Sources.of(antenna, Monitor.NONE), 1);
      var array = new ArrayPattern(displaced(flat.groups(), random, 0.1), 1);
      double u0 = antenna.steering().u();
      double v0 = antenna.steering().v();
      assertTrue(FactorPatch.suits(array.groups(), u0, v0));
      ArrayPattern quick =
          ArrayPattern.quickNear(
              array.groups(), 4 * Math.PI * array.efficiency() / array.scale(), u0, v0);
      DoubleUnaryOperator plane = flat.gainInPlane(30);
      double peak = Math.sqrt(array.envelope(Math.hypot(u0, v0)));
      for (int i = 0; i < 100; i++) {
        double u = u0 + random.nextDouble(-0.013, 0.013);
        double v = v0 + random.nextDouble(-0.013, 0.013);
        assertEquals(Math.sqrt(array.gain(u, v)), Math.sqrt(quick.gain(u, v)), 1e-5 * peak);
        double s = random.nextDouble(-1, 1);
        assertEquals(
            Math.sqrt(flat.gain(s * Math.sqrt(0.75), s / 2)),
            Math.sqrt(plane.applyAsDouble(s)),
            1e-10 * Math.sqrt(flat.envelope(0)));
      }
    }
  }
}
