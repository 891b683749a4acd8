package org.ringarray.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.engine.aperture.Aperture;

/**
 * A whole system, with every automatic value resolved. Lengths are in wavelengths. Its apertures
 * may overlap: {@link Overlaps} tells.
 *
 * @param clearance least distance between two aperture edges
 * @param envelopeRadius greatest outer radius allowed, or {@link #NO_ENVELOPE}
 */
public record Antenna(
    double frequencyHz,
    Aperture receiver,
    List<Ring> rings,
    Steering steering,
    double clearance,
    double envelopeRadius) {
  public static final double SPEED_OF_LIGHT = 299_792_458;
  public static final double NO_ENVELOPE = Double.POSITIVE_INFINITY;

  /** The largest outer radius that a design file may have, and so that a study may write. */
  public static final double LARGEST_RADIUS = 5000;

  /** Likewise for the elements of all rings together. */
  public static final int MOST_ELEMENTS = 20_000;

  public Antenna {
    if (!(frequencyHz > 0) || rings.isEmpty()) {
      throw new IllegalArgumentException("An antenna needs a frequency and a ring");
    }
    rings = List.copyOf(rings);
  }

  /** An unsteered system without clearance or envelope. */
  public static Antenna of(double frequencyHz, Aperture receiver, Ring... rings) {
    return new Antenna(frequencyHz, receiver, List.of(rings), Steering.NONE, 0, NO_ENVELOPE);
  }

  public double wavelengthMetres() {
    return SPEED_OF_LIGHT / frequencyHz;
  }

  public int elementCount() {
    return rings.stream().mapToInt(Ring::count).sum();
  }

  /** All elements, ring by ring. */
  public List<Element> elements() {
    var elements = new ArrayList<Element>();
    for (int i = 0; i < rings.size(); i++) {
      elements.addAll(rings.get(i).elements(i));
    }
    return elements;
  }

  public double outerRadius() {
    return rings.stream().mapToDouble(Ring::outerRadius).reduce(receiver.radius(), Math::max);
  }

  /** 2D²/λ, with D the system's diameter. */
  public double farFieldMetres() {
    return 8 * outerRadius() * outerRadius() * wavelengthMetres();
  }

  /** Whether any element is fed. Without one there is no transmit pattern. */
  public boolean radiates() {
    return elements().stream().anyMatch(element -> element.amplitude() != 0);
  }

  public Antenna withRings(List<Ring> others) {
    return new Antenna(frequencyHz, receiver, others, steering, clearance, envelopeRadius);
  }

  /** The same metal, excitation and steering direction at another frequency. */
  public Antenna atFrequency(double otherHz) {
    double ratio = otherHz / frequencyHz;
    return new Antenna(
        otherHz,
        receiver.scaled(ratio),
        rings.stream().map(ring -> ring.scaled(ratio)).toList(),
        steering,
        clearance * ratio,
        envelopeRadius * ratio);
  }
}
