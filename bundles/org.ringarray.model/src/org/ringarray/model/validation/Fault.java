package org.ringarray.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlap;
import org.ringarray.engine.geometry.Overlaps;

/** A geometric fault, named so that it can be told again in a changed design. */
record Fault(int ring, int other) {
  static final Fault ENVELOPE = new Fault(-1, -1);

  static Fault of(Overlap overlap) {
    return new Fault(overlap.ring(), overlap.other());
  }

  static Set<Fault> allIn(Antenna layout) {
    Set<Fault> faults = new HashSet<>();
    Overlaps.of(layout).forEach(overlap -> faults.add(of(overlap)));
    if (Overlaps.exceedsEnvelope(layout)) {
      faults.add(ENVELOPE);
    }
    return faults;
  }

  boolean isIn(Antenna layout) {
    if (equals(ENVELOPE)) {
      return Overlaps.exceedsEnvelope(layout);
    }
    // Only the two parts matter, and a design may have thousands of pairs.
    var own = layout.rings().get(ring);
    boolean betweenRings = other != ring && other != Overlap.RECEIVER;
    var pair = betweenRings ? List.of(layout.rings().get(other), own) : List.of(own);
    Fault renumbered = betweenRings ? new Fault(1, 0) : new Fault(0, other == ring ? 0 : other);
    return allIn(layout.withRings(pair)).contains(renumbered);
  }
}
