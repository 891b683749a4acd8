package org.ringarray.ui.form;

import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.ui.session.DesignSession;
import org.ringarray.ui.session.Selection;

/** The ring that a page shows: the selected one, or else the one that it showed last. */
final class RingChoice {
  private int ring;

  static void choose(DesignSession session, int ring) {
    if (session.selection().ring() != ring) {
      session.select(Selection.ofRing(ring));
    }
  }

  void follow(Selection selection, AntennaSystem system) {
    int wanted = selection.isInRing() ? selection.ring() : ring;
    ring = Math.max(0, Math.min(wanted, system.getRings().size() - 1));
  }

  int ring() {
    return ring;
  }
}
