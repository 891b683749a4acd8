package org.ringarray.formats.pattern;

import java.util.List;
import org.ringarray.engine.farfield.Basis;
import org.ringarray.engine.farfield.FieldGrid.Axis;
import org.ringarray.engine.farfield.FieldVectors;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.NumberRows;

/** Reads HFSS's far-field data files. They do not state the input power, and so no gain. */
final class FfdReader {
  private FfdReader() {}

  /** Whether three lines have the shape of the file's first. */
  static boolean startsAt(double[] line, double[] next, String third) {
    boolean dataFollow =
        third.matches("(?is)\\W*freq.*") || NumberRows.of(third).length == FieldVectors.PARTS;
    return line.length == 3 && next.length == 3 && dataFollow;
  }

  static ImportedPattern read(SolverText text, PatternContent content) throws InputException {
    text.text();
    Axis theta = sweep(text, "θ");
    Axis phi = sweep(text, "φ");
    List<Line> labels = text.text();
    // Other programs abbreviate HFSS's keywords. Of two such lines, the first has the count.
    double count =
        SolverText.numberAfter(labels, labels.size() > 1 ? "^\\W*freq[a-z]*" : "frequencies");
    int sets = Double.isNaN(count) ? 1 : NumberRows.count(count, labels.get(0), "Frequencies");
    labels = Double.isNaN(count) ? labels : labels.subList(1, labels.size());
    long rows = (long) theta.count() * phi.count();
    for (int set = 0; set < sets; set++, labels = text.text()) {
      boolean wanted = content.startSet(text.line(), SolverText.numberAfter(labels, "freq[a-z]*"));
      for (long i = 0; i < rows; i++) {
        double[] field = text.row(FieldVectors.PARTS, i, rows);
        if (wanted) {
          content.add(
              text.line(),
              theta.at((int) (i / phi.count())),
              phi.at((int) (i % phi.count())),
              field);
        }
      }
    }
    text.requireEnd();
    return content.reduce("HFSS ffd", Basis.THETA_PHI);
  }

  private static Axis sweep(SolverText text, String angle) throws InputException {
    double[] numbers = text.numbers(3, "the start, the stop and the count of " + angle);
    return Axis.spanning(numbers[0], numbers[1], text.count(numbers[2], "the count of " + angle));
  }
}
