package org.ringarray.model.change;

import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.table.ElementTable;
import org.ringarray.model.resolve.Resolution;

/**
 * What the elements of a ring are fed before their own departures: by the ring, and by steering.
 */
record CommonFeed(double amplitude, double[] phasesDeg) {
  private static final double STEPS_PER_DEGREE = 1e5;

  static CommonFeed of(Resolution design, int ringIndex) throws InputException {
    Antenna antenna = design.antenna().orElse(null);
    if (antenna == null) {
      throw new InputException(
          "the ring's own feed is not known; correct the design's errors first");
    }
    var ring = antenna.rings().get(ringIndex);
    double phaseDeg = ring.phaseDeg() + (ring.amplitude() < 0 ? 180 : 0);
    return new CommonFeed(
        Math.abs(ring.amplitude()),
        ring.elements(ringIndex).stream()
            .mapToDouble(
                element -> phaseDeg + antenna.steering().phaseDeg(element.x(), element.y()))
            .toArray());
  }

  /** The departure that gives an element the whole feed that a row states. */
  ElementTable.Entry removeFrom(ElementTable.Entry row, int index) throws InputException {
    if (amplitude == 0 && row.amplitude().orElse(0) != 0) {
      throw new InputException(row.line(), "the ring's amplitude is 0; give it one first");
    }
    return new ElementTable.Entry(
        row.line(),
        row.ring(),
        row.index(),
        row.amplitude().stream()
            .filter(whole -> amplitude > 0)
            .map(whole -> whole / amplitude)
            .findAny(),
        row.phaseDeg().stream()
            .map(whole -> Math.IEEEremainder(whole - phasesDeg[index], 360))
            .map(own -> Math.round(own * STEPS_PER_DEGREE) / STEPS_PER_DEGREE)
            .findAny());
  }
}
