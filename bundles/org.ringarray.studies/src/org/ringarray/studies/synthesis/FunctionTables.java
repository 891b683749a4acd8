package org.ringarray.studies.synthesis;

import java.util.Arrays;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.math.Bessel;

/** The engine's Bessel functions and aperture gains, tabulated once for the search's inner loop. */
final class FunctionTables {
  /** The largest k Ra sin θ that the search looks at; the exact analysis covers the rest. */
  static final double REACH = 256;

  /** Higher orders are negligible up to {@link #REACH}. */
  static final int HIGHEST_ORDER = 280;

  /** In wavelengths. A larger aperture's efficiency no longer depends on its size. */
  static final double LARGE_RADIUS = 40;

  /** A Bessel function below this, −100 dB, is left out of the field. */
  private static final double NEGLIGIBLE = 1e-5;

  /** How finely the end of that negligible range is sought. */
  private static final double ONSET_STEP = 0.25;

  private static final TabulatedFunction[] BESSEL = besselFunctions();
  private static final TabulatedFunction UNIFORM =
      TabulatedFunction.of(u -> Bessel.lambda(1, u), REACH);
  private static final TabulatedFunction PARABOLIC =
      TabulatedFunction.of(u -> Bessel.lambda(2, u), REACH);

  private static final TabulatedFunction[] POWER = {power(0), power(0.5), power(1)};
  private static final double[] ONSET = onsets();

  private FunctionTables() {}

  static TabulatedFunction bessel(int order) {
    return BESSEL[order];
  }

  /** The argument below which the Bessel function of this order is negligible. */
  static double onset(int order) {
    return ONSET[order];
  }

  /** The field of the paper's aperture (its equation 3) at u = k r sin θ, 1 on the axis. */
  static double field(double taper, double u) {
    double share = 2 * taper / (1 + taper);
    return share * UNIFORM.at(u) + (1 - share) * PARABOLIC.at(u);
  }

  /** The gain of the paper's aperture. Its radiated power is a parabola in τ. */
  static double gain(double radius, double taper) {
    double power =
        (2 * taper - 1) * (taper - 1) * POWER[0].at(2 * radius)
            + 4 * taper * (1 - taper) * POWER[1].at(2 * radius)
            + taper * (2 * taper - 1) * POWER[2].at(2 * radius);
    return radius * radius * (1 + taper) * (1 + taper) / power;
  }

  private static TabulatedFunction power(double taper) {
    return TabulatedFunction.of(
        diameter -> {
          double radius = Math.max(diameter / 2, 1e-3);
          double gain = AperturePattern.of(IdealDish.parabolic(radius, taper)).gain(0);
          return radius * radius * (1 + taper) * (1 + taper) / gain;
        },
        2 * LARGE_RADIUS);
  }

  private static TabulatedFunction[] besselFunctions() {
    double[][] samples = new double[HIGHEST_ORDER + 1][TabulatedFunction.sizeFor(REACH)];
    for (int i = 0; i < samples[0].length; i++) {
      double[] sequence = Bessel.sequence(Math.abs(i - 1.0) / TabulatedFunction.PER_UNIT);
      for (int order = 0; order < Math.min(sequence.length, samples.length); order++) {
        samples[order][i] = i == 0 && order % 2 != 0 ? -sequence[order] : sequence[order];
      }
    }
    return Arrays.stream(samples).map(TabulatedFunction::new).toArray(TabulatedFunction[]::new);
  }

  private static double[] onsets() {
    double[] onsets = new double[BESSEL.length];
    for (int order = 1; order < onsets.length; order++) {
      onsets[order] = onsets[order - 1];
      while (onsets[order] < REACH && BESSEL[order].at(onsets[order] + ONSET_STEP) < NEGLIGIBLE) {
        onsets[order] += ONSET_STEP;
      }
    }
    return onsets;
  }
}
