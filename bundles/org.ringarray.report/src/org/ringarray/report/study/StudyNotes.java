package org.ringarray.report.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Numbers;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.operations.study.Optimum;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.Idealisation;
import org.ringarray.studies.Candidate;
import org.ringarray.studies.Constraints;
import org.ringarray.studies.DishChoice;
import org.ringarray.studies.MetalChoice;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.TradeoffResult;

/** What a result costs, and what would improve it, in sentences. */
public final class StudyNotes {
  /** A limit that takes more of the gain than this is worth advice. */
  private static final double DEAR_DB = 1;

  /** A value this close to its bound is held by it. */
  private static final double AT_BOUND = 0.99;

  /** Goes with a design that a search offers before it has ended. */
  public static final String UNFINISHED =
      "Unfinished: this is the best metal so far. Its figures are those at the design's frequency, and its requirements are not judged yet.";

  /** What a user can allow, with its option on the command line. */
  public enum Remedy {
    CENTRE("a centre horn", StudyOption.CENTRE),
    SHADOW("a wider shadow for the centre horn", StudyOption.CENTRE),
    SHAPED("a shaped dish", StudyOption.SHAPED),
    TAPER("another taper for the receiver", StudyOption.FREE_TAPER),
    POWER_RATIO("a higher power ratio", StudyOption.MOST_POWER_RATIO),
    SMALLER_HORNS("smaller horns", StudyOption.LEAST_ELEMENT_RADIUS),
    RINGS("more rings", StudyOption.RINGS),
    LONGER_HORNS("longer horns", StudyOption.MAX_HORN_LENGTH),
    SPLINES("spline walls in place of the kind of horn", StudyOption.HORN_KIND),
    KEEP_LESS("changes to the metal that is kept", StudyOption.KEEP),
    METAL("a design in metal", StudyOption.METAL),
    YIELD("a least yield", StudyOption.YIELD);

    private final String words;
    private final StudyOption option;

    Remedy(String words, StudyOption option) {
      this.words = words;
      this.option = option;
    }

    public String words() {
      return words;
    }

    public String withOption() {
      return words + " (" + option.flag() + ")";
    }
  }

  private StudyNotes() {}

  /** What the figures rest on, and then the {@link #burdens}. */
  public static List<String> costs(Antenna antenna) {
    return Stream.concat(Idealisation.of(antenna).stream(), burdens(antenna).stream()).toList();
  }

  /** Of an optimum, with what the figures of its metal rest on. */
  public static List<String> costs(Optimum optimum) {
    List<String> notes = new ArrayList<>(costs(optimum.best().antenna()));
    Idealisation.ofMetal(optimum.solved().stream())
        .ifPresent(limits -> notes.add(0, "The metal is judged by its wave solution. " + limits));
    return notes;
  }

  /** By their names, the centre horn first. */
  static Map<String, Aperture> metalHorns(Antenna antenna) {
    Map<String, Aperture> horns = new LinkedHashMap<>();
    antenna.centre().ifPresent(centre -> horns.put("Centre horn", centre.element()));
    for (int i = 0; i < antenna.rings().size(); i++) {
      horns.put("Horn of ring " + (i + 1), antenna.rings().get(i).element());
    }
    horns.values().removeIf(horn -> !horn.isMetal());
    return horns;
  }

  /** Of a horn that a search has solved. */
  static String returnLoss(Aperture horn) {
    return FigureCells.of(Figure.RETURN_LOSS, horn.returnLossDb(Monitor.NONE)).text();
  }

  /** One sentence for each metal horn that is poorly matched. */
  public static List<String> mismatches(Antenna antenna) {
    return metalHorns(antenna).entrySet().stream()
        .filter(it -> it.getValue().returnLossDb(Monitor.NONE) < MetalChoice.LEAST_RETURN_LOSS_DB)
        .map(
            it ->
                "The %s has a return loss of only %s, where %s dB is usual."
                    .formatted(
                        it.getKey().toLowerCase(Locale.ROOT),
                        returnLoss(it.getValue()),
                        StudyLimits.text(MetalChoice.LEAST_RETURN_LOSS_DB)))
        .toList();
  }

  /** Those of the designs on a curve. */
  public static List<String> mismatches(TradeoffResult result) {
    return result.points().stream()
        .flatMap(
            point ->
                mismatches(point.best().antenna()).stream()
                    .map(
                        note ->
                            "At "
                                + Numbers.trimmed(StudyTables.limitDb(point), 3)
                                + " dB: "
                                + note))
        .toList();
  }

  /** The amplifiers, unless all are alike, and what a centre horn needs beyond its own. */
  private static List<String> burdens(Antenna antenna) {
    List<String> notes = new ArrayList<>();
    if (antenna.powerRatio() > 1) {
      notes.add(
          "Of the %s amplifiers, the strongest gives %s times the power of the weakest."
              .formatted(antenna.elementCount(), Numbers.trimmed(antenna.powerRatio(), 2)));
    }
    if (antenna.centre().isPresent()) {
      notes.add(
          "The centre horn needs a cable along a strut, and stands close to the receiver's feed: simulate or measure its isolation.");
    }
    return notes;
  }

  /** The costs of the design on a curve whose amplifiers differ most. */
  public static List<String> costs(TradeoffResult result) {
    OptimizeResult dearest =
        Collections.max(
            result.points(),
            Comparator.comparingDouble(point -> point.best().antenna().powerRatio()));
    String where = "At " + Numbers.trimmed(StudyTables.limitDb(dearest), 3) + " dB: ";
    return Stream.concat(
            idealisation(result).stream(),
            burdens(dearest.best().antenna()).stream().map(note -> where + note))
        .toList();
  }

  public static Optional<String> idealisation(TradeoffResult result) {
    return Idealisation.of(result.designs().stream().map(Candidate::antenna).toList());
  }

  /** Where the limit is missed or costs much gain, names what the request does not yet allow. */
  public static Optional<String> advice(OptimizeResult result, Function<Remedy, String> naming) {
    String choices = choices(remedies(result), naming).orElse(null);
    if (choices == null || result.met() && result.limitCostDb() <= DEAR_DB) {
      return Optional.empty();
    }
    String limit = Numbers.trimmed(StudyTables.limitDb(result), 3);
    boolean ofEcho = result.request().objective() == Objective.SENSITIVITY;
    return Optional.of(
        result.met()
            ? "The limit of %s dB costs %s dB of %s. To pay less, allow %s."
                .formatted(
                    limit,
                    Numbers.fixed(result.limitCostDb(), 1),
                    ofEcho ? "sensitivity" : "gain",
                    choices)
            : "To come closer to %s dB, allow %s.".formatted(limit, choices));
  }

  /** All that there is to say about an optimum, but for its {@link #costs} and its shortfall. */
  public static List<String> of(
      StudySetup setup, Optimum optimum, Function<Remedy, String> naming) {
    List<String> notes = new ArrayList<>();
    List<Verdict> unsaid = optimum.binding().isEmpty() ? optimum.verdicts() : List.of();
    setup
        .start()
        .ifPresent(design -> notes.addAll(StudyChanges.of(design, optimum.best(), unsaid)));
    notes.addAll(setup.idleOptions());
    notes.addAll(mismatches(optimum.best().antenna()));
    optimum
        .solved()
        .map(it -> it.wave().receive().returnLossDb())
        .filter(
            db ->
                db < MetalChoice.LEAST_RETURN_LOSS_DB
                    && optimum.verdicts().stream()
                        .noneMatch(it -> it.figure() == Figure.RETURN_LOSS))
        .ifPresent(
            db ->
                notes.add(
                    "The receiver has a return loss of only %s. A search of metal holds the design's minReturnLoss along with its other requirements."
                        .formatted(FigureCells.of(Figure.RETURN_LOSS, db).text())));
    optimum
        .lowYield()
        .ifPresent(
            low ->
                notes.add(
                    "Only %s %% of the tolerance trials meet the requirements. To raise that, ask for %s."
                        .formatted(
                            Numbers.trimmed(low.actual().orElseThrow(), 1),
                            naming.apply(Remedy.YIELD))));
    if (optimum.binding().isEmpty()) {
      advice(optimum.search(), naming).ifPresent(notes::add);
    } else {
      choices(
              optimum.isBoundByWaves() ? forWaves(optimum.search()) : remedies(optimum.search()),
              naming)
          .ifPresent(choices -> notes.add("To come closer, allow " + choices + "."));
    }
    return notes;
  }

  private static Optional<String> choices(List<Remedy> possible, Function<Remedy, String> naming) {
    List<String> remedies = possible.stream().map(naming).toList();
    int last = remedies.size() - 1;
    return last < 1
        ? remedies.stream().findAny()
        : Optional.of(String.join(", ", remedies.subList(0, last)) + " or " + remedies.get(last));
  }

  /** The advice for the tightest limit of a curve. */
  public static Optional<String> advice(TradeoffResult result, Function<Remedy, String> naming) {
    return advice(result.points().get(result.points().size() - 1), naming);
  }

  private static boolean fillsShadow(Antenna antenna) {
    return antenna
        .centre()
        .filter(horn -> horn.outerRadius() > AT_BOUND * antenna.receiver().blockageRadius())
        .isPresent();
  }

  /** What can lower the cross-polar level or improve the match. */
  private static List<Remedy> forWaves(OptimizeResult result) {
    return result.request().metal().isEmpty()
        ? List.of(Remedy.METAL)
        : Stream.of(Remedy.SHAPED, Remedy.LONGER_HORNS, Remedy.SPLINES, Remedy.KEEP_LESS)
            .filter(it -> helps(it, result))
            .toList();
  }

  private static List<Remedy> remedies(OptimizeResult result) {
    return Stream.of(Remedy.values())
        .filter(it -> result.request().maxSidelobeDb().isPresent() && helps(it, result))
        .toList();
  }

  private static boolean helps(Remedy remedy, OptimizeResult result) {
    OptimizeRequest request = result.request();
    Constraints given = request.constraints();
    Antenna best = result.best().antenna();
    Optional<MetalChoice> metal = request.metal();
    Set<MetalChoice.Part> kept = metal.map(MetalChoice::kept).orElse(Set.of());
    boolean dishStays = kept.contains(MetalChoice.Part.DISH);
    return switch (remedy) {
      case CENTRE -> !given.allowsCentre() && !given.dish().hasFixedSize() && !dishStays;
      case SHADOW ->
          !given.centreIsFree()
              && !given.dish().hasFixedSize()
              && metal.isEmpty()
              && fillsShadow(best);
      case SHAPED -> !given.allowsShaping() && !dishStays;
      case TAPER ->
          given.dish().freedom() == DishChoice.Freedom.NONE
              && given.dish().kind().pedestal().isPresent();
      case POWER_RATIO ->
          Double.isFinite(given.mostPowerRatio())
              && best.transmitters().size() > 1
              && best.powerRatio() > AT_BOUND * given.mostPowerRatio();
      case SMALLER_HORNS ->
          given.horn().isEmpty()
              && best.rings().stream()
                  .anyMatch(ring -> AT_BOUND * ring.element().radius() < given.smallestElement());
      case RINGS -> request.rings() < StudyLimits.MOST_RINGS;
      case LONGER_HORNS ->
          !kept.contains(MetalChoice.Part.RINGS)
              && metal.filter(it -> best.longestHorn() > AT_BOUND * it.longestHorn()).isPresent();
      case SPLINES -> metal.flatMap(MetalChoice::hornKind).isPresent();
      case KEEP_LESS -> !kept.isEmpty();
      case METAL, YIELD -> false;
    };
  }
}
