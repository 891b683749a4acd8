package org.ringarray.formats.pattern;

import java.util.Arrays;
import java.util.List;
import org.ringarray.engine.farfield.Basis;
import org.ringarray.formats.io.InputException;

/** Reads CST's far-field source files. Their powers give the loss, and so the realised gain. */
final class FfsReader {
  /** The solver's own errors take a lossless antenna a little over 1. */
  private static final double MOST_EFFICIENCY = 1.05;

  private FfsReader() {}

  static ImportedPattern read(SolverText text, PatternContent content) throws InputException {
    double version = next(text, 1, "the version")[0];
    if (SolverText.has(text.text(), "^\\W*multipole")) {
      throw text.fault("the source holds multipoles; export it as a far field");
    }
    // Older versions have one frequency, and no count.
    int sets =
        version < 3 ? 1 : text.count(next(text, 1, "the number of frequencies")[0], "#Frequencies");
    for (String vector : List.of("the position", "the z axis", "the x axis")) {
      next(text, 3, vector);
    }
    int wanted = -1;
    for (int set = 0; set < sets; set++) {
      double radiated = next(text, 1, "the radiated power")[0];
      double accepted = next(text, 1, "the accepted power")[0];
      double stimulated = next(text, 1, "the stimulated power")[0];
      double hz = next(text, 1, "the frequency")[0];
      if (content.startSet(text.line(), hz)) {
        wanted = set;
        setEfficiency(content, radiated, stimulated > 0 ? stimulated : accepted);
      }
    }
    for (int set = 0; set < sets; set++) {
      double[] counts = next(text, 2, "the counts of φ and θ");
      long rows =
          (long) text.count(counts[0], "the count of φ") * text.count(counts[1], "the count of θ");
      text.text();
      for (long i = 0; i < rows; i++) {
        double[] row = text.row(6, i, rows);
        if (set == wanted) {
          content.add(text.line(), row[1], row[0], Arrays.copyOfRange(row, 2, 6));
        }
      }
    }
    text.requireEnd();
    return content.reduce("CST far-field source", Basis.THETA_PHI);
  }

  /** CST writes −1 for a power that it does not know. */
  private static void setEfficiency(PatternContent content, double radiated, double fed) {
    double efficiency = radiated / fed;
    if (fed > 0 && efficiency > 1e-9 && efficiency <= MOST_EFFICIENCY) {
      content.setEfficiency(efficiency);
    } else if (radiated > 0 && fed > 0) {
      content.warn(
          "its radiated power does not fit the power fed, so the antenna counts as lossless; set an efficiency for any loss");
    }
  }

  private static double[] next(SolverText text, int count, String what) throws InputException {
    text.text();
    return text.numbers(count, what);
  }
}
