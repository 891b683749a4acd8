package org.ringarray.operations.study;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.radar.AirPath;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Rounding;
import org.ringarray.model.quantity.Unit;

/** Chooses the studies for a missed requirement. A sweep reaches beyond the estimated need. */
public final class Proposals {
  /** A bound to offer a radar, whose sensitivity would ask for hundreds of tiny horns. */
  public static final int AMPLIFIERS = 48;

  /** Rings past the third add little gain. */
  private static final int RINGS = 3;

  private static final double RESERVE_DB = 3;

  /** Stands in where the figure is missing altogether. */
  private static final double UNKNOWN_LACK_DB = 20;

  private static final double MOST_LACK_DB = 60;

  private final Design design;
  private final Verdict missed;

  private Proposals(Design design, Verdict missed) {
    this.design = design;
    this.missed = missed;
  }

  /** None for a design that cannot be computed. */
  public static List<Proposal> of(Design design, Verdict missed) {
    if (design.antenna().isEmpty()) {
      return List.of();
    }
    Antenna antenna = design.antenna().get();
    boolean forMetal =
        Margins.OF_METAL.contains(missed.figure())
            || MetalOptions.hasMetal(antenna) && missed.figure() != Figure.ISOLATION;
    List<Proposal> found = new ArrayList<>(forMetal ? List.of(inMetal(design)) : List.of());
    if (forMetal && missed.figure() == Figure.TWO_WAY_SIDELOBE) {
      found.add(new Proposal.Metal(true, true));
    }
    found.addAll(new Proposals(design, missed).ofIdealSearches());
    // A synthesis would trade a metal dish for an ideal one.
    found.removeIf(it -> it instanceof Proposal.Synthesise && antenna.receiver().isMetal());
    return found;
  }

  /** The search of metal, with the freedom that the design has. */
  public static Proposal inMetal(Design design) {
    return new Proposal.Metal(
        design.requirements().limit(Figure.TWO_WAY_SIDELOBE).isPresent(), false);
  }

  private List<Proposal> ofIdealSearches() {
    return switch (missed.figure()) {
      case SYSTEM_GAIN -> forGain();
      case TWO_WAY_SIDELOBE -> syntheses();
      case TWO_WAY_BEAMWIDTH -> forBeamwidth();
      case DETECTION_RANGE, LEAST_REFLECTIVITY -> forSensitivity();
      case ISOLATION -> forIsolation();
      case HORN_LENGTH -> List.of(new Proposal.Optimise());
      case YIELD -> forYield();
      default -> List.of();
    };
  }

  private List<Proposal> forGain() {
    boolean limited = design.requirements().limit(Figure.TWO_WAY_SIDELOBE).isPresent();
    List<Proposal> found =
        new ArrayList<>(limited ? syntheses() : List.of(new Proposal.Optimise()));
    found.add(new Proposal.Match(missed.limit()));
    return found;
  }

  /** More margin for the errors, or smaller errors. */
  private List<Proposal> forYield() {
    List<Proposal> found = new ArrayList<>(List.of(new Proposal.Optimise()));
    if (design.requirements().limit(Figure.TWO_WAY_SIDELOBE).isPresent()) {
      found.addAll(syntheses());
    }
    Stream.of("phase", "amplitude", "receiverPhase")
        .flatMap(error -> sweep("tolerances." + error, rms -> rms / 4))
        .forEach(found::add);
    return found;
  }

  private List<Proposal> syntheses() {
    int own = StudySetup.ringsOf(design);
    return List.of(
        new Proposal.Synthesise(own, true), new Proposal.Synthesise(Math.max(RINGS, own), false));
  }

  /** The beam narrows as the size in wavelengths grows; the dish is only a part of that size. */
  private List<Proposal> forBeamwidth() {
    Antenna antenna = design.antenna().orElseThrow();
    double ratio = missed.actual().orElse(180) / missed.limit();
    double growth = 1.1 * ratio;
    double ofDish = 1 + (growth - 1) * antenna.outerRadius() / antenna.receiver().radius();
    return Stream.concat(
            sweep("receiver.radius", radius -> ofDish * radius)
                .filter(any -> !antenna.receiver().hasFixedSize()),
            sweep("frequency", hertz -> growth * hertz))
        .toList();
  }

  /** The echo of weather fluctuates, so its detection gains only the root of the time. */
  private List<Proposal> forSensitivity() {
    double factor = Decibels.toPower(lackDb() + RESERVE_DB);
    double ofTime = missed.figure() == Figure.LEAST_REFLECTIVITY ? factor * factor : factor;
    return Stream.concat(
            sweep("radar.amplifierPower", watts -> factor * watts),
            sweep("radar.integrationTime", seconds -> ofTime * seconds))
        .toList();
  }

  private List<Proposal> forIsolation() {
    double relief = lackDb() + RESERVE_DB;
    return Stream.concat(
            sweep("radar.transmitterNoise", dbc -> dbc - relief),
            sweep("radar.amplifierPower", watts -> watts / Decibels.toPower(relief)))
        .toList();
  }

  private double lackDb() {
    double lack = -missed.margin().orElse(-UNKNOWN_LACK_DB);
    if (missed.figure() == Figure.DETECTION_RANGE
        && missed.actual().isPresent()
        && design.radar().isPresent()) {
      AirPath path =
          design.radar().orElseThrow().pathAt(design.antenna().orElseThrow().frequencyHz());
      lack =
          4 * Decibels.ofPower(missed.limit() / missed.actual().getAsDouble())
              + path.lossDb(missed.limit())
              - path.lossDb(missed.actual().getAsDouble());
    }
    return Math.min(MOST_LACK_DB, lack);
  }

  /** From the design's own value, if it has one, to what the function makes of that. */
  private Stream<Proposal> sweep(String id, DoubleUnaryOperator reach) {
    for (Parameter parameter : Parameter.allOf(design)) {
      if (parameter.id().equals(id) && (!parameter.isOfRadar() || design.radar().isPresent())) {
        return parameter.valueIn(design).stream()
            .filter(own -> own.number() != 0)
            .map(own -> new Proposal.Sweep(parameter, own, end(own, reach), missed.figure()));
      }
    }
    return Stream.empty();
  }

  private static Quantity end(Quantity own, DoubleUnaryOperator reach) {
    double number =
        own.unit() == Unit.WAVELENGTH
            ? reach.applyAsDouble(own.number())
            : own.unit().fromBase(reach.applyAsDouble(own.value()));
    return own.withNumber(
        Rounding.significant(
            number, 3, number > own.number() ? RoundingMode.CEILING : RoundingMode.FLOOR));
  }
}
