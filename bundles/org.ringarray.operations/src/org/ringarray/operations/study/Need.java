package org.ringarray.operations.study;

import static org.ringarray.operations.study.StudyOption.BAND;
import static org.ringarray.operations.study.StudyOption.FREQUENCY;
import static org.ringarray.operations.study.StudyOption.LIKE;
import static org.ringarray.operations.study.StudyOption.MAX_HORN_LENGTH;
import static org.ringarray.operations.study.StudyOption.MAX_SIDELOBE;
import static org.ringarray.operations.study.StudyOption.OBJECTIVE;
import static org.ringarray.operations.study.StudyOption.REQUIREMENTS;
import static org.ringarray.operations.study.StudyOption.YIELD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Band;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.antenna.AntennaFactory;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.design.Design;
import org.ringarray.model.field.Field;
import org.ringarray.model.field.ValueWriter;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.CheckRequest;
import org.ringarray.operations.ToleranceRequest;
import org.ringarray.studies.Aim;
import org.ringarray.studies.Merit;
import org.ringarray.studies.Objective;
import org.ringarray.studies.StudyLimits;

/** What a result must achieve: the requirements of the design, and the options that add to them. */
final class Need {
  private static final int DIGITS = 9;

  private final StudyOption.Search search;
  private final StudyOptions options;
  private final Optional<Design> start;
  private final double frequencyHz;
  private final Requirements own;
  private final boolean hasYield;

  /** Whether all the design's requirements are limits, and not only those that options give. */
  private final boolean isWhole;

  Need(
      StudyOption.Search search, StudyOptions options, Optional<Design> start, double frequencyHz) {
    this.search = search;
    this.options = options;
    this.start = start;
    this.frequencyHz = frequencyHz;
    own = start.map(Design::requirements).orElse(Requirements.NONE);
    // A yield is the share of the trials that meet all the others.
    hasYield =
        search == StudyOption.Search.OPTIMIZE
            && (options.has(YIELD) || own.limit(Figure.YIELD).isPresent());
    isWhole = hasYield || options.has(REQUIREMENTS) || options.has(BAND);
    if (hasYield) {
      StudyOptions.require(
          start.filter(design -> ToleranceRequest.of(design).hasErrors()).isPresent(),
          "A yield needs tolerances; start from a design ("
              + options.name(LIKE)
              + ") that states some, such as <tolerances amplitude=\"0.3 dB\" phase=\"3\"/>.");
      StudyOptions.require(
          maxSidelobeDb().isPresent() || !own.withoutYield().isEmpty(),
          "A yield needs a limit for the trials to meet; give "
              + options.name(MAX_SIDELOBE)
              + ", or state a requirement in the design.");
    }
    options.find(BAND, Band.class).ifPresent(this::requireAroundFrequency);
    StudyOptions.require(
        objective() != Objective.SENSITIVITY || start.flatMap(Design::radar).isPresent(),
        "The sensitivity is that of a radar; start from a design ("
            + options.name(LIKE)
            + ") that has a <radar>.");
  }

  private void requireAroundFrequency(Band band) {
    StudyOptions.require(
        band.contains(frequencyHz) && halfWidthHz(band) < frequencyHz,
        "%s must lie around the design's frequency of %s GHz, and end below twice that; change it, or set %s."
            .formatted(
                options.name(BAND), StudyLimits.text(frequencyHz / 1e9), options.name(FREQUENCY)));
  }

  private double halfWidthHz(Band band) {
    return Math.max(band.highHz() - frequencyHz, frequencyHz - band.lowHz());
  }

  /** Whether a result must be judged for more than its sidelobes at one frequency. */
  boolean isHeld() {
    return isWhole || own.band().isPresent() && options.has(MAX_SIDELOBE);
  }

  boolean hasYield() {
    return hasYield;
  }

  OptionalDouble maxSidelobeDb() {
    return options
        .number(MAX_SIDELOBE)
        .map(OptionalDouble::of)
        .orElse(isWhole ? own.limit(Figure.TWO_WAY_SIDELOBE) : OptionalDouble.empty());
  }

  /** In wavelengths. */
  OptionalDouble longestHorn() {
    return options
        .quantity(MAX_HORN_LENGTH)
        .or(
            () ->
                start
                    .filter(any -> own.limit(Figure.HORN_LENGTH).isPresent())
                    .map(design -> design.model().getRequirements().getMaxHornLength()))
        .stream()
        .mapToDouble(length -> length.wavelengths(frequencyHz))
        .findAny();
  }

  Objective objective() {
    boolean ofRadar = isWhole && own.needRadar() && start.flatMap(Design::radar).isPresent();
    return options
        .find(OBJECTIVE, Objective.class)
        .orElse(ofRadar ? Objective.SENSITIVITY : Objective.GAIN);
  }

  /** The sensitivity is that to weather, unless only a range is required. */
  Aim aim() {
    boolean toPoint =
        own.limit(Figure.DETECTION_RANGE).isPresent()
            && own.limit(Figure.LEAST_REFLECTIVITY).isEmpty();
    return new Aim(
        toPoint ? Merit.POINT_ECHO : Merit.WEATHER_ECHO,
        start.flatMap(Design::radar).map(RadarParameters::leakedNoise).orElse(0.0),
        Map.of());
  }

  /** Without the radar's requirements if it has S-parameters, which hold for the old layout. */
  CheckRequest judgeable(CheckRequest check) {
    return isCoupled() ? keeping(check, figure -> !figure.isOfRadar()) : check;
  }

  /** With only the requirements that the search is to hold. */
  CheckRequest held(CheckRequest check) {
    return keeping(check, figure -> isWhole || figure == Figure.TWO_WAY_SIDELOBE);
  }

  /** The band, and the design's limits if they are to be held. */
  Requirements heldLimits() {
    Map<Figure, Double> limits = new TreeMap<>(isWhole ? own.limits() : Map.of());
    maxSidelobeDb().ifPresent(db -> limits.put(Figure.TWO_WAY_SIDELOBE, db));
    return new Requirements(
        limits,
        own.reflectivityRangeM(),
        options
            .find(BAND, Band.class)
            .map(band -> Band.around(frequencyHz, widthHz(band)))
            .or(own::band));
  }

  private static CheckRequest keeping(CheckRequest check, Predicate<Figure> kept) {
    Requirements all = check.requirements();
    Map<Figure, Double> limits = new TreeMap<>(all.limits());
    limits.keySet().removeIf(kept.negate());
    var some = new Requirements(limits, all.reflectivityRangeM(), all.band());
    return new CheckRequest(check.antenna(), check.radar(), some, check.trials());
  }

  private boolean isCoupled() {
    return start.flatMap(Design::radar).flatMap(RadarParameters::coupling).isPresent();
  }

  /** Values that the model has already keep their spelling. */
  void state(AntennaSystem system) {
    options
        .find(BAND, Band.class)
        .ifPresent(
            band ->
                ValueWriter.PLAIN.set(
                    system, AntennaPackage.Literals.ANTENNA_SYSTEM__BANDWIDTH, widthHz(band)));
    options
        .quantity(MAX_HORN_LENGTH)
        .ifPresent(
            length ->
                require(
                    system,
                    Figure.HORN_LENGTH,
                    1000 * length.metres(frequencyHz),
                    Quantity.of(length.number(), length.unit())));
    options
        .number(YIELD)
        .ifPresent(share -> require(system, Figure.YIELD, share, Quantity.of(share, Unit.PERCENT)));
    options
        .number(MAX_SIDELOBE)
        .filter(any -> isHeld())
        .ifPresent(
            db -> require(system, Figure.TWO_WAY_SIDELOBE, db, Quantity.of(db, Unit.DECIBEL)));
  }

  private void require(AntennaSystem system, Figure figure, double limit, Quantity written) {
    if (ValueWriter.same(own.limit(figure).orElse(Double.NaN), limit)) {
      return;
    }
    if (system.getRequirements() == null) {
      system.setRequirements(AntennaFactory.eINSTANCE.createRequirements());
    }
    system.getRequirements().eSet(Field.limiting(figure).attribute(), written);
  }

  private double widthHz(Band band) {
    return Rounding.significant(2 * halfWidthHz(band), DIGITS);
  }

  /** Where the search holds more, or less, than it was told. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    options
        .find(BAND, Band.class)
        .filter(band -> widthHz(band) > band.widthHz() * (1 + 1e-6))
        .map(band -> Band.around(frequencyHz, widthHz(band)))
        .ifPresent(
            band ->
                notes.add(
                    "A design's band is centred on its frequency, so %s is widened to %s..%s GHz. To avoid that, set %s to its middle."
                        .formatted(
                            options.name(BAND),
                            StudyLimits.text(band.lowHz() / 1e9),
                            StudyLimits.text(band.highHz() / 1e9),
                            options.name(FREQUENCY))));
    if (isWhole && own.isEmpty() && maxSidelobeDb().isEmpty()) {
      notes.add(
          "There is no limit to hold; give "
              + options.name(MAX_SIDELOBE)
              + ", or state requirements in the design.");
    }
    boolean isOptimum = search == StudyOption.Search.OPTIMIZE;
    if (!isOptimum && options.has(StudyOption.METAL)) {
      own.band()
          .ifPresent(
              any ->
                  notes.add(
                      "The designs are shaped for the band, but their figures are those at its middle."));
      own.limit(Figure.YIELD)
          .ifPresent(any -> notes.add("Only an optimisation holds the design's yield."));
    } else if (!isOptimum && (own.band().isPresent() || own.limit(Figure.YIELD).isPresent())) {
      notes.add(
          "This study aims at one frequency, without errors; only an optimisation holds the design's band and yield.");
    }
    if (own.needRadar() && isCoupled()) {
      notes.add(
          "The radar's requirements are neither held nor judged, since its leakage is known only for the old layout.");
    }
    return notes;
  }
}
