package org.ringarray.studies.paper;

import org.ringarray.base.Monitor;

/**
 * Figures 2 to 9 of A. V. Somov and D. M. Vavriv, "Antenna systems with circular transmit array:
 * potentialities", Radio Physics and Radio Astronomy 18(2), 152–160, 2013, computed anew.
 */
public record PaperFigures(PaperRequest request, GainStudies gains, PatternStudies patterns) {
  public static PaperFigures compute(PaperRequest request, Monitor monitor) {
    return new PaperFigures(
        request, GainStudies.of(request, monitor), PatternStudies.of(request, monitor));
  }
}
