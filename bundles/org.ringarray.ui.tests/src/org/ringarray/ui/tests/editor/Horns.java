package org.ringarray.ui.tests.editor;

import java.util.Locale;

/** A pattern file whose gain is known in closed form. */
final class Horns {
  static final String FILE = "horn.csv";

  private Horns() {}

  /** The design with the pattern file for its ring. */
  static String in(String design) {
    return design.replace("taper=\"0\"", "patternFile=\"" + FILE + "\"");
  }

  /** The power pattern cosⁿ θ, whose gain is 2 (n + 1). */
  static String pattern(int exponent) {
    StringBuilder csv = new StringBuilder("theta (deg),gain (dBi)\n");
    for (double theta = 0; theta <= 90; theta += 0.25) {
      double gain = 2 * (exponent + 1) * Math.pow(Math.cos(Math.toRadians(theta)), exponent);
      csv.append(String.format(Locale.ROOT, "%.2f,%.4f\n", theta, 10 * Math.log10(gain + 1e-12)));
    }
    return csv.toString();
  }
}
