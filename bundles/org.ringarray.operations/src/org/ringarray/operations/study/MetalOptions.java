package org.ringarray.operations.study;

import static org.ringarray.operations.study.StudyOption.CENTRE_KIND;
import static org.ringarray.operations.study.StudyOption.ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.HORN;
import static org.ringarray.operations.study.StudyOption.HORN_KIND;
import static org.ringarray.operations.study.StudyOption.KEEP;
import static org.ringarray.operations.study.StudyOption.LEAST_BLOCKAGE;
import static org.ringarray.operations.study.StudyOption.LEAST_ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.MAX_HORN_LENGTH;
import static org.ringarray.operations.study.StudyOption.SHAPED;
import static org.ringarray.operations.study.StudyOptions.require;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.engine.geometry.Ring;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.shape.Assembly;
import org.ringarray.metal.shape.DishShape;
import org.ringarray.operations.OptionValue;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.HornKind;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.MetalChoice.Part;
import org.ringarray.studies.StudyLimits;

/** What the options ask of a search of metal, and the ideal hardware that it starts from. */
final class MetalOptions {
  private final StudyOptions options;
  private final Optional<Antenna> like;
  private final Optional<Aperture> horn;
  private final Need need;
  private final Set<Part> kept = EnumSet.noneOf(Part.class);

  /** The horn is that of another design. */
  MetalOptions(StudyOptions options, Optional<Antenna> like, Optional<Aperture> horn, Need need) {
    this.options = options;
    this.like = like;
    this.horn = horn;
    this.need = need;
    for (StudyOption kind : List.of(HORN_KIND, CENTRE_KIND)) {
      require(
          kind(kind).orElse(null) != HornKind.PEDESTAL,
          "No metal horn has the field of a pedestal; set %s to conical or corrugated, or leave it out for spline walls."
              .formatted(options.name(kind)));
    }
    options.find(KEEP, OptionValue.Parts.class).ifPresent(parts -> kept.addAll(parts.named()));
    kept.forEach(this::requireKeepable);
    horn.ifPresent(
        given -> {
          require(
              given instanceof MetalAperture,
              "The horn of %s is not metal; make it metal first, or give only its size with %s."
                  .formatted(options.name(HORN), options.name(ELEMENT_RADIUS)));
          requireLength(given);
          kept.add(Part.RINGS);
        });
  }

  static boolean hasMetal(Antenna antenna) {
    return antenna.apertures().stream().anyMatch(MetalAperture.class::isInstance);
  }

  private static List<Aperture> apertures(Antenna antenna, Part part) {
    return switch (part) {
      case DISH, FEED -> List.of(antenna.receiver());
      case CENTRE -> antenna.centre().map(Ring::element).stream().toList();
      case RINGS -> antenna.rings().stream().map(Ring::element).toList();
    };
  }

  private void requireKeepable(Part part) {
    Antenna antenna = like.orElseThrow();
    String keep = options.name(KEEP) + " " + part.name().toLowerCase(Locale.ROOT);
    require(
        !apertures(antenna, part).isEmpty(),
        keep + ": the design has no centre horn; leave it out.");
    require(
        apertures(antenna, part).stream().allMatch(MetalAperture.class::isInstance),
        keep
            + ": only metal can be kept; make that part of the design metal first, or let the search design it.");
    List<StudyOption> overruled =
        switch (part) {
          case DISH -> List.of(SHAPED, LEAST_BLOCKAGE);
          case FEED -> List.of();
          case CENTRE -> List.of(CENTRE_KIND);
          case RINGS -> List.of(HORN, HORN_KIND, ELEMENT_RADIUS, LEAST_ELEMENT_RADIUS);
        };
    for (StudyOption option : overruled) {
      require(
          !options.has(option),
          keep + " leaves no choice for " + options.name(option) + "; give only one of them.");
    }
    if (part == Part.CENTRE || part == Part.RINGS) {
      apertures(antenna, part).forEach(this::requireLength);
    } else {
      require(
          ((MetalAperture) antenna.receiver()).shape() instanceof Assembly
              || kept.containsAll(Set.of(Part.DISH, Part.FEED)),
          keep + ": the receiver is one table, so keep both its dish and its feed, or neither.");
    }
  }

  private void requireLength(Aperture keptHorn) {
    require(
        need.longestHorn().stream().allMatch(most -> Packing.fits(keptHorn.length(), most)),
        "A horn that the study must keep is too long, at %s λ; raise the limit on the horns' length, or let the study design that horn."
            .formatted(StudyLimits.text(keptHorn.length())));
  }

  private Optional<HornKind> kind(StudyOption option) {
    return options.find(option, HornKind.class);
  }

  private double longestHorn() {
    return need.longestHorn().orElse(MetalChoice.USUAL_LONGEST_HORN);
  }

  /** Ideal hardware with the sizes and the losses of the design's, and the freedom of its metal. */
  Constraints.Builder standIn(double frequencyHz) {
    Constraints.Builder builder =
        like.map(this::standIn).map(Constraints::like).orElse(Constraints.at(frequencyHz));
    builder.hornKind(HornKind.CONICAL).longestHorn(longestHorn()).freeTaper();
    like.ifPresent(
        antenna -> {
          if (isShaped(antenna.receiver())) {
            builder.shaped();
          }
          if (kept.contains(Part.DISH)) {
            builder.leastBlockage(antenna.receiver().blockageRadius());
          } else if (antenna.receiver() instanceof MetalAperture) {
            builder.leastBlockage(0);
          }
          if (antenna.centre().isPresent()
              && !kept.contains(Part.CENTRE)
              && !kept.contains(Part.DISH)) {
            builder.centre();
          }
          if (kept.contains(Part.RINGS)) {
            builder.horn(standIn(antenna.rings().get(0).element()));
          }
        });
    return builder;
  }

  private Antenna standIn(Antenna antenna) {
    Aperture dish = antenna.receiver();
    Ring first = antenna.rings().get(0);
    return new Antenna(
        antenna.frequencyHz(),
        IdealDish.lit(dish, Pedestal.PAPERS_DISH),
        antenna.centre().map(it -> Ring.centre(standIn(it.element()), 1, 0)),
        List.of(Ring.uniform(standIn(first.element()), first.count(), first.radius())),
        antenna.steering(),
        antenna.clearance(),
        antenna.envelopeRadius());
  }

  Aperture standIn(Aperture anyHorn) {
    return kind(HORN_KIND).orElse(HornKind.CONICAL).of(anyHorn).withFlareLength(longestHorn());
  }

  private static boolean isShaped(Aperture dish) {
    if (!(dish instanceof MetalAperture metal)) {
      return dish.profile().isPresent();
    }
    return metal.shape() instanceof Assembly assembly
        ? assembly.dish().filter(it -> it.optics() instanceof DishShape.Shaped).isPresent()
        : metal.wished().filter(Profile.class::isInstance).isPresent();
  }

  MetalChoice choice(Constraints constraints, double envelope) {
    Optional<Antenna> start =
        horn.map(given -> around(given, constraints, envelope))
            .or(() -> like.filter(MetalOptions::hasMetal));
    return new MetalChoice(
        longestHorn(),
        kind(HORN_KIND),
        kind(CENTRE_KIND).or(() -> kind(HORN_KIND)),
        start,
        kept,
        need.heldLimits());
  }

  /** One ring of a horn, around the design's dish or an ideal one that fills the envelope. */
  private Antenna around(Aperture given, Constraints constraints, double envelope) {
    double gap = constraints.clearance();
    Aperture dish =
        like.map(Antenna::receiver)
            .orElseGet(
                () ->
                    constraints
                        .dish()
                        .sized(
                            Math.max(
                                constraints.smallestReceiver(),
                                envelope - 2 * given.radius() - gap),
                            0));
    double radius = Packing.packedRadius(dish.radius(), given.radius(), gap);
    Ring ring = Ring.uniform(given, Packing.mostThatFit(radius, given.radius(), gap), radius);
    return constraints.antenna(dish, like.flatMap(Antenna::centre), List.of(ring), envelope);
  }

  List<String> notes() {
    boolean designsHorns =
        !kept.contains(Part.RINGS)
            || options.has(StudyOption.CENTRE)
            || like.flatMap(Antenna::centre).isPresent() && !kept.contains(Part.CENTRE);
    return need.longestHorn().isPresent() || !designsHorns
        ? List.of()
        : List.of(
            "The horns are designed no longer than %s λ; %s sets another bound."
                .formatted(StudyLimits.text(longestHorn()), options.name(MAX_HORN_LENGTH)));
  }
}
