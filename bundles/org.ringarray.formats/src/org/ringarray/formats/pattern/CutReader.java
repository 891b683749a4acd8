package org.ringarray.formats.pattern;

import java.util.HashSet;
import java.util.Set;
import org.ringarray.engine.farfield.FieldVectors;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;

/** Reads TICRA's .cut files of spherical cuts. */
final class CutReader {
  private static final String HEADER = "V_INI V_INC V_NUM C ICOMP ICUT NCOMP";
  private static final int HEADER_LENGTH = 7;

  private CutReader() {}

  /** Whether a line has the shape of a cut's header, and the next that of its first row. */
  static boolean startsAt(double[] line, double[] next) {
    return line.length == HEADER_LENGTH && (next.length == 4 || next.length == 6);
  }

  static ImportedPattern read(SolverText text, PatternContent content) throws InputException {
    TicraComponents components = null;
    Set<Double> constantsOfSet = new HashSet<>();
    Set<Integer> setSizes = new HashSet<>();
    boolean wanted = false;
    double[] header = nextHeader(text, true);
    boolean titled = header != null && text.line().number() > 1;
    for (; header != null; header = nextHeader(text, titled)) {
      Line line = text.line();
      int rows = text.count(header[2], "V_NUM");
      if (components == null) {
        components = new TicraComponents(line, header[4], header[6]);
      }
      components.requireSame(line, header[4], header[6]);
      boolean polar = header[5] == 1;
      if (!polar && header[5] != 2) {
        throw line.fault("expected " + HEADER + " with ICUT 1 or 2; export spherical cuts");
      }
      // Adding 0 makes −0 and 0 the same.
      double constant = header[3] + 0;
      if (constantsOfSet.isEmpty() || constantsOfSet.contains(constant)) {
        wanted = content.startSet(line, Double.NaN);
        setSizes.add(constantsOfSet.size());
        constantsOfSet.clear();
      }
      constantsOfSet.add(constant);
      for (int i = 0; i < rows; i++) {
        double[] field = components.readRow(text, i, rows);
        double swept = header[0] + i * header[1];
        if (wanted) {
          content.add(text.line(), polar ? swept : constant, polar ? constant : swept, field);
        }
      }
    }
    if (components == null) {
      throw new InputException("this is not a TICRA cut file: no line gives " + HEADER);
    }
    components.requireFarField();
    if (setSizes.stream().anyMatch(size -> size > 0 && size != constantsOfSet.size())) {
      content.warn(
          "a repeated cut is taken to start the next frequency, but the sets then have unlike numbers of cuts; export each cut once for each frequency");
    }
    content.setGain(true);
    return content.reduce("TICRA cut", components.basis());
  }

  /**
   * Passes over text, but not over numbers that no header accounts for. Null at the end.
   *
   * @param titled whether the line above a header is a title, which may be all numbers
   */
  private static double[] nextHeader(SolverText text, boolean titled) throws InputException {
    while (!text.atEnd()) {
      double[] numbers = text.numbers(text.widthAhead(), HEADER);
      boolean title = titled && text.widthAhead() == HEADER_LENGTH && text.isAdjacent();
      if (!title && numbers.length == HEADER_LENGTH) {
        return numbers;
      }
      if (!title && numbers.length >= FieldVectors.PARTS) {
        throw text.fault(
            "expected a text line or "
                + HEADER
                + " but found "
                + numbers.length
                + " numbers; does the cut before have more rows than its V_NUM?");
      }
    }
    return null;
  }
}
