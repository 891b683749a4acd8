package org.ringarray.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Overlap;
import org.ringarray.engine.geometry.Overlaps;

/** An overlap, or an exceeded envelope, named so that it can be told again in a changed design. */
public record Misfit(int ring, int other) {
  static final Misfit ENVELOPE = new Misfit(-1, -1);

  static Misfit of(Overlap overlap) {
    return new Misfit(overlap.ring(), overlap.other());
  }

  public static Set<Misfit> allIn(Antenna layout) {
    Set<Misfit> misfits = new HashSet<>();
    Overlaps.of(layout).forEach(overlap -> misfits.add(of(overlap)));
    if (Overlaps.exceedsEnvelope(layout)) {
      misfits.add(ENVELOPE);
    }
    return misfits;
  }

  boolean isIn(Antenna layout) {
    if (equals(ENVELOPE)) {
      return Overlaps.exceedsEnvelope(layout);
    }
    // Only the two parts matter, and a design may have thousands of pairs.
    var own = layout.rings().get(ring);
    boolean betweenRings = other != ring && other != Overlap.RECEIVER;
    var pair = betweenRings ? List.of(layout.rings().get(other), own) : List.of(own);
    Misfit renumbered = betweenRings ? new Misfit(1, 0) : new Misfit(0, other == ring ? 0 : other);
    return allIn(layout.withRings(pair)).contains(renumbered);
  }
}
