package org.ringarray.operations.study;

import static org.ringarray.operations.study.StudyOption.BAND;
import static org.ringarray.operations.study.StudyOption.DISH_RADIUS;
import static org.ringarray.operations.study.StudyOption.ENVELOPE;
import static org.ringarray.operations.study.StudyOption.FREE_TAPER;
import static org.ringarray.operations.study.StudyOption.FREQUENCY;
import static org.ringarray.operations.study.StudyOption.FROM;
import static org.ringarray.operations.study.StudyOption.GAIN;
import static org.ringarray.operations.study.StudyOption.HORN;
import static org.ringarray.operations.study.StudyOption.LIKE;
import static org.ringarray.operations.study.StudyOption.MAX_SIDELOBE;
import static org.ringarray.operations.study.StudyOption.POINTS;
import static org.ringarray.operations.study.StudyOption.RECEIVER_TAPER;
import static org.ringarray.operations.study.StudyOption.RINGS;
import static org.ringarray.operations.study.StudyOption.SEED;
import static org.ringarray.operations.study.StudyOption.SHAPED;
import static org.ringarray.operations.study.StudyOption.TO;
import static org.ringarray.operations.study.StudyOption.USUAL_FREQUENCY;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.ringarray.base.Monitor;
import org.ringarray.base.RequestException;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.AntennaEdits;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.model.file.LinkedPaths;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.CheckRequest;
import org.ringarray.operations.OptionValue;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.MatchRequest;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.TradeoffRequest;
import org.ringarray.studies.optimize.Optimizer;

/** What a search's options come to: its request, and the text of a design that it finds. */
public final class StudySetup {
  /** The level that the paper reaches with one ring. */
  private static final double USUAL_LIMIT_DB = -23;

  private final StudyOption.Search search;
  private final StudyOptions options;
  private final Optional<Design> start;
  private final Unit unit;
  private final double frequencyHz;
  private final Need need;
  private final Hardware hardware;
  private final Optional<MetalOptions> metal;

  /** Throws a {@link RequestException} for options that cannot all be honoured. */
  public StudySetup(StudyOption.Search search, StudyOptions options) {
    options.check(search);
    this.search = search;
    this.options = options;
    start = options.find(LIKE, Design.class).map(this::tuned);
    unit =
        start
            .map(Design::lengthUnit)
            .or(
                () ->
                    options
                        .quantity(ENVELOPE)
                        .or(() -> options.quantity(DISH_RADIUS))
                        .map(Quantity::unit))
            .orElse(Unit.MILLIMETRE);
    Optional<GivenHorn> ofDesign = options.find(HORN, Design.class).map(GivenHorn::of);
    Optional<Double> stated =
        start
            .flatMap(Design::antenna)
            .map(Antenna::frequencyHz)
            .or(() -> options.quantity(FREQUENCY).map(Quantity::value));
    frequencyHz =
        ofDesign
            .map(GivenHorn::frequencyHz)
            .or(() -> stated)
            .or(() -> options.find(BAND, Band.class).map(it -> (it.lowHz() + it.highHz()) / 2))
            .orElse(Quantity.valueOf(USUAL_FREQUENCY).value());
    StudyOptions.require(
        stated.filter(hz -> !ValueWriter.same(hz, frequencyHz)).isEmpty(),
        options.name(HORN)
            + " brings a frequency other than that of "
            + options.name(options.has(FREQUENCY) ? FREQUENCY : LIKE)
            + "; give both the same.");

    need = new Need(search, options, start, frequencyHz);
    Optional<Antenna> like = start.flatMap(Design::antenna);
    metal =
        options.has(StudyOption.METAL)
            ? Optional.of(new MetalOptions(options, like, ofDesign.map(GivenHorn::aperture), need))
            : Optional.empty();
    Constraints.Builder base =
        metal
            .map(it -> it.standIn(frequencyHz))
            .or(() -> like.map(Constraints::like))
            .orElse(Constraints.at(frequencyHz))
            .unit(unit.wavelengths(frequencyHz));
    hardware =
        new Hardware(
            options,
            base,
            ofDesign,
            need.longestHorn(),
            horn -> metal.map(it -> it.standIn(horn)).orElse(horn));
    StudyOptions.require(
        search != StudyOption.Search.OPTIMIZE
            || !options.has(FREE_TAPER)
            || need.maxSidelobeDb().isPresent(),
        "%s needs %s; without a limit, %s 1 has the most gain."
            .formatted(
                options.name(FREE_TAPER),
                options.name(MAX_SIDELOBE),
                options.name(RECEIVER_TAPER)));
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
    return hardware.constraints();
  }

  public OptimizeRequest optimize() {
    return request(need.maxSidelobeDb(), need.maxSidelobeDb().isPresent());
  }

  /** Runs {@link #optimize}, and holds the need as far as it can be held. */
  public Optimum optimum(Monitor monitor) {
    return optimum(monitor, any -> {});
  }

  /** A search of metal tells the consumer of each design that is its best so far, unjudged. */
  public Optimum optimum(Monitor monitor, Consumer<Candidate> interim) {
    OptimizeRequest request = optimize();
    var stages = new Stages(monitor);
    if (need.isHeld()) {
      return new NeedSearch(request, antenna -> need.held(check(antenna)), stages)
          .run(need.hasYield(), interim)
          .listing(this::check, stages);
    }
    Monitor searching = stages.next(start.flatMap(Design::tolerances).isPresent() ? 0.7 : 1);
    var series =
        new Optimizer.Series(
            request, Optimizer.isExhaustive(request) ? searching : monitor::isCancelled, interim);
    return Optimum.of(series.next(request, 1, monitor::isCancelled, searching::progress))
        .listing(this::check, stages);
  }

  /** On the requirements that the file of a result would state. */
  public List<Verdict> verdicts(Antenna antenna, Monitor monitor) {
    return check(antenna).run(monitor::isCancelled);
  }

  /** Of the very text that would be written, so that a check of the file agrees. */
  private CheckRequest check(Antenna antenna) {
    Path file = start.flatMap(Design::file).orElse(Path.of("result.antenna"));
    return need.judgeable(CheckRequest.of(Design.parse(text(antenna, null, file), file)));
  }

  /** Makes a result's model state the band and the limits that the options gave. */
  public void state(AntennaSystem system) {
    need.state(system);
  }

  public TradeoffRequest tradeoff() {
    TradeoffRequest usual = TradeoffRequest.of(request(OptionalDouble.empty(), true));
    return new TradeoffRequest(
        usual.base(),
        options.number(FROM).orElse(usual.fromDb()),
        options.number(TO).orElse(usual.toDb()),
        count(POINTS).orElse(usual.points()));
  }

  /** It computes the dishes' gain, so it belongs in a job. */
  public MatchRequest match() {
    return options
        .number(GAIN)
        .map(gain -> MatchRequest.ofGain(gain, constraints()))
        .orElseGet(
            () -> MatchRequest.ofDishes(wavelengths(DISH_RADIUS).orElseThrow(), constraints()));
  }

  /** One sentence for each option that is allowed, but changes nothing or is not taken as it is. */
  public List<String> idleOptions() {
    List<String> notes = new ArrayList<>(need.notes());
    metal.ifPresent(it -> notes.addAll(it.notes()));
    if (options.has(FREE_TAPER) && options.has(SHAPED)) {
      notes.add(options.name(FREE_TAPER) + " has no effect, since a shaped dish has no taper.");
    }
    if (options.has(SEED)
        && search == StudyOption.Search.OPTIMIZE
        && !need.isHeld()
        && Optimizer.isExhaustive(optimize())) {
      notes.add(options.name(SEED) + " has no effect where every layout of one ring is tried.");
    }
    return notes;
  }

  /**
   * The text of a design that the search found, to be stored as {@code file}. Where it started from
   * a design, it is that design's text with its name, changed no more than it must be.
   */
  public String text(Antenna antenna, String name, Path file) {
    Optional<GivenHorn> imported = hardware.imported();
    if (start.isEmpty() && imported.isEmpty()) {
      AntennaSystem system = AntennaEdits.create(antenna, name, unit);
      state(system);
      return DesignFiles.text(system);
    }
    AntennaSystem system = start.map(Design::model).orElseGet(() -> imported.get().template(unit));
    if (start.isEmpty()) {
      system.setName(name);
    } else {
      // One more ring tells the edit which file the pattern is in.
      imported.ifPresent(it -> system.getRings().add(it.template(unit).getRings().get(0)));
    }
    AntennaEdits.apply(antenna, system);
    state(system);
    String text =
        LinkedPaths.rebase(
            DesignFiles.text(system), start.flatMap(Design::file).orElse(file), file);
    if (imported.isEmpty()) {
      return text;
    }
    Path pattern = imported.get().file();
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
        options.quantity(FREQUENCY).filter(it -> !ValueWriter.same(it.value(), ownHz));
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

  private OptimizeRequest request(OptionalDouble limitDb, boolean underLimit) {
    double envelope = wavelengths(ENVELOPE).orElseGet(() -> envelopeOf(start.orElseThrow()));
    return new OptimizeRequest(
        envelope,
        constraints(),
        need.objective(),
        limitDb,
        count(RINGS).orElse(start.filter(any -> underLimit).map(StudySetup::ringsOf).orElse(1)),
        options.find(SEED, Long.class).orElse(OptimizeRequest.USUAL_SEED),
        need.aim(),
        metal.map(it -> it.choice(constraints(), envelope)));
  }

  private Optional<Double> wavelengths(StudyOption option) {
    return options.quantity(option).map(length -> length.wavelengths(frequencyHz));
  }

  private Optional<Integer> count(StudyOption option) {
    return options.find(option, Long.class).map(OptionValue::narrowed);
  }
}
