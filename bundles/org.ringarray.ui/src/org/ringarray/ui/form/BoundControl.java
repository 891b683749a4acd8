package org.ringarray.ui.form;

import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.Place;
import org.ringarray.model.design.Design;

/** A part of a form page that shows some of the model. */
interface BoundControl {
  /** The design is the newest snapshot, which may be a keystroke behind the model. */
  void refresh(AntennaSystem system, Design design);

  /** Takes the focus if it edits the place. */
  default boolean reveal(Place place) {
    return false;
  }
}
