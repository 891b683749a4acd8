package org.ringarray.formats.pattern;

import java.util.Arrays;
import org.ringarray.engine.farfield.Basis;
import org.ringarray.engine.farfield.FieldVectors;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;

/** The rows of TICRA's cuts and grids, whose ICOMP and NCOMP say what they hold. */
final class TicraComponents {
  private static final int THETA_PHI = 1;
  private static final int CIRCULAR = 2;
  private static final int MAJOR_MINOR = 4;
  private static final int POWER = 9;

  /** A far field has no radial part, but for rounding. */
  private static final double MOST_RADIAL = 1e-5;

  private final Line header;
  private final int kind;
  private final int count;
  private double largestAcross;
  private double largestRadial;

  /** A negative ICOMP refers the components to other axes than the directions. */
  TicraComponents(Line header, double icomp, double ncomp) throws InputException {
    this.header = header;
    kind = (int) Math.abs(icomp);
    count = (int) ncomp;
    if (kind != Math.abs(icomp) || kind < 1 || kind > POWER || ncomp != 2 && ncomp != 3) {
      throw header.fault("expected ICOMP 1 to 9 and NCOMP 2 or 3; export the far field again");
    }
    if (kind > MAJOR_MINOR && kind < POWER) {
      throw header.fault(
          "the file holds polarisation ratios (ICOMP "
              + kind
              + "), not fields; export the far field's co- and cross-polar, circular or θ and φ components");
    }
  }

  void requireSame(Line line, double icomp, double ncomp) throws InputException {
    if (Math.abs(icomp) != kind || ncomp != count) {
      throw line.fault("ICOMP or NCOMP changes here; export all cuts with the same components");
    }
  }

  Basis basis() {
    return kind == THETA_PHI ? Basis.THETA_PHI : kind == CIRCULAR ? Basis.CIRCULAR : Basis.FIXED;
  }

  double[] readRow(SolverText text, int index, int rows) throws InputException {
    double[] row = text.row(2 * count, index, rows);
    PatternContent.bounded(text.line(), row);
    double[] field = Arrays.copyOf(row, FieldVectors.PARTS);
    if (kind == POWER) {
      // The second part is a ratio.
      Arrays.fill(field, 2, 4, 0);
    }
    for (int part = 0; part < row.length; part++) {
      if (part < field.length) {
        largestAcross = Math.max(largestAcross, Math.abs(field[part]));
      } else {
        largestRadial = Math.max(largestRadial, Math.abs(row[part]));
      }
    }
    return kind >= MAJOR_MINOR ? FieldVectors.total(field) : field;
  }

  /** Once all rows are read. */
  void requireFarField() throws InputException {
    if (largestRadial > MOST_RADIAL * largestAcross) {
      throw header.fault(
          "this is a near field, with a third component (NCOMP 3); export the far field");
    }
  }
}
