package org.ringarray.engine.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.base.Monitor;
import org.ringarray.engine.NoRadiationException;
import org.ringarray.engine.Samples;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Departure;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

class AnalysisTest {
  /** The designs of Somov and Vavriv (2013); the values are from an independent SciPy program. */
  @ParameterizedTest
  @CsvSource({
    "24.644, 0.1, 5.178, 84.460284, -8.219331, -15.966158, 0.623413",
    "39.8, 0.1, 7.1, 91.829448, -8.142558, -16.324934, 0.394826",
    "29, 1, 3, 84.616038, -7.992478, -21.517915, 0.550564",
    "34, 1, 0.5, 77.978583, -7.901319, -24.086255, 0.49887"
  })
  void publishedDesigns(
      double dish,
      double taper,
      double horn,
      double gain,
      double ringLobe,
      double twoWayLobe,
      double width) {
    var analysis = Analysis.of(Samples.packed(dish, taper, horn));
    assertEquals(gain, analysis.twoWay().gainDb(), 1e-5);
    assertEquals(ringLobe, analysis.transmit().firstSidelobe().orElseThrow().levelDb(), 1e-4);
    assertEquals(twoWayLobe, analysis.twoWay().peakSidelobeDb().orElseThrow(), 1e-4);
    assertEquals(width, analysis.twoWay().beamwidthDeg().orElseThrow(), 1e-5);
    assertEquals(Direction.BORESIGHT, analysis.twoWay().peak());
  }

  /** The paper's 92 and 94 dB, with the digits of the SciPy program. */
  @ParameterizedTest
  @CsvSource({"0.1, 91.940, -48.53", "1, 93.689, -35.14"})
  void twoDishes(double taper, double gain, double sidelobe) {
    PatternFigures figures = TwoDishes.of(IdealDish.parabolic(35, taper)).twoWay();
    assertEquals(gain, figures.gainDb(), 1e-3);
    assertEquals(sidelobe, figures.peakSidelobeDb().orElseThrow(), 1e-2);
  }

  @Test
  void dishesOfEqualGainFollowTheFourthRootOfTheGain() {
    var analysis = Analysis.of(Samples.packed(39.8, 0.1, 7.1));
    assertEquals(
        35 * Math.pow(10, (91.829 - 91.940) / 40),
        TwoDishes.ofEqualGain(analysis).dish().radius(),
        3e-3);
    assertEquals(54, TwoDishes.ofEqualSize(analysis.antenna()).outerRadius(), 1e-9);
  }

  /** Rayleigh: the share of an Airy pattern's power beyond its first null is J0² there. */
  @Test
  void uniformDishHasTheAiryFigures() {
    double firstZeroOfJ1 = 3.8317059702;
    double outside = Math.pow(BesselJ.value(0, firstZeroOfJ1), 2);
    PatternFigures figures = PatternFigures.of(IdealDish.parabolic(500, 1));
    assertEquals(
        Math.toDegrees(Math.asin(firstZeroOfJ1 / (1000 * Math.PI))),
        figures.firstNullDeg().orElseThrow(),
        1e-8);
    assertEquals(
        10 * Math.log10(outside / (1 - outside)),
        figures.integratedSidelobeDb().orElseThrow(),
        5e-3);
    assertEquals(-17.570, figures.firstSidelobe().orElseThrow().levelDb(), 1e-3);
    assertEquals(1, figures.apertureEfficiency().orElseThrow(), 1e-3);
  }

  /** From the SciPy program. The highest local maximum is at −27.16 dB. */
  @Test
  void ridgeThatJoinsTheBeamIsASidelobe() {
    PatternFigures twoWay = Analysis.of(Samples.slopingFeed()).twoWay();
    assertEquals(-14.020581, twoWay.peakSidelobeDb().orElseThrow(), 0.01);
    assertEquals(twoWay.peakSidelobe(), twoWay.firstSidelobe());
  }

  @Test
  void tinyDishHasNoSidelobeAndNoBeamwidth() {
    PatternFigures figures = PatternFigures.of(IdealDish.parabolic(0.2, 1));
    assertEquals(Optional.empty(), figures.peakSidelobe());
    assertEquals(OptionalDouble.empty(), figures.beamwidthDeg());
    assertEquals(OptionalDouble.empty(), figures.firstNullDeg());
    assertEquals(OptionalDouble.empty(), figures.integratedSidelobeDb());
  }

  @Test
  void lobeCutByTheHorizonCounts() {
    double ka = 4.5;
    Lobe lobe =
        PatternFigures.of(IdealDish.parabolic(ka / (2 * Math.PI), 1)).peakSidelobe().orElseThrow();
    assertEquals(20 * Math.log10(Math.abs(2 * BesselJ.value(1, ka) / ka)), lobe.levelDb(), 1e-6);
    assertEquals(90, lobe.direction().thetaDeg(), 1e-3);
  }

  @Test
  void loneElementFarFromTheCentreKeepsItsOwnPattern() {
    var horn = IdealHorn.parabolic(2, 1);
    PatternFigures figures =
        Analysis.of(Antenna.of(1e9, IdealDish.parabolic(40, 0), Ring.uniform(horn, 1, 42)))
            .transmit();
    assertEquals(-17.570, figures.peakSidelobeDb().orElseThrow(), 1e-3);
    assertEquals(
        2 * Math.toDegrees(Math.asin(1.616339948 / (4 * Math.PI))),
        figures.beamwidthDeg().orElseThrow(),
        1e-6);
  }

  @Test
  void opposedPairHasTwinPeaksAndANullOnTheAxis() {
    var pair =
        new Ring(IdealHorn.parabolic(1, 0), 2, 4, 0, 1, 0, List.of(new Departure(1, 1, 180)));
    PatternFigures figures =
        Analysis.of(Antenna.of(1e9, IdealDish.parabolic(3, 0), pair)).transmit();
    assertEquals(0, figures.peakSidelobeDb().orElseThrow(), 1e-6);
    assertTrue(figures.boresightGainDb() < -200);
  }

  @Test
  void cutThroughAConicalBeamMeetsItsFarSide() {
    var turning =
        IntStream.range(0, 32).mapToObj(n -> new Departure(n, 1, 360.0 * n / 32)).toList();
    var ring = new Ring(IdealHorn.parabolic(1e-3, 0), 32, 2, 0, 1, 0, turning);
    PatternFigures figures =
        Analysis.of(Antenna.of(1e9, IdealDish.parabolic(1, 0), ring)).transmit();
    assertEquals(0, figures.peakSidelobeDb().orElseThrow(), 1e-6);
  }

  @Test
  void denseRingTendsToTheContinuousOne() {
    var patterns = Patterns.of(Samples.packed(34, 1, 0.5));
    double[] angles = patterns.resolvingAngles(-5, 5);
    assertArrayEquals(
        patterns.cut(Side.TRANSMIT, 10, angles, Monitor.NONE).gainDb(),
        patterns.continuousRingCut(10, angles, Monitor.NONE).gainDb(),
        1e-6);
  }

  @Test
  void doublingTheFrequencyIsDoublingTheSize() {
    Analysis doubled = Analysis.of(Samples.packed(14.5, 1, 1.5).atFrequency(2 * Samples.FREQUENCY));
    assertEquals(84.616038, doubled.twoWay().gainDb(), 1e-5);
  }

  @Test
  void requirementsGiveSignedMargins() {
    var requirements =
        new Requirements(
            Map.of(
                Figure.SYSTEM_GAIN,
                84.0,
                Figure.TWO_WAY_SIDELOBE,
                -20.0,
                Figure.TWO_WAY_BEAMWIDTH,
                1.0),
            1000);
    List<Verdict> verdicts = requirements.verdicts(Analysis.of(Samples.bestGain()).twoWay());
    assertEquals(List.of(true, false, true), verdicts.stream().map(Verdict::passed).toList());
    assertArrayEquals(
        new double[] {0.460284, -4.033842, 0.376587},
        verdicts.stream().mapToDouble(v -> v.margin().orElseThrow()).toArray(),
        1e-5);
  }

  @Test
  void coincidentOpposedRingsAreRefused() {
    var horn = IdealHorn.parabolic(1, 0);
    var antenna =
        Antenna.of(1e9, horn, Ring.uniform(horn, 6, 2), new Ring(horn, 6, 2, 0, -1, 0, List.of()));
    assertThrows(NoRadiationException.class, () -> Analysis.of(antenna));
  }

  @Test
  void reportsItsProgress() {
    List<Double> shares = new ArrayList<>();
    Analysis.of(
        Samples.bestGain(),
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void progress(double fraction) {
            shares.add(fraction);
          }
        });
    assertEquals(shares.stream().sorted().toList(), shares);
    assertEquals(1, shares.get(shares.size() - 1), 0.01);
  }

  @Test
  void canBeCancelled() {
    assertThrows(CancellationException.class, () -> Analysis.of(Samples.bestGain(), () -> true));
  }
}
