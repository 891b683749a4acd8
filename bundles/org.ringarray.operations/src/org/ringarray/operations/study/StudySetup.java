package org.ringarray.operations.study;

import static org.ringarray.operations.study.StudyOption.CENTRE;
import static org.ringarray.operations.study.StudyOption.CLEARANCE;
import static org.ringarray.operations.study.StudyOption.COUNT;
import static org.ringarray.operations.study.StudyOption.DISH_RADIUS;
import static org.ringarray.operations.study.StudyOption.ELEMENT_PATTERN;
import static org.ringarray.operations.study.StudyOption.ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.ELEMENT_TAPER;
import static org.ringarray.operations.study.StudyOption.ENVELOPE;
import static org.ringarray.operations.study.StudyOption.FREE_TAPER;
import static org.ringarray.operations.study.StudyOption.FREQUENCY;
import static org.ringarray.operations.study.StudyOption.FROM;
import static org.ringarray.operations.study.StudyOption.GAIN;
import static org.ringarray.operations.study.StudyOption.HORN;
import static org.ringarray.operations.study.StudyOption.LEAST_ELEMENT_RADIUS;
import static org.ringarray.operations.study.StudyOption.LIKE;
import static org.ringarray.operations.study.StudyOption.MAX_SIDELOBE;
import static org.ringarray.operations.study.StudyOption.MOST_POWER_RATIO;
import static org.ringarray.operations.study.StudyOption.OBJECTIVE;
import static org.ringarray.operations.study.StudyOption.POINTS;
import static org.ringarray.operations.study.StudyOption.RECEIVER_TAPER;
import static org.ringarray.operations.study.StudyOption.RINGS;
import static org.ringarray.operations.study.StudyOption.SEED;
import static org.ringarray.operations.study.StudyOption.SHAPED;
import static org.ringarray.operations.study.StudyOption.TO;
import static org.ringarray.operations.study.StudyOption.USUAL_FREQUENCY;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Packing;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.OptionValue;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.MatchRequest;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.TradeoffRequest;

/** What a search's options come to: its request, and the text of a design that it finds. */
public final class StudySetup {
  /** The level that the paper reaches with one ring. */
  private static final double USUAL_LIMIT_DB = -23;

  private final StudyOptions options;
  private final Optional<Design> start;
  private final Unit unit;
  private final double frequencyHz;
  private final Optional<GivenHorn> horn;
  private final Constraints constraints;

  /** Throws a {@link RequestException} for options that cannot all be honoured. */
  public StudySetup(StudyOption.Search search, StudyOptions options) {
    options.check(search);
    this.options = options;
    start = options.find(LIKE, Design.class).map(this::tuned);
    unit =
        start
            .map(Design::lengthUnit)
            .or(() -> quantity(ENVELOPE).or(() -> quantity(DISH_RADIUS)).map(Quantity::unit))
            .orElse(Unit.MILLIMETRE);
    Optional<GivenHorn> ofDesign = options.find(HORN, Design.class).map(GivenHorn::of);
    Optional<Double> stated =
        start
            .flatMap(Design::antenna)
            .map(Antenna::frequencyHz)
            .or(() -> quantity(FREQUENCY).map(Quantity::value));
    frequencyHz =
        ofDesign
            .map(GivenHorn::frequencyHz)
            .or(() -> stated)
            .orElse(Quantity.valueOf(USUAL_FREQUENCY).value());
    StudyOptions.require(
        stated.filter(hz -> !ValueWriter.same(hz, frequencyHz)).isEmpty(),
        options.name(HORN)
            + " brings a frequency other than that of "
            + options.name(options.has(FREQUENCY) ? FREQUENCY : LIKE)
            + "; give both the same.");

    Constraints.Builder hardware = hardware();
    horn =
        ofDesign.or(
            () -> wavelengths(ELEMENT_RADIUS).map(radius -> sized(hardware.build(), radius)));
    horn.map(GivenHorn::aperture).ifPresent(hardware::horn);
    constraints = hardware.build();
    wavelengths(LEAST_ELEMENT_RADIUS).ifPresent(this::requireLeastRadius);
  }

  /** A design's envelope, or else its own size. */
  public static double envelopeOf(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    return Double.isFinite(antenna.envelopeRadius())
        ? antenna.envelopeRadius()
        : antenna.outerRadius();
  }

  public static int ringsOf(Design design) {
    return Math.min(StudyLimits.MOST_RINGS, design.antenna().orElseThrow().rings().size());
  }

  /** The sidelobe limit to propose for a design. */
  public static double limitDb(Design design) {
    return design.requirements().limit(Figure.TWO_WAY_SIDELOBE).orElse(USUAL_LIMIT_DB);
  }

  /** The design that the search starts from, if any. */
  public Optional<Design> start() {
    return start;
  }

  public StudyOptions options() {
    return options;
  }

  public Constraints constraints() {
    return constraints;
  }

  public OptimizeRequest optimize() {
    OptimizeRequest request = request(options.has(MAX_SIDELOBE));
    return number(MAX_SIDELOBE).map(request::withMaxSidelobe).orElse(request);
  }

  public TradeoffRequest tradeoff() {
    TradeoffRequest usual = TradeoffRequest.of(request(true));
    return new TradeoffRequest(
        usual.base(),
        number(FROM).orElse(usual.fromDb()),
        number(TO).orElse(usual.toDb()),
        count(POINTS).orElse(usual.points()));
  }

  /** It computes the dishes' gain, so it belongs in a job. */
  public MatchRequest match() {
    return number(GAIN)
        .map(gain -> MatchRequest.ofGain(gain, constraints))
        .orElseGet(
            () -> MatchRequest.ofDishes(wavelengths(DISH_RADIUS).orElseThrow(), constraints));
  }

  /** One sentence for each option that is allowed, but changes nothing. */
  public List<String> idleOptions() {
    return options.has(FREE_TAPER) && options.has(SHAPED)
        ? List.of(options.name(FREE_TAPER) + " has no effect, since a shaped dish has no taper.")
        : List.of();
  }

  /**
   * The text of a design that the search found, to be stored as {@code file}. Where it started from
   * a design, it is that design's text with its name, changed no more than it must be.
   */
  public String text(Antenna antenna, String name, Path file) {
    Optional<GivenHorn> imported = horn.filter(it -> it.patternFile() != null);
    if (start.isEmpty() && imported.isEmpty()) {
      return DesignFiles.text(AntennaEdits.create(antenna, name, unit));
    }
    AntennaSystem system = start.map(Design::model).orElseGet(() -> imported.get().template(unit));
    if (start.isEmpty()) {
      system.setName(name);
    } else {
      // One more ring tells the edit which file the pattern is in.
      imported.ifPresent(it -> system.getRings().add(it.template(unit).getRings().get(0)));
    }
    AntennaEdits.apply(antenna, system);
    String text =
        LinkedPaths.rebase(
            DesignFiles.text(system), start.flatMap(Design::file).orElse(file), file);
    if (imported.isEmpty()) {
      return text;
    }
    Path pattern = imported.get().patternFile();
    Path real = LinkedPaths.folderOf(pattern).resolve(pattern.getFileName());
    String link = LinkedPaths.nameFrom(LinkedPaths.folderOf(file), real);
    return LinkedPaths.rename(text, Map.of(pattern.toString(), link));
  }

  /**
   * As if the user had typed the frequency into the design: each length keeps its number and unit.
   */
  private Design tuned(Design design) {
    String context = "cannot start from " + design.file().map(Path::toString).orElse("the design");
    double ownHz = design.requireAntenna(context + ": ").frequencyHz();
    Optional<Quantity> other =
        quantity(FREQUENCY).filter(it -> !ValueWriter.same(it.value(), ownHz));
    if (other.isEmpty()) {
      return design;
    }
    StudyOptions.require(
        design.linkedFiles().isEmpty(),
        context
            + " at "
            + other.get().display()
            + ", since its linked files hold for its own frequency; link others first.");
    Design tuned = design.with(system -> system.setFrequency(other.get()));
    tuned.requireAntenna(context + " at " + other.get().display() + ": ");
    return tuned;
  }

  private Constraints.Builder hardware() {
    Constraints.Builder builder =
        start
            .flatMap(Design::antenna)
            .map(Constraints::like)
            .orElse(Constraints.at(frequencyHz))
            .unit(unit.wavelengths(frequencyHz));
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
    number(MOST_POWER_RATIO).ifPresent(builder::mostPowerRatio);
    number(RECEIVER_TAPER).ifPresent(builder::receiverTaper);
    number(ELEMENT_TAPER).ifPresent(builder::elementTaper);
    wavelengths(CLEARANCE).ifPresent(builder::clearance);
    wavelengths(LEAST_ELEMENT_RADIUS).ifPresent(builder::leastElementRadius);
    return builder;
  }

  private GivenHorn sized(Constraints hardware, double radius) {
    Path pattern = options.find(ELEMENT_PATTERN, Path.class).orElse(null);
    StudyOptions.require(
        pattern != null || hardware.horn().isEmpty(),
        "The design's horns have an imported pattern, which holds for one size; add %s or %s to %s."
            .formatted(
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
          "The design's horns have an imported pattern, which holds only for their radius of",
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

  private RequestException tooSmall(String subject, double radius, String remedy) {
    return new RequestException(
        "%s %s λ, which is below %s; lower that, or %s."
            .formatted(
                subject, StudyLimits.text(radius), options.name(LEAST_ELEMENT_RADIUS), remedy));
  }

  private OptimizeRequest request(boolean underLimit) {
    return new OptimizeRequest(
        wavelengths(ENVELOPE).orElseGet(() -> envelopeOf(start.orElseThrow())),
        constraints,
        options.find(OBJECTIVE, Objective.class).orElse(Objective.GAIN),
        OptionalDouble.empty(),
        count(RINGS).orElse(start.filter(any -> underLimit).map(StudySetup::ringsOf).orElse(1)),
        options.find(SEED, Long.class).orElse(OptimizeRequest.USUAL_SEED));
  }

  private Optional<Quantity> quantity(StudyOption option) {
    return options.find(option, Quantity.class);
  }

  private Optional<Double> wavelengths(StudyOption option) {
    return quantity(option).map(length -> length.wavelengths(frequencyHz));
  }

  private Optional<Double> number(StudyOption option) {
    return options.find(option, Double.class);
  }

  private Optional<Integer> count(StudyOption option) {
    return options.find(option, Long.class).map(OptionValue::narrowed);
  }
}
