package org.ringarray.ui.views.study;

import org.ringarray.charts.Numbers;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Unit;
import org.ringarray.ui.views.frame.Entry;

/** Converts between the lengths in fields and the wavelengths of one design. */
record Lengths(double frequencyHz, Unit unit) {
  private static final int DECIMALS = 6;

  static Lengths of(Design design) {
    return new Lengths(design.antenna().orElseThrow().frequencyHz(), design.lengthUnit());
  }

  String text(double wavelengths) {
    return Numbers.trimmed(wavelengths / unit.wavelengths(frequencyHz), DECIMALS)
        + " "
        + unit.displaySymbol();
  }

  double get(Entry entry) {
    return entry.get(Dimension.LENGTH).wavelengths(frequencyHz);
  }
}
