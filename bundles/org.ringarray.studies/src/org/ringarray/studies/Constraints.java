package org.ringarray.studies;

import static org.ringarray.studies.StudyLimits.LARGEST_ENVELOPE;
import static org.ringarray.studies.StudyLimits.LONGEST_HORN;
import static org.ringarray.studies.StudyLimits.MOST_ELEMENTS;
import static org.ringarray.studies.StudyLimits.SMALLEST_ELEMENT;
import static org.ringarray.studies.StudyLimits.requireWithin;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.engine.geometry.Steering;

/**
 * What a study must build with. Lengths are in wavelengths.
 *
 * @param unit the length in which the results are to be round numbers: 1, or a millimetre, say
 * @param elementKind the illumination, flare and losses of the elements, in any size
 * @param leastCount of all elements, a centre horn included, as is {@code mostCount}
 * @param horn the only element to use; it overrides their kind and least radius
 * @param ownCentre a centre horn that every result has, in a size that fits the shadow
 * @param centreKind of a centre horn that the search adds, if it is not that of the rings
 * @param centreIsFree whether the search may add a centre horn, and widen the shadow for it
 * @param mostPowerRatio of the strongest amplifier over the weakest; infinite for no bound
 */
public record Constraints(
    double frequencyHz,
    double unit,
    DishChoice dish,
    Aperture elementKind,
    double clearance,
    double leastElementRadius,
    int leastCount,
    int mostCount,
    Optional<Aperture> horn,
    Optional<Aperture> ownCentre,
    Optional<Aperture> centreKind,
    boolean centreIsFree,
    double mostPowerRatio) {

  /** Below this the aperture model no longer describes a horn. */
  public static final double USUAL_LEAST_ELEMENT_RADIUS = 0.5;

  private static final double LARGEST_POWER_RATIO = 1e6;

  /**
   * A shadow that a centre horn fills to this share is there for that horn, and shrinks with it.
   */
  private static final double FILLS = 0.95;

  /** Amplitudes keep four decimals. */
  private static final double DECIMAL_SCALE = 1e4;

  public Constraints {
    requireWithin("frequency", frequencyHz / 1e9, 1e-6, 1e6, " GHz");
    requireWithin("unit of length", unit, 1e-12, 1e12, " λ");

    requireWithin("clearance", clearance, 0, LARGEST_ENVELOPE, " λ");
    requireWithin(
        "least element radius", leastElementRadius, SMALLEST_ELEMENT, LARGEST_ENVELOPE, " λ");
    requireWithin("element count", mostCount, 1, MOST_ELEMENTS, "");
    requireWithin("least element count", leastCount, 1, mostCount, "");
    horn.ifPresent(
        given ->
            requireWithin(
                "horn's radius", given.radius(), SMALLEST_ELEMENT, LARGEST_ENVELOPE, " λ"));
    if (mostPowerRatio != Double.POSITIVE_INFINITY) {
      requireWithin("power ratio", mostPowerRatio, 1, LARGEST_POWER_RATIO, "");
    }
    if (ownCentre.isPresent() && mostCount < 2) {
      throw new RequestException(
          "The design's centre horn is one of the elements, so allow at least 2.");
    }
    double leastCentre = ownCentre.or(() -> horn).map(Aperture::radius).orElse(leastElementRadius);
    if ((centreIsFree || ownCentre.isPresent())
        && dish.hasFixedSize()
        && !Packing.fits(leastCentre, dish.kind().blockageRadius())) {
      throw new RequestException(
          "The receiver's pattern is "
              + StudyLimits.whyFixed(dish.kind())
              + ", so its shadow cannot be widened for a centre horn; state its taper, or let it be shaped.");
    }
  }

  /** Starts from the paper's apertures, with no clearance and results in wavelengths. */
  public static Builder at(double frequencyHz) {
    return new Builder(frequencyHz);
  }

  /** The elements' τ, or the paper's where they have none. */
  public double elementTaper() {
    return elementKind.pedestal().map(Pedestal::taper).orElse(0.0);
  }

  /** The least radius of a receiver, which leaves something around its shadow. */
  public double smallestReceiver() {
    double shadow =
        Math.max(dish.kind().blockageRadius(), ownCentre.map(Aperture::radius).orElse(0.0));
    return dish.hasFixedSize() ? dish.kind().radius() : shadow + StudyLimits.SMALLEST_RECEIVER;
  }

  /** Whether a result may have a centre horn. */
  public boolean allowsCentre() {
    return centreIsFree || ownCentre.isPresent();
  }

  public boolean allowsShaping() {
    return dish.freedom() == DishChoice.Freedom.SHAPE;
  }

  public double smallestElement() {
    return horn.map(Aperture::radius).orElse(leastElementRadius);
  }

  /** The user's horn, or else an element of the given radius. */
  public Aperture element(double radius) {
    return horn.orElseGet(() -> elementKind.withRadius(radius));
  }

  /**
   * Rounds an amplitude that stands beside amplitudes of 1, within the bound on the power ratio.
   */
  public double amplitudeBesideUnit(double amplitude) {
    double most = Math.floor(Math.sqrt(mostPowerRatio) * DECIMAL_SCALE) / DECIMAL_SCALE;
    return Math.min(most, amplitudeBelow(1, amplitude));
  }

  /** The same for one that stands beside a strongest one. */
  public double amplitudeBelow(double strongest, double amplitude) {
    double least = Math.ceil(strongest / Math.sqrt(mostPowerRatio) * DECIMAL_SCALE);
    return Math.max(least, Math.round(amplitude * DECIMAL_SCALE)) / DECIMAL_SCALE;
  }

  public Antenna antenna(
      Aperture receiver, Optional<Ring> centre, List<Ring> rings, double envelope) {
    return new Antenna(frequencyHz, receiver, centre, rings, Steering.NONE, clearance, envelope);
  }

  /**
   * Starts from the frequency, clearance and apertures of an antenna, with its first ring's horns.
   */
  public static Builder like(Antenna antenna) {
    var builder = at(antenna.frequencyHz()).clearance(antenna.clearance());
    Aperture element = antenna.rings().get(0).element();
    builder.dish = new DishChoice(antenna.receiver(), DishChoice.Freedom.NONE);
    builder.elementKind = element;
    builder.horn = Optional.of(element).filter(Aperture::hasFixedSize);
    builder.ownCentre = antenna.centre().map(Ring::element);
    Aperture receiver = antenna.receiver();
    boolean shadowIsForHorn =
        !receiver.hasFixedSize()
            && builder
                .ownCentre
                .filter(horn -> horn.radius() >= FILLS * receiver.blockageRadius())
                .isPresent();
    if (shadowIsForHorn) {
      builder.leastBlockage(0);
    }
    return builder;
  }

  /** Collects what differs from the usual. */
  public static final class Builder {
    private final double frequencyHz;
    private double unit = 1;
    private DishChoice dish = DishChoice.USUAL;
    private Aperture elementKind = IdealHorn.parabolic(1, 0);
    private double clearance;
    private double leastElementRadius = USUAL_LEAST_ELEMENT_RADIUS;
    private int leastCount = 1;
    private int mostCount = MOST_ELEMENTS;
    private Optional<Aperture> horn = Optional.empty();
    private Optional<Aperture> ownCentre = Optional.empty();
    private Optional<HornKind> centreKind = Optional.empty();
    private Optional<HornKind> hornKind = Optional.empty();
    private double longestHorn = IdealHorn.NO_FLARE;
    private boolean centreIsFree;
    private double mostPowerRatio = Double.POSITIVE_INFINITY;

    private Builder(double frequencyHz) {
      this.frequencyHz = frequencyHz;
    }

    /** Makes the results round numbers in a unit of so many wavelengths. */
    public Builder unit(double wavelengths) {
      unit = wavelengths;
      return this;
    }

    public Builder receiverTaper(double taper) {
      requireWithin("receiver's taper", taper, 0, 1, "");
      dish = dish.withTaper(taper);
      return this;
    }

    public Builder freeTaper() {
      dish = dish.withFreeTaper();
      return this;
    }

    public Builder shaped() {
      dish = dish.shaped();
      return this;
    }

    public Builder centre() {
      centreIsFree = true;
      return this;
    }

    public Builder mostPowerRatio(double ratio) {
      mostPowerRatio = ratio;
      return this;
    }

    /** Lights the elements with a pedestal; their flare and losses stay. */
    public Builder elementTaper(double taper) {
      requireWithin("elements' taper", taper, 0, 1, "");
      double exponent = elementKind.pedestal().map(Pedestal::exponent).orElse(1.0);
      horn = horn.filter(given -> !given.equals(elementKind));
      elementKind = IdealHorn.lit(elementKind, new Pedestal(taper, exponent));
      return this;
    }

    /** For the rings, and for a centre horn that is given no {@link #centreKind}. */
    public Builder hornKind(HornKind kind) {
      hornKind = Optional.of(kind);
      horn = horn.filter(given -> !given.equals(elementKind));
      elementKind = kind.of(elementKind);
      return this;
    }

    public Builder centreKind(HornKind kind) {
      centreKind = Optional.of(kind);
      return this;
    }

    /** Every horn that the study sizes gets this flare, since a shorter one only loses gain. */
    public Builder longestHorn(double wavelengths) {
      requireWithin("horn length", wavelengths, SMALLEST_ELEMENT, LONGEST_HORN, " λ");
      longestHorn = wavelengths;
      return this;
    }

    /** The shadow that stays, however small a centre horn is. */
    public Builder leastBlockage(double radius) {
      requireWithin("blockage", radius, 0, LARGEST_ENVELOPE, " λ");
      if (dish.hasFixedSize()) {
        throw new RequestException(
            "The receiver's pattern is "
                + StudyLimits.whyFixed(dish.kind())
                + ", so its shadow cannot be changed; state its taper, or let it be shaped.");
      }
      Aperture kind = dish.kind();
      dish =
          new DishChoice(
              IdealDish.like(kind, Math.max(kind.radius(), 2 * radius), radius), dish.freedom());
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
      Aperture element = Flares.with(elementKind, longestHorn);
      Aperture ring = horn.orElse(element);
      return new Constraints(
          frequencyHz,
          unit,
          dish,
          element,
          clearance,
          leastElementRadius,
          leastCount,
          mostCount,
          horn,
          ownCentre.map(own -> centreBeside(ring, own)),
          centreKind.map(kind -> Flares.with(kind.of(ring), longestHorn)),
          centreIsFree,
          mostPowerRatio);
    }

    /** A centre horn without a flare is a mere aperture, which a ring's real horns make real. */
    private Aperture centreBeside(Aperture ring, Aperture own) {
      Aperture centre = own;
      if (!own.hasFixedSize() && Double.isNaN(own.length()) && !ring.hasFixedSize()) {
        boolean ringIsReal = ring.length() > 0 || ring.pedestal().isEmpty();
        if (ringIsReal && own.pedestal().isPresent()) {
          centre = IdealHorn.lit(own, ring.distribution().orElseThrow());
        }
        centre = Flares.with(centre, ring.length());
      }
      Optional<HornKind> stated = centreKind.or(() -> hornKind);
      centre = Flares.with(stated.isPresent() ? stated.get().of(centre) : centre, longestHorn);
      double useful = centre.radiusAtPhaseError(Flares.NEAR_PEAK);
      boolean outgrown =
          useful < centre.radius() && useful < own.radiusAtPhaseError(Flares.NEAR_PEAK);
      return outgrown
          ? centre.withRadius(
              unit * new BigDecimal(useful / unit, new MathContext(3)).doubleValue())
          : centre;
    }
  }
}
