package org.ringarray.engine.aperture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Side;

/** Patterns in closed form are sampled and spoilt, and must keep the closed form's figures. */
class NoisyPatternTest {
  private static final Aperture DISH = IdealDish.parabolic(5, 0.3);

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anApertureKeepsItsFigures(int seed) {
    var random = new Random(7919L * seed);
    var aperture = IdealDish.parabolic(Math.pow(30, random.nextDouble()), random.nextDouble());
    PatternFigures exact = PatternFigures.of(aperture);
    double[] angles = angles(exact.beamwidthDeg().orElseThrow(), random);
    SampledPattern pattern = measured(angles, field(aperture), seed, random);
    // The radius that a design states is of no account.
    assertClose(exact, PatternFigures.of(new ImportedAperture(0.5, pattern)));
    assertTrue(pattern.ripple().smoothedDb() < 0.2 && pattern.ripple().shoulderDb().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aGaussianBeamGetsNoSidelobe(int seed) {
    var random = new Random(7919L * seed);
    double width = 3 + 25 * random.nextDouble();
    var pattern = measured(angles(width, random), gaussian(width), seed, random);
    for (double ratio : new double[] {0.8, 1, 1.3}) {
      PatternFigures figures = PatternFigures.of(new ImportedAperture(1, pattern).scaled(ratio));
      assertTrue(figures.firstNullDeg().isEmpty() && figures.peakSidelobe().isEmpty());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, 1, 1.1})
  void aRingOfMeasuredHornsKeepsItsFiguresInASweep(double ratio) {
    var random = new Random(1);
    var horn = IdealHorn.parabolic(1.5, 0);
    var measuredHorn =
        new ImportedAperture(1.5, measured(evenly(0.25, 90), field(horn), 2, random));
    var measuredDish = new ImportedAperture(5, measured(evenly(0.1, 90), field(DISH), 2, random));
    var exact = Antenna.of(1e9, DISH, Ring.uniform(horn, 12, 6.5));
    var noisy = Antenna.of(1e9, measuredDish, Ring.uniform(measuredHorn, 12, 6.5));
    Analysis expected = Analysis.of(exact.atFrequency(ratio * 1e9));
    Analysis actual = Analysis.of(noisy.atFrequency(ratio * 1e9));
    for (Side side : Side.values()) {
      assertClose(expected.figures(side), actual.figures(side));
    }
  }

  @Test
  void cleanSamplesStayAsTheyAreWithScatteringFromOutsideTheAperture() {
    DoubleFunction<Complex> dish = field(DISH);
    DoubleFunction<Complex> field = t -> dish.apply(t).add(0.1 * Bessel.j0(200 * sin(t)));
    AperturePattern pattern =
        AperturePattern.of(new ImportedAperture(5, sampled(evenly(0.1, 90), field)));
    for (double theta : evenly(0.037, 89)) {
      assertEquals(field.apply(theta).getReal(), pattern.re(sin(theta)), 1e-4);
    }
  }

  /** A field in quadrature fills the first null, and leaves a rise of only 0.2 dB. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 1.5})
  void aShallowSidelobeOfACleanPatternSurvives(double step) {
    DoubleFunction<Complex> field = filled(0.195);
    double[] levels = Arrays.stream(evenly(0.001, 14)).map(t -> field.apply(t).norm()).toArray();
    int dip = IntStream.range(0, 14_000).filter(i -> levels[i + 1] > levels[i]).min().orElseThrow();
    double top = Arrays.stream(levels, dip, levels.length).max().orElseThrow();
    assertEquals(0.2, Decibels.ofField(top / levels[dip]), 0.05);
    PatternFigures figures =
        PatternFigures.of(new ImportedAperture(5, sampled(evenly(step, 90), field)));
    assertEquals(Decibels.ofField(top / levels[0]), figures.peakSidelobeDb().orElseThrow(), 0.02);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aShallowSidelobeInNoiseSurvivesOrIsReported(int seed) {
    var field = filled(0.195);
    var clean = PatternFigures.of(new ImportedAperture(5, sampled(evenly(0.05, 90), field)));
    SampledPattern pattern = measured(evenly(0.25, 90), field, seed, new Random(7919L * seed));
    double level =
        PatternFigures.of(new ImportedAperture(5, pattern)).peakSidelobeDb().orElseThrow();
    assertEquals(
        clean.peakSidelobeDb().orElseThrow(), pattern.ripple().shoulderDb().orElse(level), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 2000, 40_000})
  void aNoiseFloorIsReportedWhereItMatters(int count) {
    var random = new Random(count);
    double[] angles = evenly(90.0 / count, 90);
    SampledPattern beam = sampled(angles, onFloor(gaussian(15), 1e-3, random));
    assertTrue(PatternFigures.of(new ImportedAperture(1, beam)).peakSidelobe().isEmpty());
    assertEquals(-60, beam.ripple().floorDb().orElseThrow(), 3);
    SampledPattern dish = sampled(angles, onFloor(field(DISH), 0.03, random));
    assertClose(PatternFigures.of(DISH), PatternFigures.of(new ImportedAperture(5, dish)));
    assertTrue(dish.ripple().floorDb().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5, 3, 4.5})
  void theSlowRippleOfARangeIsNoNull(double phase) {
    DoubleFunction<Complex> dish = field(DISH);
    var pattern =
        sampled(
            evenly(0.05, 90),
            t -> dish.apply(t).multiply(Decibels.toField(0.14 * Math.cos(7 * t + phase))));
    assertClose(PatternFigures.of(DISH), PatternFigures.of(new ImportedAperture(5, pattern)));
  }

  @Test
  void aCoarseSkirtThatIsClippedDoesNotRing() {
    double[] angles = {0, 1, 2, 4, 6, 8, 10, 14, 18, 22, 30, 40, 50, 60, 70, 80, 90};
    for (double clip : new double[] {1e-2, 1e-4, 1e-10}) {
      var pattern = sampled(angles, t -> new Complex(Math.max(clip, gaussian(14).apply(t).norm())));
      assertTrue(PatternFigures.of(new ImportedAperture(1, pattern)).peakSidelobe().isEmpty());
    }
  }

  @Test
  void aTruncatedPatternHasThePowerOfItsCone() {
    var pattern =
        AperturePattern.of(new ImportedAperture(1, sampled(evenly(5, 60), t -> Complex.ONE)));
    assertEquals(0.25, pattern.efficiency(), 1e-6);
  }

  @Test
  void anySamplesGiveAFiniteField() {
    var random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double[] angles = random.doubles(2 + random.nextInt(60), 0, 100).sorted().toArray();
      angles[0] *= random.nextInt(2) * 0.01;
      double zeros = random.nextDouble();
      var pattern =
          sampled(
              angles,
              t ->
                  t == angles[0]
                      ? Complex.ONE
                      : random.nextDouble() < zeros
                          ? Complex.ZERO
                          : new Complex(random.nextGaussian(), random.nextGaussian()));
      double gain = AperturePattern.of(new ImportedAperture(1, pattern)).gain(random.nextDouble());
      assertTrue(Double.isFinite(gain + pattern.ripple().smoothedDb()), "pattern " + i);
    }
  }

  private static void assertClose(PatternFigures exact, PatternFigures actual) {
    assertEquals(exact.gainDb(), actual.gainDb(), 0.2);
    assertEquals(1, actual.beamwidthDeg().orElseThrow() / exact.beamwidthDeg().orElseThrow(), 0.04);
    assertEquals(1, actual.firstNullDeg().orElseThrow() / exact.firstNullDeg().orElseThrow(), 0.03);
    assertEquals(
        exact.firstSidelobe().orElseThrow().levelDb(),
        actual.firstSidelobe().orElseThrow().levelDb(),
        0.35);
    assertEquals(exact.peakSidelobeDb().orElseThrow(), actual.peakSidelobeDb().orElseThrow(), 0.35);
    assertEquals(
        exact.integratedSidelobeDb().orElseThrow(),
        actual.integratedSidelobeDb().orElseThrow(),
        0.3);
  }

  /** By the seed: rounded to 0.2 dB, with noise of 0.1 dB, or both; with phase or without. */
  private static SampledPattern measured(
      double[] angles, DoubleFunction<Complex> field, int seed, Random random) {
    DoubleUnaryOperator noisy = db -> seed % 3 == 0 ? db : db + 0.1 * random.nextGaussian();
    DoubleUnaryOperator rounded = db -> seed % 3 == 1 ? db : Math.rint(5 * db) / 5;
    return sampled(
        angles,
        t -> {
          Complex exact = field.apply(t);
          double level = noisy.andThen(rounded).applyAsDouble(Decibels.ofField(exact.norm()));
          double phase = seed % 2 == 1 ? 0 : exact.getArgument() + 0.02 * random.nextGaussian();
          return new Complex(Math.cos(phase), Math.sin(phase)).multiply(Decibels.toField(level));
        });
  }

  /** From 12 to 200 steps in a beamwidth, and half of the time wider ones far from the beam. */
  private static double[] angles(double widthDeg, Random random) {
    double step = widthDeg / 12 / Math.pow(16, random.nextDouble());
    double far = random.nextBoolean() ? step : widthDeg / 10;
    return DoubleStream.iterate(0, t -> t < 90 + 3 * far, t -> t + (t < 2 * widthDeg ? step : far))
        .toArray();
  }

  private static double[] evenly(double step, double last) {
    return IntStream.rangeClosed(0, (int) Math.round(last / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  private static SampledPattern sampled(double[] angles, DoubleFunction<Complex> field) {
    var values = Arrays.stream(angles).mapToObj(field).toList();
    return new SampledPattern(
        angles,
        values.stream().mapToDouble(Complex::getReal).toArray(),
        values.stream().mapToDouble(Complex::getImaginary).toArray());
  }

  private static DoubleFunction<Complex> field(Aperture aperture) {
    AperturePattern pattern = AperturePattern.of(aperture);
    return t -> new Complex(pattern.re(sin(t)));
  }

  private static DoubleFunction<Complex> gaussian(double widthDeg) {
    return t -> new Complex(Math.pow(0.5, 2 * t * t / (widthDeg * widthDeg)));
  }

  private static DoubleFunction<Complex> filled(double share) {
    DoubleFunction<Complex> dish = field(DISH);
    double axis = dish.apply(0).norm();
    return t -> dish.apply(t).add(gaussian(14).apply(t).multiply(new Complex(0, share * axis)));
  }

  private static DoubleFunction<Complex> onFloor(
      DoubleFunction<Complex> field, double rms, Random random) {
    return t ->
        field
            .apply(t)
            .add(
                new Complex(random.nextGaussian(), random.nextGaussian())
                    .multiply(rms / Math.sqrt(2)));
  }

  private static double sin(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }
}
