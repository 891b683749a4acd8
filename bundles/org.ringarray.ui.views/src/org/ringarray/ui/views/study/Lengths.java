package org.ringarray.ui.views.study;

import org.ringarray.charts.Numbers;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.study.StudySetup;

/** A design's lengths as fields show them, in its own unit. */
final class Lengths {
  private static final int DECIMALS = 6;

  private Lengths() {}

  static String text(Design design, double wavelengths) {
    Unit unit = design.lengthUnit();
    double perUnit = unit.wavelengths(design.antenna().orElseThrow().frequencyHz());
    return Numbers.trimmed(wavelengths / perUnit, DECIMALS) + " " + unit.displaySymbol();
  }

  static String envelope(Design design) {
    return text(design, StudySetup.envelopeOf(design));
  }
}
