package org.ringarray.engine.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ringarray.engine.aperture.Aperture;

/**
 * A whole system, with every automatic value resolved. Lengths are in wavelengths. Its apertures
 * may overlap: {@link Overlaps} tells.
 *
 * @param centre the horn in the receiver's shadow, made by {@link Ring#centre}
 * @param clearance least distance between two aperture edges
 * @param envelopeRadius greatest outer radius allowed, or {@link #NO_ENVELOPE}
 */
public record Antenna(
    double frequencyHz,
    Aperture receiver,
    Optional<Ring> centre,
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

  /** A system without a centre horn. */
  public Antenna(
      double frequencyHz,
      Aperture receiver,
      List<Ring> rings,
      Steering steering,
      double clearance,
      double envelopeRadius) {
    this(frequencyHz, receiver, Optional.empty(), rings, steering, clearance, envelopeRadius);
  }

  /** An unsteered system without clearance or envelope. */
  public static Antenna of(double frequencyHz, Aperture receiver, Ring... rings) {
    return new Antenna(frequencyHz, receiver, List.of(rings), Steering.NONE, 0, NO_ENVELOPE);
  }

  public double wavelengthMetres() {
    return SPEED_OF_LIGHT / frequencyHz;
  }

  /** The centre horn, if there is one, and then the rings. */
  public List<Ring> transmitters() {
    return Stream.concat(centre.stream(), rings.stream()).toList();
  }

  /** The different horns that are fed. */
  public List<Aperture> fedHorns() {
    return transmitters().stream()
        .filter(ring -> ring.elements(0).stream().anyMatch(it -> it.amplitude() != 0))
        .map(Ring::element)
        .distinct()
        .toList();
  }

  /** The receiver, and then those horns. */
  public List<Aperture> apertures() {
    return Stream.concat(Stream.of(receiver), fedHorns().stream()).toList();
  }

  /** The place in {@link #transmitters} of the one that has this element. */
  public int transmitterOf(Element element) {
    return element.ring() + (centre.isPresent() ? 1 : 0);
  }

  public int elementCount() {
    return transmitters().stream().mapToInt(Ring::count).sum();
  }

  /** All elements: the centre horn first, then ring by ring. */
  public List<Element> elements() {
    var elements = new ArrayList<Element>();
    centre.ifPresent(horn -> elements.addAll(horn.elements(Element.CENTRE)));
    for (int i = 0; i < rings.size(); i++) {
      elements.addAll(rings.get(i).elements(i));
    }
    return elements;
  }

  /** The power fed to the strongest element over that of the weakest that is fed. */
  public double powerRatio() {
    var amplitudes =
        elements().stream()
            .mapToDouble(element -> Math.abs(element.amplitude()))
            .filter(amplitude -> amplitude > 0)
            .summaryStatistics();
    double ratio = amplitudes.getMax() / amplitudes.getMin();
    return ratio * ratio;
  }

  /** The power fed to the centre horn over that of the strongest ring element, if one is fed. */
  public OptionalDouble centrePowerRatio() {
    double strongest = ringPowers().max().orElseThrow();
    return centre.isEmpty() || strongest == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(centrePower() / strongest);
  }

  /** The centre horn's share of all the power that is fed. */
  public double centrePowerShare() {
    return centrePower() / (centrePower() + ringPowers().sum());
  }

  private double centrePower() {
    return centre.map(horn -> horn.amplitude() * horn.amplitude()).orElse(0.0);
  }

  private DoubleStream ringPowers() {
    return elements().stream()
        .filter(element -> element.ring() != Element.CENTRE)
        .mapToDouble(element -> element.amplitude() * element.amplitude());
  }

  public double outerRadius() {
    return rings.stream().mapToDouble(Ring::outerRadius).reduce(receiver.radius(), Math::max);
  }

  /** NaN unless every horn has a length. */
  public double longestHorn() {
    return transmitters().stream()
        .mapToDouble(ring -> ring.element().length())
        .reduce(0, Math::max);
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
    return new Antenna(frequencyHz, receiver, centre, others, steering, clearance, envelopeRadius);
  }

  /** The same metal, excitation and steering direction at another frequency. */
  public Antenna atFrequency(double otherHz) {
    if (otherHz == frequencyHz) {
      return this;
    }
    double ratio = otherHz / frequencyHz;
    return new Antenna(
        otherHz,
        receiver.scaled(ratio),
        centre.map(horn -> horn.scaled(ratio)),
        rings.stream().map(ring -> ring.scaled(ratio)).toList(),
        steering,
        clearance * ratio,
        envelopeRadius * ratio);
  }
}
