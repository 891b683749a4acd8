package org.ringarray.studies;

import static org.ringarray.studies.StudyLimits.LARGEST_ENVELOPE;
import static org.ringarray.studies.StudyLimits.MOST_ELEMENTS;
import static org.ringarray.studies.StudyLimits.SMALLEST_ELEMENT;
import static org.ringarray.studies.StudyLimits.requireWithin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;

/**
 * What a study must build with. Lengths are in wavelengths.
 *
 * @param unit the length in which the results are to be round numbers: 1, or a millimetre, say
 * @param receiverTaper empty for {@link #USUAL_RECEIVER_TAPER}, or free under a sidelobe limit
 * @param leastCount of elements in all rings together, as is {@code mostCount}
 * @param horn the only element to use; it overrides the element's taper and least radius
 */
public record Constraints(
    double frequencyHz,
    double unit,
    OptionalDouble receiverTaper,
    double elementTaper,
    double clearance,
    double leastElementRadius,
    int leastCount,
    int mostCount,
    Optional<Aperture> horn) {
  public static final double USUAL_RECEIVER_TAPER = 0.1;

  /** Below this the aperture model no longer describes a horn. */
  public static final double USUAL_LEAST_ELEMENT_RADIUS = 0.5;

  public Constraints {
    requireWithin("frequency", frequencyHz / 1e9, 1e-6, 1e6, " GHz");
    requireWithin("unit of length", unit, 1e-12, 1e12, " λ");
    requireWithin("receiver's taper", receiverTaper.orElse(0), 0, 1, "");
    requireWithin("elements' taper", elementTaper, 0, 1, "");
    requireWithin("clearance", clearance, 0, LARGEST_ENVELOPE, " λ");
    requireWithin(
        "least element radius", leastElementRadius, SMALLEST_ELEMENT, LARGEST_ENVELOPE, " λ");
    requireWithin("element count", mostCount, 1, MOST_ELEMENTS, "");
    requireWithin("least element count", leastCount, 1, mostCount, "");
    horn.ifPresent(
        given ->
            requireWithin(
                "horn's radius", given.radius(), SMALLEST_ELEMENT, LARGEST_ENVELOPE, " λ"));
  }

  /** Starts from the paper's apertures, with no clearance and results in wavelengths. */
  public static Builder at(double frequencyHz) {
    return new Builder(frequencyHz);
  }

  public double fixedReceiverTaper() {
    return receiverTaper.orElse(USUAL_RECEIVER_TAPER);
  }

  public double smallestElement() {
    return horn.map(Aperture::radius).orElse(leastElementRadius);
  }

  /** The user's horn, or else the paper's aperture of the given radius. */
  public Aperture element(double radius) {
    return horn.orElseGet(() -> Aperture.parabolic(radius, elementTaper));
  }

  public Antenna antenna(Aperture receiver, List<Ring> rings, double envelopeRadius) {
    return new Antenna(frequencyHz, receiver, rings, Steering.NONE, clearance, envelopeRadius);
  }

  /** Collects what differs from the usual. */
  public static final class Builder {
    private final double frequencyHz;
    private double unit = 1;
    private OptionalDouble receiverTaper = OptionalDouble.empty();
    private double elementTaper;
    private double clearance;
    private double leastElementRadius = USUAL_LEAST_ELEMENT_RADIUS;
    private int leastCount = 1;
    private int mostCount = MOST_ELEMENTS;
    private Optional<Aperture> horn = Optional.empty();

    private Builder(double frequencyHz) {
      this.frequencyHz = frequencyHz;
    }

    /** Makes the results round numbers in a unit of so many wavelengths. */
    public Builder unit(double wavelengths) {
      unit = wavelengths;
      return this;
    }

    public Builder receiverTaper(double taper) {
      receiverTaper = OptionalDouble.of(taper);
      return this;
    }

    public Builder elementTaper(double taper) {
      elementTaper = taper;
      return this;
    }

    public Builder clearance(double wavelengths) {
      clearance = wavelengths;
      return this;
    }

    public Builder leastElementRadius(double wavelengths) {
      leastElementRadius = wavelengths;
      return this;
    }

    public Builder count(int least, int most) {
      leastCount = least;
      mostCount = most;
      return this;
    }

    public Builder horn(Aperture given) {
      horn = Optional.of(given);
      return this;
    }

    public Constraints build() {
      return new Constraints(
          frequencyHz,
          unit,
          receiverTaper,
          elementTaper,
          clearance,
          leastElementRadius,
          leastCount,
          mostCount,
          horn);
    }
  }
}
