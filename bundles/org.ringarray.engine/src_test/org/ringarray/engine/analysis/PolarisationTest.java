package org.ringarray.engine.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.FieldCut;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Radiation;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.field.RoughAperture;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Vectors;
import org.ringarray.engine.near.NearRange;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Plane;
import org.ringarray.engine.pattern.Side;

/** Apertures whose planes differ, against the definitions summed over θ and φ. */
class PolarisationTest {
  private static final int THETAS = 360;
  private static final int PHIS = 360;

  /** Its planes are powers of cos θ, and the H-plane lags off the axis. */
  private record Cosines(
      double radius, int ePower, int hPower, double lag, Losses losses, Model model, String label)
      implements Aperture {
    Cosines(double radius, int ePower, int hPower, double lag) {
      this(radius, ePower, hPower, lag, Losses.NONE, Model.METAL, "cosines");
    }

    double power() {
      return Math.PI * (1.0 / (2 * ePower + 1) + 1.0 / (2 * hPower + 1));
    }

    Complex plane(boolean e, double s) {
      return new Complex(0, e ? 0 : -lag * s * s)
          .exp()
          .multiply(
              Math.pow(Math.max(0, 1 - s * s), (e ? ePower : hPower) / 2.0)
                  * Math.sqrt(4 * Math.PI / power()));
    }

    FieldCut cut(boolean e) {
      return new FieldCut(s -> plane(e, s).getReal(), s -> plane(e, s).getImaginary());
    }

    @Override
    public Aperture scaled(double ratio) {
      return this;
    }

    @Override
    public double returnLossDb(Monitor monitor) {
      return 10 * radius;
    }

    @Override
    public Radiation radiate(Monitor monitor) {
      return new Radiation(cut(true), cut(false), 4 * Math.PI, 1, radius, radius);
    }
  }

  /** The two planes in one direction, each with the array factor inside. */
  private record Planes(Complex e, Complex h) {
    static Planes of(Aperture aperture, double s) {
      if (aperture instanceof Cosines own) {
        return new Planes(own.plane(true, s), own.plane(false, s));
      }
      Complex field = new Complex(AperturePattern.of(aperture).re(s));
      return new Planes(field, field);
    }

    static Planes of(Antenna antenna, List<Element> elements, double s, double phi) {
      Complex e = Complex.ZERO;
      Complex h = Complex.ZERO;
      List<Planes> own =
          antenna.transmitters().stream().map(ring -> of(ring.element(), s)).toList();
      for (Element it : elements) {
        double phase =
            2 * Math.PI * s * (it.x() * Math.cos(phi) + it.y() * Math.sin(phi))
                + Math.toRadians(antenna.steering().phaseDeg(it.x(), it.y()));
        var weight = new Complex(Math.cos(phase), Math.sin(phase));
        e = e.add(own.get(antenna.transmitterOf(it)).e.multiply(weight));
        h = h.add(own.get(antenna.transmitterOf(it)).h.multiply(weight));
      }
      return new Planes(e, h);
    }

    Planes times(Planes other) {
      return new Planes(e.multiply(other.e), h.multiply(other.h));
    }

    double co(double phi) {
      return Math.pow(
          e.multiply(Math.pow(Math.cos(phi), 2)).add(h.multiply(Math.pow(Math.sin(phi), 2))).norm(),
          2);
    }

    double cross(double phi) {
      return Math.pow(e.subtract(h).norm() * Math.sin(phi) * Math.cos(phi), 2);
    }
  }

  private static Antenna antenna(int count, double steerDeg, Aperture dish, Aperture horn) {
    return new Antenna(
        1e9,
        dish,
        List.of(Ring.uniform(horn, count, 2.2).placed(2.2, 13)),
        new Steering(steerDeg, 40),
        0,
        Antenna.NO_ENVELOPE);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 0, true, true",
    "6, 0, true, true",
    "7, 8, true, true",
    "6, 0, true, false",
    "9, 0, true, false",
    "8, 0, false, true"
  })
  void allFiguresFollowTheirDefinitions(
      int count, double steerDeg, boolean polarDish, boolean polarHorn) {
    Antenna antenna =
        antenna(
            count,
            steerDeg,
            polarDish ? new Cosines(1.5, 20, 9, 2) : IdealDish.parabolic(1.2, 0.5),
            polarHorn ? new Cosines(0.7, 2, 5, -1) : IdealHorn.parabolic(0.6, 1));
    Analysis analysis = Analysis.of(antenna);
    List<Element> elements = antenna.elements();
    double scale = analysis.patterns().transmit().array().scale();
    double[] sums = new double[5];
    double[][] twoWay = new double[THETAS][PHIS];
    double sentCross = 0;
    double dishCross = 0;
    for (int i = 0; i < THETAS; i++) {
      double s = Math.sin((i + 0.5) * Math.PI / 2 / THETAS);
      Planes dish = Planes.of(antenna.receiver(), s);
      for (int j = 0; j < PHIS; j++) {
        double phi = 2 * Math.PI * j / PHIS;
        Planes sent = Planes.of(antenna, elements, s, phi);
        twoWay[i][j] = scale * sent.co(phi) * dish.co(phi);
        Vectors.add(
            sums,
            s * Math.PI * Math.PI / THETAS / PHIS,
            new double[] {
              dish.co(phi),
              scale * sent.co(phi),
              twoWay[i][j],
              sent.times(dish).cross(phi),
              sent.times(dish).co(phi)
            });
        sentCross = Math.max(sentCross, scale * sent.cross(phi));
        dishCross = Math.max(dishCross, dish.cross(phi));
      }
    }
    for (Side side : Side.values()) {
      assertEquals(
          1,
          analysis.patterns().integral(side, Monitor.NONE) / sums[side.ordinal()],
          1e-3,
          side.name());
    }
    assertEquals(
        Decibels.ofPower(secondSummit(twoWay)) - analysis.twoWay().gainDb(),
        analysis.twoWay().peakSidelobeDb().orElseThrow(),
        0.03);
    WaveFigures wave = analysis.wave();
    assertEquals(
        polarDish ? Decibels.ofPower(dishCross) - analysis.receive().gainDb() : Double.NaN,
        wave.receive().crossPolarDb(),
        0.02);
    assertEquals(
        polarHorn ? Decibels.ofPower(sentCross) - analysis.transmit().gainDb() : Double.NaN,
        wave.transmit().crossPolarDb(),
        0.03);
    assertEquals(
        polarDish && polarHorn ? Decibels.ofPower(sums[3] / sums[4]) : Double.NaN,
        wave.ldrFloorDb(),
        0.005);
    assertEquals(polarDish && polarHorn ? 7 : Double.NaN, Figure.RETURN_LOSS.of(analysis), 1e-12);
  }

  /** The highest local maximum that is clearly below the peak. */
  private static double secondSummit(double[][] gains) {
    double peak = Arrays.stream(gains).flatMapToDouble(Arrays::stream).max().orElseThrow();
    double second = 0;
    for (int i = 1; i < THETAS - 1; i++) {
      for (int j = 0; j < PHIS; j++) {
        boolean summit = gains[i][j] < 0.9 * peak;
        for (int k = 0; k < 9; k++) {
          summit &= gains[i][j] >= gains[i + k / 3 - 1][Math.floorMod(j + k % 3 - 1, PHIS)];
        }
        second = summit ? Math.max(second, gains[i][j]) : second;
      }
    }
    return second;
  }

  @Test
  void cutsMapsFieldsAndTrialsHaveTheSameAzimuths() {
    var dish = new Cosines(1.5, 20, 9, 2);
    Antenna antenna = antenna(5, 0, dish, new Cosines(0.7, 2, 5, -1));
    Patterns patterns = Patterns.of(antenna);
    PowerPattern trial =
        new RoughAperture(dish, 0, 0, 1, Monitor.NONE)
            .draw(new Random(1))
            .times(patterns.transmit().array());
    var random = new Random(2);
    double[] angles = Patterns.evenly(-60, 60, 1201);
    for (int n = 0; n < 10; n++) {
      int i = random.nextInt(angles.length);
      var at = new Direction(angles[i], 360 * random.nextDouble());
      double s = Math.sin(Math.toRadians(at.thetaDeg()));
      double phi = Math.toRadians(at.phiDeg());
      double expected =
          Decibels.ofPower(
              patterns.transmit().array().scale()
                  * Planes.of(antenna, antenna.elements(), s, phi).co(phi)
                  * Planes.of(dish, s).co(phi));
      assertEquals(
          expected,
          patterns.cut(Side.TWO_WAY, at.phiDeg(), angles, Monitor.NONE).gainDb()[i],
          1e-6);
      assertEquals(
          expected,
          patterns
              .map(Side.TWO_WAY, new double[] {at.u()}, new double[] {at.v()}, Monitor.NONE)[0][0],
          1e-6);
      assertEquals(
          expected, Decibels.ofPower(Phasors.power(patterns.field(Side.TWO_WAY, at))), 1e-6);
      assertEquals(expected, Decibels.ofPower(trial.gain(at.u(), at.v())), 1e-3);
      assertEquals(0, NearRange.of(patterns, Monitor.NONE).pointDb(1e7, at).orElse(0), 0.02);
    }
  }

  /**
   * With e = cos θ and h = 1, the ratio is ∫ (1 − c²)² / ∫ (3c⁴ + 2c² + 3) over c = cos θ, or 1/8.
   */
  @Test
  void twoDipolesHaveTheirClosedForms() {
    var dipole = new Cosines(0.5, 1, 0, 0);
    Analysis analysis = Analysis.of(Antenna.of(1e9, dipole, Ring.centre(dipole, 1, 0)));
    assertEquals(Decibels.ofPower(1.0 / 8), Figure.LDR_FLOOR.of(analysis), 1e-6);
    assertEquals(Decibels.ofField(0.5), Figure.CROSS_POLAR.of(analysis), 1e-3);
    assertEquals(Decibels.ofPower(3), analysis.transmit().directivityDb(), 1e-6);
    double[] angle = {60};
    assertEquals(
        Decibels.ofPower(3.0 / 4),
        Patterns.cut(dipole, Plane.E, angle, Monitor.NONE).gainDb()[0],
        1e-9);
    assertEquals(
        Decibels.ofPower(3), Patterns.cut(dipole, Plane.H, angle, Monitor.NONE).gainDb()[0], 1e-9);
    assertEquals(
        Decibels.ofPower(3.0 / 16),
        Patterns.cut(dipole, Plane.CROSS_POLAR, angle, Monitor.NONE).gainDb()[0],
        1e-9);
  }

  @Test
  void anUnknownFigureMeetsNoLimitAndSaysWhy() {
    Analysis mixed =
        Analysis.of(antenna(6, 0, new Cosines(1.5, 20, 9, 2), IdealHorn.parabolic(0.6, 1)));
    var lenient =
        new Requirements(
            Map.of(Figure.CROSS_POLAR, 0.0, Figure.RETURN_LOSS, 0.0, Figure.LDR_FLOOR, 0.0), 1000);
    for (Verdict verdict : lenient.verdicts(mixed.figures(), Optional.empty(), Monitor.NONE)) {
      assertFalse(verdict.passed());
      assertTrue(verdict.obstacle().orElseThrow().matches(".*(give|describe) every horn.*"));
    }
  }

  /** A field of 1 − ρ² that carries unit power is √(3/π) / a on the axis. */
  @Test
  void theFieldAcrossADishIsItsIllumination() {
    AperturePattern pattern = AperturePattern.of(IdealDish.parabolic(20, 0));
    for (double rho : new double[] {0, 0.3, 0.8, 1.2}) {
      assertEquals(
          Math.max(0, 1 - rho * rho),
          pattern.fieldAcross(20 * rho)[0] * 20 / Math.sqrt(3 / Math.PI),
          0.005);
    }
  }
}
