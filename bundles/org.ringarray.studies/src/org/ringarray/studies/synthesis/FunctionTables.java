package org.ringarray.studies.synthesis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.CubicTable;

/** The engine's Bessel functions and aperture gains, tabulated once for the search's inner loop. */
final class FunctionTables {
  /** The largest k Ra sin θ that the search looks at; the exact analysis covers the rest. */
  static final double REACH = 256;

  /** Higher orders are negligible up to {@link #REACH}. */
  static final int HIGHEST_ORDER = 280;

  /** In wavelengths. A larger aperture's efficiency no longer depends on its size. */
  static final double LARGE_RADIUS = 40;

  /** Samples of a function that varies no faster than a Bessel function; good to 1e-5. */
  static final int PER_UNIT = 8;

  /** A Bessel function below this, −100 dB, is left out of the field. */
  private static final double NEGLIGIBLE = 1e-5;

  /** How finely the end of that negligible range is sought. */
  private static final double ONSET_STEP = 0.25;

  private static final CubicTable[] BESSEL = besselFunctions();
  private static final CubicTable[] POWER = {power(0), power(0.5), power(1)};
  private static final double[] ONSET = onsets();

  private FunctionTables() {}

  static CubicTable bessel(int order) {
    return BESSEL[order];
  }

  /** The argument below which the Bessel function of this order is negligible. */
  static double onset(int order) {
    return ONSET[order];
  }

  /** The gain of the paper's aperture. Its radiated power is a parabola in τ. */
  static double gain(double radius, double taper) {
    double power =
        (2 * taper - 1) * (taper - 1) * POWER[0].re(2 * radius)
            + 4 * taper * (1 - taper) * POWER[1].re(2 * radius)
            + taper * (2 * taper - 1) * POWER[2].re(2 * radius);
    return radius * radius * (1 + taper) * (1 + taper) / power;
  }

  private static CubicTable power(double taper) {
    return even(
        diameter -> {
          double radius = Math.max(diameter / 2, 1e-3);
          double gain = AperturePattern.of(IdealDish.parabolic(radius, taper)).gain(0);
          return radius * radius * (1 + taper) * (1 + taper) / gain;
        },
        2 * LARGE_RADIUS);
  }

  static CubicTable even(DoubleUnaryOperator real, double end) {
    return CubicTable.ofEven(x -> new double[] {real.applyAsDouble(x), 0}, PER_UNIT, end);
  }

  /** One recurrence gives all orders at an argument. */
  private static CubicTable[] besselFunctions() {
    double[][] sequences = new double[(int) REACH * PER_UNIT + 3][];
    Arrays.setAll(sequences, i -> Bessel.sequence((double) i / PER_UNIT));
    CubicTable[] tables = new CubicTable[HIGHEST_ORDER + 1];
    Arrays.setAll(
        tables,
        order ->
            new CubicTable(
                x -> {
                  double[] sequence = sequences[(int) Math.abs(x * PER_UNIT)];
                  double value = order < sequence.length ? sequence[order] : 0;
                  return new double[] {x < 0 && order % 2 != 0 ? -value : value, 0};
                },
                PER_UNIT,
                REACH));
    return tables;
  }

  private static double[] onsets() {
    double[] onsets = new double[BESSEL.length];
    for (int order = 1; order < onsets.length; order++) {
      onsets[order] = onsets[order - 1];
      while (onsets[order] < REACH && BESSEL[order].re(onsets[order] + ONSET_STEP) < NEGLIGIBLE) {
        onsets[order] += ONSET_STEP;
      }
    }
    return onsets;
  }
}
