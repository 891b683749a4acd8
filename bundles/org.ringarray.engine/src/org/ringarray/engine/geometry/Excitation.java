package org.ringarray.engine.geometry;

import java.util.List;

/**
 * What an element's amplifier must deliver.
 *
 * @param amplitude square root of the relative power; never negative
 * @param phaseDeg the ring's, the element's and the steering's together, above −180 and up to 180
 */
public record Excitation(Element element, double amplitude, double phaseDeg) {

  /** For all elements, ring by ring. */
  public static List<Excitation> of(Antenna antenna) {
    return antenna.elements().stream().map(element -> of(element, antenna.steering())).toList();
  }

  private static Excitation of(Element element, Steering steering) {
    double sign = element.amplitude() < 0 ? 180 : 0;
    double phase =
        Math.IEEEremainder(
            element.phaseDeg() + sign + steering.phaseDeg(element.x(), element.y()), 360);
    return new Excitation(
        element, Math.abs(element.amplitude()), phase == -180 ? 180 : phase + 0.0);
  }
}
