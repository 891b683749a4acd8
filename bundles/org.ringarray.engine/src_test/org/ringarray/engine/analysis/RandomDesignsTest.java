package org.ringarray.engine.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringarray.base.Monitor;
import org.ringarray.engine.PlainCuts;
import org.ringarray.engine.PlainModel;
import org.ringarray.engine.PlainSearch;
import org.ringarray.engine.Samples;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

class RandomDesignsTest {
  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("ringarray.seeds", 25));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void gainEqualsPlainIntegration(long seed) {
    Antenna antenna = seed % 4 == 0 ? Samples.withCentre(seed) : Samples.random(seed);
    var plain = new PlainModel(antenna);
    var analysis = Analysis.of(antenna);
    for (Side side : Side.values()) {
      PatternFigures figures = analysis.figures(side);
      assertEquals(
          10 * Math.log10(plain.gain(side, figures.peak().u(), figures.peak().v())),
          figures.gainDb(),
          1e-6);
      assertEquals(10 * Math.log10(plain.gain(side, 0, 0)), figures.boresightGainDb(), 1e-6);
    }
    double integral = PlainModel.integrate((u, v) -> plain.gain(Side.TWO_WAY, u, v));
    assertEquals(
        integral, analysis.patterns().integral(Side.TWO_WAY, Monitor.NONE), 1e-6 * integral);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void pruningLosesNoLobe(long seed) {
    Antenna antenna = seed % 4 == 0 ? Samples.withCentre(seed) : Samples.random(seed);
    var analysis = Analysis.of(antenna);
    for (Side side : List.of(Side.TRANSMIT, Side.TWO_WAY)) {
      PowerPattern pattern = analysis.patterns().power(side);
      double[] maxima = PlainSearch.highestMaxima(pattern::gain, pattern.extent());
      PatternFigures figures = analysis.figures(side);
      assertEquals(10 * Math.log10(maxima[0]), figures.gainDb(), 1e-4, side + " peak");
      if (maxima.length > 1) {
        assertTrue(
            figures.peakSidelobeDb().orElseThrow() > 10 * Math.log10(maxima[1] / maxima[0]) - 1e-3,
            side + " sidelobe");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void sidelobeIsTheHighestThatAnyCutThroughThePeakShows(long seed) {
    for (Antenna antenna : List.of(Samples.random(seed), Samples.lopsided(seed))) {
      var analysis = Analysis.of(antenna);
      for (Side side : List.of(Side.TRANSMIT, Side.TWO_WAY)) {
        PowerPattern pattern = analysis.patterns().power(side);
        PatternFigures figures = analysis.figures(side);
        var cuts = new PlainCuts(pattern::gain, figures.peak(), pattern.extent());
        assertNotBelow(cuts.highestDb(60, false), figures.peakSidelobe(), side + " peak");
        assertNotBelow(cuts.highestDb(360, true), figures.firstSidelobe(), side + " first");
        for (Lobe lobe : figures.peakSidelobe().stream().toList()) {
          assertTrue(cuts.isOutsideMainLobe(lobe.direction()), side + " " + lobe);
          assertEquals(
              figures.gainDb() + lobe.levelDb(),
              analysis.patterns().gainDb(side, lobe.direction()),
              1e-4);
        }
      }
    }
  }

  private static void assertNotBelow(double plainDb, Optional<Lobe> lobe, String name) {
    double levelDb = lobe.map(Lobe::levelDb).orElse(Double.NEGATIVE_INFINITY);
    assertTrue(levelDb >= plainDb - 0.003, name + ": " + levelDb + " is below " + plainDb);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void cutsMapsAndFieldsShowTheSamePattern(long seed) {
    Antenna antenna = seed % 4 == 0 ? Samples.withCentre(seed) : Samples.random(seed);
    var plain = new PlainModel(antenna);
    var patterns = Patterns.of(antenna);
    var direction = new Direction(7, 210);
    for (Side side : Side.values()) {
      double expected = 10 * Math.log10(plain.gain(side, direction.u(), direction.v()));
      double[] field = patterns.field(side, direction);
      double[][] map =
          patterns.map(
              side, new double[] {1, direction.u()}, new double[] {direction.v()}, Monitor.NONE);
      assertEquals(
          expected, patterns.cut(side, 30, new double[] {-7}, Monitor.NONE).gainDb()[0], 1e-5);
      assertEquals(expected, 20 * Math.log10(Math.hypot(field[0], field[1])), 1e-5);
      assertArrayEquals(new double[] {Double.NaN, expected}, map[0], 1e-5);
    }
  }
}
