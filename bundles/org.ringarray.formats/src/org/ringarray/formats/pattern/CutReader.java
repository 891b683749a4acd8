package org.ringarray.formats.pattern;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.Lines;

/** Reads TICRA's .cut files of spherical cuts. */
final class CutReader {
  private static final String HEADER = "V_INI V_INC V_NUM C ICOMP ICUT NCOMP";
  private static final int HEADER_LENGTH = 7;
  private static final int THETA_PHI = 1;
  private static final int MAJOR_MINOR = 4;
  private static final int POWER = 9;

  private final Lines lines;
  private final Samples samples = new Samples();
  private final Set<Double> constantsOfSet = new HashSet<>();
  private int set = 1;
  private int components;

  private CutReader(Lines lines) {
    this.lines = lines;
  }

  /** Whether a line has the shape of a cut's header, and the next that of its first row. */
  static boolean startsAt(double[] line, double[] next) {
    return line.length == HEADER_LENGTH && (next.length == 4 || next.length == 6);
  }

  static FarField read(Lines lines, int wantedSet) throws InputException {
    CutReader reader = new CutReader(lines);
    Line header = reader.nextHeader();
    if (header == null) {
      throw new InputException("this is not a TICRA cut file: no line gives " + HEADER);
    }
    for (; header != null; header = reader.nextHeader()) {
      reader.readCut(header, wantedSet);
    }
    Basis basis = reader.components == THETA_PHI ? Basis.THETA_PHI : Basis.FIXED;
    return new FarField("TICRA cut", reader.samples, basis, true, true, reader.set, List.of());
  }

  /** Passes over text, but not over numbers that no header accounts for. */
  private Line nextHeader() throws InputException {
    for (Line line = lines.next(); line != null; line = lines.next()) {
      int count = NumberRows.of(line.text()).length;
      if (count == HEADER_LENGTH) {
        return line;
      }
      if (count >= 4) {
        throw line.fault(
            "expected a text line or "
                + HEADER
                + " but found "
                + count
                + " numbers; does the cut before have more rows than its V_NUM?");
      }
    }
    return null;
  }

  private void readCut(Line line, int wantedSet) throws InputException {
    double[] header = NumberRows.of(line.text());
    int rows = NumberRows.count(header[2], line, "V_NUM");
    double constant = header[3];
    checkKind(line, Math.abs(header[4]), header[5], header[6]);
    if (!constantsOfSet.add(constant + 0)) {
      set++;
      constantsOfSet.retainAll(Set.of(constant + 0));
    }
    if (constantsOfSet.size() > Cuts.MOST) {
      throw line.fault("the pattern has more than the limit of " + Cuts.MOST + " cuts");
    }
    boolean polar = header[5] == 1;
    String cut = " of " + rows + " in the cut that starts on line " + line.number();
    for (int i = 0; i < rows; i++) {
      Line row = lines.next();
      if (row == null) {
        throw lines.truncated("after row " + i + cut);
      }
      double[] field =
          NumberRows.exactly(Samples.PARTS, row, "four numbers as row " + (i + 1) + cut);
      if (components == MAJOR_MINOR || components == POWER) {
        // Neither has phases, and the second part of POWER is a ratio.
        double minor = components == POWER ? 0 : Math.hypot(field[2], field[3]);
        field = new double[] {Math.hypot(Math.hypot(field[0], field[1]), minor), 0, 0, 0};
      }
      double swept = header[0] + i * header[1];
      if (set == wantedSet) {
        samples.add(row, polar ? swept : constant, polar ? constant : swept, field);
      }
    }
  }

  private void checkKind(Line line, double icomp, double icut, double ncomp) throws InputException {
    if (ncomp == 3) {
      throw line.fault("this is a near field (NCOMP 3); export the far field");
    }
    if (icomp >= 5 && icomp <= 8) {
      throw line.fault(
          "the file holds polarisation ratios (ICOMP "
              + (int) icomp
              + "), not fields; export co- and cross-polar, circular or θ and φ components");
    }
    if (ncomp != 2
        || icut != 1 && icut != 2
        || icomp != Math.rint(icomp)
        || icomp < 1
        || icomp > POWER) {
      throw line.fault("expected " + HEADER + " with ICOMP 1 to 9, ICUT 1 or 2 and NCOMP 2");
    }
    if (components != 0 && components != icomp) {
      throw line.fault(
          "ICOMP changes from "
              + components
              + " to "
              + (int) icomp
              + "; export all cuts with the same components");
    }
    components = (int) icomp;
  }
}
