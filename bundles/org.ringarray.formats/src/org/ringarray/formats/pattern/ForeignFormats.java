package org.ringarray.formats.pattern;

import java.util.List;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.io.Line;

/** Recognises files that are not read, to say what to export instead. */
final class ForeignFormats {
  private static final String HEADER = "Theta [deg],Phi [deg],Gain [dBi]";

  private record Sign(String regex, String advice) {}

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(
              "numerical electromagnetics? code|-\\s*radiation patterns\\s*-|^GW[\\s,]+\\d",
              "this is a NEC file; with the beam along the z axis, copy the columns THETA, PHI and TOTAL of the output's radiation pattern under the header "
                  + HEADER.replace(',', ' ')),
          new Sign(
              "^\\W*(horizontal|vertical)\\W+\\d+\\W*$",
              "this is an MSI (Planet) file, whose two cuts are losses about the horizon; under the header "
                  + HEADER
                  + ", list with commas each angle from the beam, 0 for the horizontal cut or 90 for the vertical, and GAIN less the loss (add 2.15 if GAIN is in dBd)"),
          new Sign(
              "\\b(elev(ation)?|azim(uth)?|az|el|epsi(lon)?)(\\b|_)",
              "elevation and azimuth do not say where the axis is; export the pattern in θ and φ with the beam along z (in CST, as Spherical or Ludwig 3). If it is one cut with the beam at 0°, name its angle Theta"));

  private ForeignFormats() {}

  /** For a file that no reader takes, from its first lines. */
  static InputException refusal(List<Line> start) {
    if (start.isEmpty()) {
      return new InputException("the file is empty");
    }
    for (Sign sign : SIGNS) {
      for (Line line : start) {
        if (SolverText.has(List.of(line), sign.regex())) {
          return line.fault(sign.advice());
        }
      }
    }
    return start
        .get(0)
        .fault(
            "no pattern was found; expected TICRA .cut or .grd, HFSS .ffd, CST .ffs, FEKO .ffe, an NSI listing, or rows of numbers under a header such as "
                + HEADER);
  }
}
