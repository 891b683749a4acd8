package org.ringarray.formats.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ringarray.engine.farfield.Basis;
import org.ringarray.engine.farfield.FieldVectors;
import org.ringarray.engine.math.Decibels;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.NumberRows;

/** Reads FEKO's far-field files. Each block, of a frequency or of another request, is a set. */
final class FfeReader {
  private static final String FIELD_COLUMNS = "thetaphireethetaimethetareephiimephi";
  private static final int TOTAL_COLUMN = 8;

  private FfeReader() {}

  static ImportedPattern read(SolverText text, PatternContent content) throws InputException {
    List<Line> header = text.text();
    do {
      readBlock(header, text, content);
      if (text.widthAhead() > 0) {
        text.requireEnd();
      }
      header = text.text();
    } while (!text.atEnd() || SolverText.has(header, "#\\s*frequency"));
    return content.reduce("FEKO far field", Basis.THETA_PHI);
  }

  private static void readBlock(List<Line> header, SolverText text, PatternContent content)
      throws InputException {
    if (text.atEnd()) {
      text.take("the rows of a block");
    }
    Line names = header.isEmpty() ? text.take("a header") : text.line();
    String columns = names.text().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    if (columns.contains("rcs")) {
      throw names.fault("this is a radar cross-section; export the far field of a fed antenna");
    }
    boolean hasField = columns.startsWith(FIELD_COLUMNS);
    if (!hasField && !columns.matches("thetaphi(reali[sz]ed)?(gain|directivity)total")) {
      throw names.fault(
          "expected the columns Theta, Phi, Re(Etheta), Im(Etheta), Re(Ephi) and Im(Ephi); request a far field in spherical coordinates");
    }
    long rows = (long) count(header, names, "Theta") * count(header, names, "Phi");
    boolean isGain =
        !hasField
            || columns.matches(FIELD_COLUMNS + "(\\w*(?:gain|directivity))theta\\1phi\\1total.*");
    boolean wanted = content.startSet(names, SolverText.numberAfter(header, "#\\s*frequency"));
    if (wanted) {
      content.setGain(isGain);
      double efficiency = SolverText.numberAfter(header, "#\\s*efficiency");
      if (efficiency < 0.995 && !columns.contains("gain")) {
        content.warn(
            "its levels leave out the efficiency of "
                + (float) efficiency
                + " that it states; export the gain, or set that efficiency");
      }
    }
    int total = hasField ? TOTAL_COLUMN : 2;
    int width = Math.max(text.widthAhead(), isGain ? total + 1 : 6);
    for (long i = 0; i < rows; i++) {
      double[] row = text.row(width, i, rows);
      if (wanted) {
        double[] field = hasField ? Arrays.copyOfRange(row, 2, 6) : new double[FieldVectors.PARTS];
        if (isGain) {
          field = FieldVectors.withMagnitude(Decibels.toField(row[total]), field);
        }
        content.add(text.line(), row[0], row[1], field);
      }
    }
  }

  private static int count(List<Line> header, Line names, String angle) throws InputException {
    String label = "No. of " + angle + " Samples";
    return NumberRows.count(SolverText.numberAfter(header, label), names, "#" + label);
  }
}
