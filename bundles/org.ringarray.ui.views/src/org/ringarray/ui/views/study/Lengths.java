package org.ringarray.ui.views.study;

import java.util.Optional;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.ui.views.frame.Entry;

/** Converts between the lengths in fields and the wavelengths of one design. */
record Lengths(double frequencyHz, Unit unit) {
  private static final int DECIMALS = 6;

  static Lengths of(Design design) {
    return new Lengths(design.antenna().orElseThrow().frequencyHz(), design.lengthUnit());
  }

  /** The design's envelope, or else its own size. */
  static double envelopeOf(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    double envelope = antenna.envelopeRadius();
    return Double.isFinite(envelope) ? envelope : antenna.outerRadius();
  }

  double wavelengthsPerUnit() {
    return unit.wavelengths(frequencyHz);
  }

  String text(double wavelengths) {
    return Numbers.trimmed(wavelengths / wavelengthsPerUnit(), DECIMALS)
        + " "
        + unit.displaySymbol();
  }

  Optional<Double> find(Entry entry) {
    return entry.find(Dimension.LENGTH).map(this::wavelengths);
  }

  double get(Entry entry) {
    return wavelengths(entry.get(Dimension.LENGTH));
  }

  private double wavelengths(Quantity length) {
    return length.wavelengths(frequencyHz);
  }
}
