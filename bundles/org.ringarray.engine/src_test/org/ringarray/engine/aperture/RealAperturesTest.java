package org.ringarray.engine.aperture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.math.Decibels;

class RealAperturesTest {
  /** From an independent SciPy program, for a horn of radius 5.178 λ. */
  @ParameterizedTest
  @CsvSource({
    "true, Infinity, 29.469",
    "true, 36, 27.585",
    "true, 20, 22.958",
    "false, Infinity, 28.634",
    "false, 36, 27.390",
    "false, 20, 24.622"
  })
  void hornsHaveTheGainOfTheirFlare(boolean smooth, double length, double gainDb) {
    var horn =
        new IdealHorn(5.178, smooth ? HornMode.CONICAL : HornMode.CORRUGATED)
            .withFlareLength(length);
    assertEquals(gainDb, Decibels.ofPower(AperturePattern.of(horn).gain(0)), 1e-3);
    assertEquals((smooth ? 29.469 : 28.634) - gainDb, horn.flareLossDb(), 2e-3);
  }

  /** The textbook's 2 / (1.8412² − 1). */
  @Test
  void largeConicalHornHasTheEfficiencyOfItsMode() {
    assertEquals(
        2 / (1.8412 * 1.8412 - 1),
        PatternFigures.of(new IdealHorn(200, HornMode.CONICAL)).apertureEfficiency().orElseThrow(),
        1e-3);
  }

  @Test
  void patternsEqualPlainIntegrationOfTheField() {
    var random = new Random(3);
    for (int i = 0; i < 30; i++) {
      double radius = random.nextDouble(1, 14);
      Distribution kind =
          i % 3 == 0
              ? HornMode.CONICAL
              : Profile.of(random.doubles(random.nextInt(2, 9), 0.1, 1).toArray());
      boolean flared = i % 2 == 0;
      double shadow = flared || i % 3 == 0 ? 0 : radius * random.nextDouble(0.4);
      var aperture =
          shadow > 0
              ? new IdealDish(radius, kind, shadow, Losses.NONE)
              : new IdealHorn(
                  radius,
                  kind,
                  flared ? radius * random.nextDouble(2, 9) : IdealHorn.NO_FLARE,
                  Losses.NONE);
      AperturePattern pattern = AperturePattern.of(aperture);
      double sinTheta = i == 3 ? 1.8411837813 / (2 * Math.PI * radius) : random.nextDouble();
      Complex expected = plainField(aperture, sinTheta).divide(plainField(aperture, 0));
      assertEquals(
          expected.getReal(), pattern.re(sinTheta) / pattern.re(0), 1e-8, aperture::toString);
      assertEquals(
          expected.getImaginary(), pattern.im(sinTheta) / pattern.re(0), 1e-8, aperture::toString);
    }
  }

  /** A flat annulus has the gain of its area: the shadow takes no power. */
  @Test
  void shadowOfAShapedDishIsNoLoss() {
    AperturePattern pattern =
        AperturePattern.of(new IdealDish(300, Profile.of(2, 2, 2), 120, Losses.NONE));
    assertEquals(1, pattern.efficiency());
    assertEquals(1 - 0.4 * 0.4, pattern.gain(0) / Math.pow(600 * Math.PI, 2), 2e-3);
  }

  private static Complex plainField(Aperture aperture, double sinTheta) {
    List<Double> values =
        aperture.distribution().orElseThrow() instanceof Profile profile
            ? profile.values()
            : List.of(1.0, 1.0);
    double width = (aperture.radius() - aperture.blockageRadius()) / (values.size() - 1);
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(96, 0, 1);
    Complex sum = Complex.ZERO;
    for (int piece = 0; piece < values.size() - 1; piece++) {
      for (int i = 0; i < rule.getNumberOfPoints(); i++) {
        double r = aperture.blockageRadius() + width * (piece + rule.getPoint(i));
        double field =
            aperture.distribution().orElseThrow() == HornMode.CONICAL
                ? BesselJ.value(0, 1.8411837813 * r / aperture.radius())
                : values.get(piece)
                    + rule.getPoint(i) * (values.get(piece + 1) - values.get(piece));
        double length = aperture.lengths().getOrDefault("flare length", IdealHorn.NO_FLARE);
        double phase =
            Double.isFinite(length) ? -2 * Math.PI * (Math.hypot(length, r) - length) : 0;
        sum =
            sum.add(
                new Complex(Math.cos(phase), Math.sin(phase))
                    .multiply(
                        rule.getWeight(i)
                            * field
                            * r
                            * BesselJ.value(0, 2 * Math.PI * r * sinTheta)));
      }
    }
    return sum;
  }
}
