package org.ringarray.engine.radar;

import java.util.List;
import org.hipparchus.complex.Complex;

/** Attenuation by liquid water: cloud by ITU-R P.840-9, and rain by P.838-3. */
final class Drops {
  /** A straight line in log f, plus bell curves that are each a height, a centre and a width. */
  private record Fit(double slope, double offset, List<Double> bells) {
    double at(double ghz) {
      double x = StrictMath.log10(ghz);
      double sum = slope * x + offset;
      for (int i = 0; i < bells.size(); i += 3) {
        double distance = (x - bells.get(i + 1)) / bells.get(i + 2);
        sum += bells.get(i) * StrictMath.exp(-distance * distance);
      }
      return sum;
    }
  }

  private static final Fit LOG_K_HORIZONTAL =
      new Fit(
          -0.18961,
          0.71147,
          List.of(
              -5.33980, -0.10008, 1.13098, -0.35351, 1.26970, 0.45400, -0.23789, 0.86036, 0.15354,
              -0.94158, 0.64552, 0.16817));
  private static final Fit LOG_K_VERTICAL =
      new Fit(
          -0.16398,
          0.63297,
          List.of(
              -3.80595, 0.56934, 0.81061, -3.44965, -0.22911, 0.51059, -0.39902, 0.73042, 0.11899,
              0.50167, 1.07319, 0.27195));
  private static final Fit ALPHA_HORIZONTAL =
      new Fit(
          0.67849,
          -1.95537,
          List.of(
              -0.14318, 1.82442, -0.55187, 0.29591, 0.77564, 0.19822, 0.32177, 0.63773, 0.13164,
              -5.37610, -0.96230, 1.47828, 16.1721, -3.29980, 3.43990));
  private static final Fit ALPHA_VERTICAL =
      new Fit(
          -0.053739,
          0.83433,
          List.of(
              -0.07771, 2.33840, -0.76284, 0.56727, 0.95545, 0.54039, -0.20238, 1.14520, 0.26809,
              -48.2991, 0.791669, 0.116226, 48.5833, 0.791459, 0.116479));

  private Drops() {}

  /** Of 1 g/m³ of droplets far smaller than the wavelength, whose water has two relaxations. */
  static double cloudDbPerKm(double ghz, double temperatureK) {
    double cold = 300 / temperatureK - 1;
    double still = 77.66 + 103.3 * cold;
    double between = 0.0671 * still;
    double fast = 3.52;
    double principalGhz = 20.20 - 146 * cold + 316 * cold * cold;
    Complex permittivity =
        new Complex(still - between)
            .divide(new Complex(1, -ghz / principalGhz))
            .add(new Complex(between - fast).divide(new Complex(1, -ghz / (39.8 * principalGhz))))
            .add(fast);
    double loss = permittivity.getImaginary();
    double real = permittivity.getReal() + 2;
    return 0.819 * ghz * loss / (loss * loss + real * real);
  }

  /**
   * Falling drops are flattened, so they take more of a horizontal field.
   *
   * @param horizontalShare (1 + cos² elevation × cos(2 × tilt)) / 2: 1 for a level path with a
   *     horizontal field, and 1/2 straight up
   */
  static double rainDbPerKm(double ghz, double mmPerHour, double horizontalShare) {
    double horizontal = horizontalShare * StrictMath.pow(10, LOG_K_HORIZONTAL.at(ghz));
    double vertical = (1 - horizontalShare) * StrictMath.pow(10, LOG_K_VERTICAL.at(ghz));
    double k = horizontal + vertical;
    double alpha = (horizontal * ALPHA_HORIZONTAL.at(ghz) + vertical * ALPHA_VERTICAL.at(ghz)) / k;
    return mmPerHour == 0 ? 0 : k * StrictMath.pow(mmPerHour, alpha);
  }
}
