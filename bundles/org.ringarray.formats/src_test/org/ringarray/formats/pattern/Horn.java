package org.ringarray.formats.pattern;

import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/**
 * Writes the pattern of a horn polarised along x, with the power pattern 2(q + 1) cos^q θ and a
 * phase of −θ² radians. Its gain is 2(q + 1), and it radiates all its power forwards.
 */
record Horn(int q, int stepDeg) {
  static final Horn USUAL = new Horn(49, 2);
  static final String CST_HEADER =
      "Theta [deg.]  Phi   [deg.]  Abs(%s)[%s]   Abs(Theta)[%2$s]  Phase(Theta)[deg.]  Abs(Phi  )[%2$s]  Phase(Phi  )[deg.]  Ax.Ratio[dB    ]\n"
          + "-".repeat(120)
          + "\n";

  static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  double magnitude(double thetaDeg) {
    double cos = Math.cos(Math.toRadians(thetaDeg));
    return cos <= 0 ? 0 : Math.sqrt(2 * (q + 1) * Math.pow(cos, q));
  }

  double gainDb(double thetaDeg) {
    return Math.max(-200, 20 * Math.log10(magnitude(thetaDeg)));
  }

  static double phase(double thetaDeg) {
    return -Math.pow(Math.toRadians(thetaDeg), 2);
  }

  /** Re and im of two components that are the field times the two factors. */
  String components(double thetaDeg, double first, double second) {
    double re = magnitude(thetaDeg) * Math.cos(phase(thetaDeg));
    double im = magnitude(thetaDeg) * Math.sin(phase(thetaDeg));
    return format(" %.7E %.7E %.7E %.7E\n", first * re, first * im, second * re, second * im);
  }

  String spherical(double thetaDeg, double phiDeg, double scale) {
    double phi = Math.toRadians(phiDeg);
    return components(thetaDeg, scale * Math.cos(phi), -scale * Math.sin(phi));
  }

  /** Polar cuts at φ = 0, 45° and 90°. */
  String cut(int fromDeg, int toDeg, int icomp) {
    StringBuilder text = new StringBuilder();
    for (int phi = 0; phi <= 90; phi += 45) {
      int count = (toDeg - fromDeg) / stepDeg + 1;
      text.append(
          format(
              "Field data in cuts\n %d.0 %d.0 %d %d.0 %d 1 2\n",
              fromDeg, stepDeg, count, phi, icomp));
      for (int theta = fromDeg; theta <= toDeg; theta += stepDeg) {
        text.append(
            icomp == 1
                ? spherical(theta, phi, 1)
                : components(theta, icomp == 2 ? 0 : 1, icomp == 2 ? 1 : 0));
      }
    }
    return text.toString();
  }

  String ffdHeader() {
    return format("0 180 %d\n-180 180 9\n", 180 / stepDeg + 1);
  }

  /** In volts for some unknown input power. */
  String ffdRows() {
    StringBuilder text = new StringBuilder();
    for (int theta = 0; theta <= 180; theta += stepDeg) {
      for (int phi = -180; phi <= 180; phi += 45) {
        text.append(spherical(theta, phi, 0.037));
      }
    }
    return text.toString();
  }

  /** θ runs from −180° to 180°. The levels are a function of the field's magnitude. */
  String cst(
      String quantity, String unit, DoubleUnaryOperator level, boolean flipsAtNegativeTheta) {
    StringBuilder text = new StringBuilder(format(CST_HEADER, quantity, unit));
    for (int phi = -90; phi <= 90; phi += 30) {
      for (int theta = -180; theta <= 180; theta += stepDeg) {
        double field = Math.max(1e-10, magnitude(theta));
        double sign = flipsAtNegativeTheta && theta < 0 ? -1 : 1;
        text.append(format("%8.3f %8.3f %.6e", 1.0 * theta, 1.0 * phi, level.applyAsDouble(field)));
        for (double share :
            new double[] {Math.cos(Math.toRadians(phi)), -Math.sin(Math.toRadians(phi))}) {
          double phaseDeg = Math.toDegrees(phase(theta)) + (sign * share < 0 ? 180 : 0);
          text.append(
              format(
                  " %.6e %.3f",
                  level.applyAsDouble(field * Math.max(1e-9, Math.abs(share))), phaseDeg));
        }
        text.append(" 40.0\n");
      }
    }
    return text.toString();
  }

  String table(String header, DoubleFunction<String> row) {
    StringBuilder text = new StringBuilder(header).append('\n');
    for (int theta = 0; theta <= 90; theta += stepDeg) {
      text.append(row.apply(theta)).append('\n');
    }
    return text.toString();
  }

  String csv() {
    return table(
        "\"Phi [deg]\",\"dB(GainTotal) []\",\"Theta [deg]\"",
        theta -> format("0,%.3f,%.1f\n90,%1$.3f,%2$.1f", gainDb(theta), theta));
  }
}
