package org.ringarray.formats.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.ringarray.engine.farfield.Basis;
import org.ringarray.engine.farfield.FieldSamples;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Turns;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;

/**
 * Reads the far-field listings of NSI ranges: for each beam, a block of the principal polarisation
 * and one of the cross polarisation, with θ, φ, a level in dB and a phase.
 */
final class NsiReader {
  static final String COLUMNS = "pol[\\s,;]+data[\\s,;]+starts";

  private NsiReader() {}

  static ImportedPattern read(SolverText text, PatternContent content) throws InputException {
    Basis basis = Basis.LINEAR;
    List<Line> header = header(text);
    List<Line> settings = header;
    while (!text.atEnd()) {
      Line names = text.line();
      boolean repeatsSettings = SolverText.has(header, "coordinate system");
      settings = repeatsSettings ? header : settings;
      checkColumns(names, settings);
      boolean wanted = content.startSet(names, frequencyHz(header));
      double peakDb = SolverText.numberAfter(header, "^\\W*gain");
      List<Reading> principal = block(text, settings);
      header = header(text);
      List<Reading> cross = null;
      if (!header.isEmpty() && SolverText.has(List.of(text.line()), "x-" + COLUMNS)) {
        cross = block(text, settings);
        header = header(text);
      } else if (SolverText.has(settings, "polarization.*eth")) {
        throw names.fault(
            "the file has only one of the θ and φ components; list the cross polarisation too");
      }
      if (wanted) {
        boolean circular = SolverText.has(settings, "eprincipal\\W*([rl]hc?|right|left|circ)");
        basis = circular ? Basis.CIRCULAR : Basis.LINEAR;
        add(principal, cross, content);
        if (Math.abs(peakDb) < 200) {
          content.setPeakGain(peakDb);
        }
      }
    }
    return content.reduce("NSI range", basis);
  }

  private record Reading(Line line, double thetaDeg, double phiDeg, double re, double im) {}

  /** Takes the lines up to the names of the next block's columns. Notes may hold numbers too. */
  private static List<Line> header(SolverText text) throws InputException {
    List<Line> header = new ArrayList<>(text.text());
    while (!text.atEnd() && !SolverText.has(header, COLUMNS)) {
      text.take("the names of the columns");
      header.addAll(text.text());
    }
    return header;
  }

  private static void checkColumns(Line names, List<Line> settings) throws InputException {
    if (SolverText.has(List.of(names), "azimuth|elevation")
        || SolverText.has(settings, "polarization.*\\b(az|el)\\b")) {
      throw names.fault(
          "the listing is in azimuth and elevation; list the far field with the coordinate system Th-Phi and the polarisation Eth-Eph or L3");
    }
    if (!SolverText.has(
        List.of(names), "^\\W*theta\\W*deg\\W*phi\\W*deg\\W*amp\\W*phase\\W*p-pol")) {
      throw names.fault(
          "expected Theta(deg), Phi(deg), Amp and Phase of the P-pol data; list the far field's amplitude and phase with the coordinate system Th-Phi");
    }
    if (SolverText.has(settings, "^\\W*near-field (amplitude|phase)")) {
      throw names.fault("this is a near field; list the far field");
    }
  }

  private static double frequencyHz(List<Line> header) {
    Matcher beam =
        SolverText.find(header, "^\\W*\\d+[\\s,;]+" + SolverText.NUMBER + "[\\s,;]*([kmg]hz)");
    return beam == null
        ? Double.NaN
        : SolverText.number(beam.group(1))
            * Heading.hertzPer(beam.group(2).toLowerCase(Locale.ROOT));
  }

  /** The first two counts of points in the settings are those of the far field's θ and φ. */
  private static List<Reading> block(SolverText text, List<Line> settings) throws InputException {
    double count =
        settings.stream()
            .mapToDouble(line -> SolverText.numberAfter(List.of(line), "#pts"))
            .filter(points -> points > 0)
            .limit(2)
            .reduce(1, (a, b) -> a * b);
    List<Reading> rows = new ArrayList<>();
    while (rows.size() < count || text.widthAhead() > 0) {
      double[] row = text.row(4, rows.size(), (long) Math.max(count, rows.size() + 1));
      if (rows.size() == FieldSamples.MOST) {
        throw PatternContent.tooManyDirections(text.line());
      }
      double magnitude = Decibels.toField(row[2]);
      double re = magnitude * Turns.cos(row[3] / 360);
      double im = magnitude * Turns.sin(row[3] / 360);
      rows.add(new Reading(new Line(text.line().number(), ""), row[0], row[1], re, im));
    }
    return rows;
  }

  private static void add(List<Reading> principal, List<Reading> cross, PatternContent content)
      throws InputException {
    for (int i = 0; i < principal.size(); i++) {
      Reading row = principal.get(i);
      double[] field = {row.re(), row.im(), 0, 0};
      if (cross != null) {
        Reading other = cross.get(Math.min(i, cross.size() - 1));
        if (other.thetaDeg() != row.thetaDeg() || other.phiDeg() != row.phiDeg()) {
          throw other
              .line()
              .fault(
                  "the direction is not that of line "
                      + row.line().number()
                      + "; list both polarisations on one grid");
        }
        field[2] = other.re();
        field[3] = other.im();
      }
      content.add(row.line(), row.thetaDeg(), row.phiDeg(), field);
    }
  }
}
