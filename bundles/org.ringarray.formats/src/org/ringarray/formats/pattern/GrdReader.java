package org.ringarray.formats.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.ringarray.engine.farfield.FieldGrid;
import org.ringarray.engine.farfield.FieldGrid.Axis;
import org.ringarray.engine.farfield.FieldSamples;
import org.ringarray.engine.farfield.Projection;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;
import org.ringarray.formats.io.NumberRows;

/** Reads TICRA's .grd files of spherical grids. */
final class GrdReader {
  static final String END_OF_TEXT = "^\\W{0,2}\\+{4}[\\s,;\"]*$";
  private static final int THETA_PHI_GRID = 7;

  private final SolverText text;
  private final PatternContent content;
  private TicraComponents components;
  private int igrid;

  private GrdReader(SolverText text, PatternContent content) {
    this.text = text;
    this.content = content;
  }

  static ImportedPattern read(SolverText text, PatternContent content) throws InputException {
    return new GrdReader(text, content).read();
  }

  private ImportedPattern read() throws InputException {
    List<Double> frequencies = frequencies();
    if (text.numbers(1, "KTYPE")[0] != 1) {
      throw text.fault("expected KTYPE 1; export a spherical grid");
    }
    double[] header = text.numbers(4, "NSET ICOMP NCOMP IGRID");
    int sets = text.count(header[0], "NSET");
    igrid = (int) header[3];
    if (igrid != header[3] || igrid != THETA_PHI_GRID && projection() == null) {
      throw text.fault(
          "this is a near field on a plane or a cylinder, or an unknown grid (IGRID "
              + igrid
              + "); export the far field on a spherical grid");
    }
    components = new TicraComponents(text.line(), header[1], header[2]);
    List<double[]> centres = new ArrayList<>();
    while (centres.size() < sets) {
      centres.add(text.numbers(2, "IX IY of set " + (centres.size() + 1)));
    }
    for (int set = 0; set < sets; set++) {
      double hz = frequencies.size() == sets ? frequencies.get(set) : Double.NaN;
      readSet(centres.get(set), content.startSet(text.line(), hz));
    }
    text.requireEnd();
    components.requireFarField();
    content.setGain(true);
    return content.reduce("TICRA grid", components.basis());
  }

  /** Takes the text at the top, where they stand after their label or on the lines below it. */
  private List<Double> frequencies() throws InputException {
    List<Double> frequencies = new ArrayList<>();
    double hertz = Double.NaN;
    while (true) {
      List<Line> line = List.of(text.take("the line ++++ that starts a TICRA grid"));
      if (SolverText.has(line, END_OF_TEXT)) {
        return frequencies;
      }
      Matcher label = SolverText.find(line, "^\\W*frequenc(?:y|ies)\\b.*?([kmgt]?hz)");
      double[] numbers = NumberRows.of(line.get(0).text());
      if (label != null) {
        hertz = Heading.hertzPer(label.group(1).toLowerCase(Locale.ROOT));
        numbers = NumberRows.of(line.get(0).text().replaceAll("(?i)^.*:|[kmgt]?hz", " "));
      } else if (numbers.length == 0) {
        hertz = Double.NaN;
      }
      for (int i = 0; i < numbers.length && hertz > 0; i++) {
        frequencies.add(numbers[i] * hertz);
      }
    }
  }

  private Projection projection() {
    return switch (igrid) {
      case 1 -> Projection.UV;
      case 4, 9 -> Projection.POLES_ON_Y;
      case 5 -> Projection.EQUIDISTANT;
      case 6, 10 -> Projection.POLES_ON_X;
      default -> null;
    };
  }

  private void readSet(double[] centre, boolean wanted) throws InputException {
    double[] limits = text.numbers(4, "XS YS XE YE");
    double[] sizes = text.numbers(3, "NX NY KLIMIT");
    // In these three grids the azimuth rises towards −x.
    int sign = igrid >= 4 && igrid <= 6 ? -1 : 1;
    Axis x = axis(sign * limits[0], sign * limits[2], text.count(sizes[0], "NX"), centre[0]);
    Axis y = axis(limits[1], limits[3], text.count(sizes[1], "NY"), centre[1]);
    if ((long) x.count() * y.count() > FieldSamples.MOST) {
      throw PatternContent.tooManyDirections(text.line());
    }
    FieldGrid grid = null;
    if (wanted && igrid != THETA_PHI_GRID) {
      grid = new FieldGrid(projection(), x, y, components.basis());
      content.setGrid(grid);
    }
    for (int j = 0; j < y.count(); j++) {
      double[] span = sizes[2] == 0 ? new double[] {1, x.count()} : span(x.count());
      for (int n = 0; n < span[1]; n++) {
        int i = (int) span[0] - 1 + n;
        double[] field = components.readRow(text, n, (int) span[1]);
        if (grid != null) {
          grid.set(i, j, field);
        } else if (wanted) {
          content.add(text.line(), y.at(j), x.at(i), field);
        }
      }
    }
  }

  /** With KLIMIT 1, each line of the grid has its first column and its count of columns. */
  private double[] span(int columns) throws InputException {
    double[] span = text.numbers(2, "IS IN");
    if (span[1] != 0 && text.count(span[0], "IS") - 1 + text.count(span[1], "IN") > columns) {
      throw text.fault("IS and IN reach beyond NX; export the grid again");
    }
    return span;
  }

  private static Axis axis(double start, double end, int count, double centreInSteps) {
    Axis centred = Axis.spanning(start, end, count);
    return new Axis(start + centreInSteps * centred.step(), centred.step(), count);
  }
}
