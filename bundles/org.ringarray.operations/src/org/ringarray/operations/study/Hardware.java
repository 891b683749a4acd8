package org.ringarray.operations.study;

import static org.ringarray.operations.study.StudyOption.CENTRE;
import static org.ringarray.operations.study.StudyOption.CENTRE_KIND;
import static org.ringarray.operations.study.StudyOption.CLEARANCE;
import static org.ringarray.operations.study.StudyOption.COUNT;
import static org.ringarray.operations.study.StudyOption.ELEMENT_PATTERN;
import static org.ringarray.operations.study.StudyOption.ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.ELEMENT_TAPER;
import static org.ringarray.operations.study.StudyOption.FREE_TAPER;
import static org.ringarray.operations.study.StudyOption.HORN_KIND;
import static org.ringarray.operations.study.StudyOption.LEAST_BLOCKAGE;
import static org.ringarray.operations.study.StudyOption.LEAST_ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.MOST_POWER_RATIO;
import static org.ringarray.operations.study.StudyOption.RECEIVER_TAPER;
import static org.ringarray.operations.study.StudyOption.SHAPED;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.operations.OptionValue;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.HornKind;
import org.ringarray.studies.StudyLimits;

/** What a search builds with: the hardware of its design, as far as the options leave it. */
final class Hardware {
  private final StudyOptions options;
  private final double frequencyHz;
  private final Optional<GivenHorn> horn;
  private final Constraints constraints;

  /**
   * The horn is that of another design; the bound on all horns' length is in wavelengths. A search
   * of metal sees a given horn as its ideal stand-in.
   */
  Hardware(
      StudyOptions options,
      Constraints.Builder base,
      Optional<GivenHorn> given,
      OptionalDouble longestHorn,
      UnaryOperator<Aperture> standIn) {
    this.options = options;
    frequencyHz = base.build().frequencyHz();
    apply(base);
    longestHorn.ifPresent(base::longestHorn);
    horn = given.or(() -> wavelengths(ELEMENT_RADIUS).map(radius -> sized(base.build(), radius)));
    horn.map(GivenHorn::aperture).map(standIn).ifPresent(base::horn);
    constraints = base.build();
    wavelengths(LEAST_ELEMENT_RADIUS).ifPresent(this::requireLeastRadius);
    longestHorn.ifPresent(this::requireLength);
    StudyOptions.require(
        !options.has(CENTRE_KIND) || constraints.allowsCentre(),
        options.name(CENTRE_KIND)
            + " needs a centre horn; allow one with "
            + options.name(CENTRE)
            + ".");
    StudyOptions.require(
        !constraints.centreIsFree()
            || constraints.ownCentre().or(constraints::centreKind).isPresent()
            || !constraints.dish().kind().isMetal()
            || constraints.horn().filter(Aperture::isMetal).isEmpty(),
        "The study cannot place a ring's metal horn in front of a metal dish; add a centre horn to the design, or choose an ideal one with "
            + options.name(CENTRE_KIND)
            + ".");
  }

  Constraints constraints() {
    return constraints;
  }

  /** A horn whose pattern file or metal table the result must link. */
  Optional<GivenHorn> imported() {
    return horn.filter(it -> it.file() != null);
  }

  private void apply(Constraints.Builder builder) {
    options
        .find(COUNT, OptionValue.Counts.class)
        .ifPresent(it -> builder.count(it.least(), it.most()));
    if (options.has(SHAPED)) {
      builder.shaped();
    } else if (options.has(FREE_TAPER)) {
      builder.freeTaper();
    }
    if (options.has(CENTRE)) {
      builder.centre();
    }
    options.number(MOST_POWER_RATIO).ifPresent(builder::mostPowerRatio);
    options.number(RECEIVER_TAPER).ifPresent(builder::receiverTaper);
    options.number(ELEMENT_TAPER).ifPresent(builder::elementTaper);
    wavelengths(CLEARANCE).ifPresent(builder::clearance);
    wavelengths(LEAST_ELEMENT_RADIUS).ifPresent(builder::leastElementRadius);
    options.find(HORN_KIND, HornKind.class).ifPresent(builder::hornKind);
    options.find(CENTRE_KIND, HornKind.class).ifPresent(builder::centreKind);
    wavelengths(LEAST_BLOCKAGE).ifPresent(builder::leastBlockage);
  }

  private GivenHorn sized(Constraints hardware, double radius) {
    Path pattern = options.find(ELEMENT_PATTERN, Path.class).orElse(null);
    StudyOptions.require(
        pattern != null || hardware.horn().isEmpty(),
        "The design's horns have %s, which holds for one size; add %s or %s to %s."
            .formatted(
                fixed(hardware.elementKind()),
                options.name(ELEMENT_PATTERN),
                options.name(ELEMENT_TAPER),
                options.name(ELEMENT_RADIUS)));
    return GivenHorn.of(hardware, radius, pattern);
  }

  /** The search keeps to it wherever it chooses the size. */
  private void requireLeastRadius(double least) {
    Aperture own = constraints.horn().orElse(null);
    if (own != null && !Packing.fits(least, own.radius())) {
      throw tooSmall(
          "The design's horns have " + fixed(own) + ", which holds only for their radius of",
          own.radius(),
          "replace the pattern with " + options.name(ELEMENT_TAPER));
    }
    Aperture centre = constraints.ownCentre().orElse(null);
    if (centre == null || constraints.centreIsFree() && !centre.hasFixedSize()) {
      return;
    }
    double shadow = constraints.dish().kind().blockageRadius();
    double most = centre.hasFixedSize() ? centre.radius() : Math.max(centre.radius(), shadow);
    if (!Packing.fits(least, most)) {
      throw tooSmall(
          "The design's centre horn can have a radius of at most", most, "give it more room");
    }
  }

  private static String fixed(Aperture horn) {
    return horn.isMetal() ? "a pattern from their metal" : "an imported pattern";
  }

  private RequestException tooSmall(String subject, double radius, String remedy) {
    return new RequestException(
        "%s %s λ, which is below %s; lower that, or %s."
            .formatted(
                subject, StudyLimits.text(radius), options.name(LEAST_ELEMENT_RADIUS), remedy));
  }

  /** The horns that the search sizes keep to it. */
  private void requireLength(double most) {
    for (Aperture fixed :
        Stream.concat(constraints.horn().stream(), constraints.ownCentre().stream()).toList()) {
      StudyOptions.require(
          Packing.fits(fixed.length(), most),
          "A horn that the study must keep %s; drop the limit on the horns' length, or let the study size the horn with %s."
              .formatted(
                  Double.isNaN(fixed.length())
                      ? "has no known length"
                      : "is too long, at " + StudyLimits.text(fixed.length()) + " λ",
                  options.name(HORN_KIND)));
    }
  }

  private Optional<Double> wavelengths(StudyOption option) {
    return options.quantity(option).map(length -> length.wavelengths(frequencyHz));
  }
}
