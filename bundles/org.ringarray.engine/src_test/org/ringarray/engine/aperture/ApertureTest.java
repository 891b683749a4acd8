package org.ringarray.engine.aperture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;

class ApertureTest {
  private static final double RADIUS = 200;

  static Stream<Distribution> distributions() {
    return Stream.of(
        Pedestal.parabolic(0.3),
        new Pedestal(0.2, 2.5),
        new Pedestal(0, 8),
        new Pedestal(0.5, 0),
        HornMode.CORRUGATED);
  }

  /** The textbook figures of (1 − ρ²)² on a −10 dB pedestal. */
  @Test
  void squaredParabolaOnAPedestal() {
    assertFigures(new Pedestal(Math.pow(10, -0.5), 2), 1.1665, -27.05, 0.877);
  }

  /** The textbook figures of the HE11 mode. */
  @Test
  void corrugatedHorn() {
    assertFigures(HornMode.CORRUGATED, 1.323, -27.5, 0.692);
  }

  @ParameterizedTest
  @MethodSource("distributions")
  void blockedPatternIsTheTransformOfTheOpenPart(Distribution field) {
    AperturePattern pattern = AperturePattern.of(new IdealDish(10, field, 3, Losses.NONE));
    var rule = new GaussIntegratorFactory().legendre(96, 0.3, 1);
    double onAxis = rule.integrate(rho -> field.at(rho) * rho);
    for (double u : new double[] {1, 2.404825557695773, 2.40483, 7, 13, 45}) {
      double expected =
          rule.integrate(rho -> field.at(rho) * BesselJ.value(0, u * rho) * rho) / onAxis;
      assertEquals(expected, pattern.re(u / (20 * Math.PI)) / pattern.re(0), 1e-8, "u = " + u);
    }
  }

  /** A uniform dish loses (1 − b²)² to blockage, and exp(−(4πε/λ)²) to its surface (Ruze, 1966). */
  @Test
  void lossesLowerTheGainButNotTheDirectivity() {
    PatternFigures figures =
        PatternFigures.of(
            new IdealDish(RADIUS, Pedestal.parabolic(1), 0.2 * RADIUS, new Losses(1.0 / 32, 0.8)));
    double ideal = Math.pow(2 * Math.PI * RADIUS, 2);
    assertEquals(10 * Math.log10(ideal * 0.96), figures.directivityDb(), 2e-3);
    assertEquals(
        10 * Math.log10(ideal * 0.96 * 0.96 * Math.exp(-Math.pow(Math.PI / 8, 2)) * 0.8),
        figures.gainDb(),
        2e-3);
  }

  @Test
  void arrayEfficiencyIsWeightedByThePowerFed() {
    var lossy =
        new Ring(
            new IdealDish(1, Pedestal.parabolic(0), 0, new Losses(0, 0.5)),
            4,
            3,
            0,
            2,
            0,
            List.of());
    var antenna =
        Antenna.of(
            1e9, IdealDish.parabolic(2, 0), lossy, Ring.uniform(IdealHorn.parabolic(1, 0), 8, 5));
    PatternFigures figures = Analysis.of(antenna).transmit();
    assertEquals(
        10 * Math.log10((16 * 0.5 + 8) / 24), figures.gainDb() - figures.directivityDb(), 1e-9);
  }

  /** A power pattern cosⁿ θ has the directivity 2(n + 1). */
  @Test
  void sampledPatternKeepsItsGainAndCountsTheRestAsLoss() {
    PatternFigures figures = PatternFigures.of(new ImportedAperture(2, cosinePattern(40, 0.9)));
    assertEquals(10 * Math.log10(82), figures.directivityDb(), 1e-4);
    assertEquals(10 * Math.log10(82 * 0.9), figures.gainDb(), 1e-9);
    assertEquals(
        2 * Math.toDegrees(Math.acos(Math.pow(0.5, 1.0 / 40))),
        figures.beamwidthDeg().orElseThrow(),
        1e-3);
  }

  @Test
  void sampledPatternNarrowsWithFrequencyAndKeepsItsEfficiency() {
    PatternFigures figures =
        PatternFigures.of(new ImportedAperture(2, cosinePattern(40, 0.9)).scaled(1.5));
    double halfWidth = Math.acos(Math.pow(0.5, 1.0 / 40));
    assertEquals(
        2 * Math.toDegrees(Math.asin(Math.sin(halfWidth) / 1.5)),
        figures.beamwidthDeg().orElseThrow(),
        1e-3);
    assertEquals(10 * Math.log10(0.9), figures.gainDb() - figures.directivityDb(), 1e-4);
  }

  /** Sampled at uneven steps, with a phase that varies with the angle. */
  private static SampledPattern cosinePattern(int exponent, double efficiency) {
    double[] degrees =
        IntStream.rangeClosed(0, 120).mapToDouble(i -> 90 * Math.pow(i / 120.0, 1.2)).toArray();
    double[] re = new double[degrees.length];
    double[] im = new double[degrees.length];
    for (int i = 0; i < degrees.length; i++) {
      double cos = Math.cos(Math.toRadians(degrees[i]));
      double field = Math.sqrt(efficiency * 2 * (exponent + 1) * Math.pow(cos, exponent));
      re[i] = field * Math.cos(5 * cos);
      im[i] = field * Math.sin(5 * cos);
    }
    return new SampledPattern(degrees, re, im);
  }

  private static void assertFigures(
      Distribution field, double widthFactor, double sidelobeDb, double efficiency) {
    PatternFigures figures = PatternFigures.of(new IdealHorn(RADIUS, field));
    assertEquals(
        widthFactor, Math.toRadians(figures.beamwidthDeg().orElseThrow()) * 2 * RADIUS, 1e-3);
    assertEquals(sidelobeDb, figures.peakSidelobeDb().orElseThrow(), 0.01);
    assertEquals(efficiency, figures.apertureEfficiency().orElseThrow(), 1e-3);
  }
}
