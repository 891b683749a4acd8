package org.ringarray.ui.form;

import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__AMPLITUDE;
import static org.ringarray.model.antenna.AntennaPackage.Literals.ELEMENT__PHASE;

import org.eclipse.emf.ecore.EAttribute;
import org.ringarray.engine.math.Decibels;
import org.ringarray.model.quantity.Dimension;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;

/** The columns of the element table that take values. */
enum ElementColumn {
  AMPLITUDE("Amplitude", ELEMENT__AMPLITUDE),
  LEVEL("dB", ELEMENT__AMPLITUDE),
  PHASE("Phase (°)", ELEMENT__PHASE);

  private static final double MOST_DECIBELS = 300;

  private final String heading;
  private final EAttribute attribute;

  ElementColumn(String heading, EAttribute attribute) {
    this.heading = heading;
    this.attribute = attribute;
  }

  String heading() {
    return heading;
  }

  EAttribute attribute() {
    return attribute;
  }

  String text(ElementRows rows, int index) {
    return this == LEVEL ? rows.level(index) : rows.text(index, attribute);
  }

  /**
   * What the file gets for a cell's text. Text that is no level stays, for validation to report.
   */
  String toStored(String typed) {
    Quantity level = Quantity.valueOf(typed);
    if (this != LEVEL && (this == PHASE || level.unit() != Unit.DECIBEL)) {
      return typed;
    }
    if (typed.strip().equalsIgnoreCase("off")) {
      return "0";
    }
    return Dimension.LEVEL.problemWith(level).isPresent() || Math.abs(level.value()) > MOST_DECIBELS
        ? typed
        : Quantity.of(Rounding.significant(Decibels.toField(level.value()), 6)).toString();
  }
}
