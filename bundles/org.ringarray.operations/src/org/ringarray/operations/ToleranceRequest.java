package org.ringarray.operations;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.engine.tolerance.Batch;
import org.ringarray.engine.tolerance.ErrorSource;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.StoredTolerances;
import org.ringarray.model.quantity.Quantity;

/** Asks what random errors, and dead amplifiers, do to an antenna and its radar. */
public record ToleranceRequest(
    Antenna antenna, Optional<RadarParameters> radar, Tolerances errors, int trials, long seed) {
  /** Enough to step back and forth between two states of a design. */
  private static final Memo<ToleranceRequest, MonteCarlo> RECENT =
      new Memo<>(2, ToleranceRequest::draw);

  /** Values to use in place of a design's own; null keeps the design's. */
  public record Overrides(
      Double amplitudeDb,
      Double phaseDeg,
      Quantity position,
      Quantity height,
      Double failureRate,
      Double receiverAmplitudeDb,
      Double receiverPhaseDeg,
      Quantity correlationLength,
      Quantity feedPosition,
      Quantity subreflectorPosition,
      Quantity wall,
      Integer trials,
      Long seed) {}

  /** The design's tolerances, or no errors if it states none. */
  public static ToleranceRequest of(Design design) {
    StoredTolerances stored = design.tolerances().orElseGet(StoredTolerances::none);
    return new ToleranceRequest(
        design.antenna().orElseThrow(),
        design.radar(),
        stored.errors(),
        stored.trials(),
        stored.seed());
  }

  public ToleranceRequest with(Overrides given) {
    double hertz = antenna.frequencyHz();
    return new ToleranceRequest(
        antenna,
        radar,
        new Tolerances(
            Objects.requireNonNullElse(given.amplitudeDb, errors.amplitudeDb()),
            Objects.requireNonNullElse(given.phaseDeg, errors.phaseDeg()),
            length(given.position, errors.position()),
            length(given.height, errors.height()),
            Objects.requireNonNullElse(given.failureRate, errors.failureProbability()),
            Objects.requireNonNullElse(given.receiverAmplitudeDb, errors.receiverAmplitudeDb()),
            Objects.requireNonNullElse(given.receiverPhaseDeg, errors.receiverPhaseDeg()),
            given.correlationLength == null
                ? errors.correlationLength()
                : OptionalDouble.of(given.correlationLength.wavelengths(hertz)),
            new Tolerances.OfMetal(
                length(given.feedPosition, errors.metal().feedPosition()),
                length(given.subreflectorPosition, errors.metal().subreflectorPosition()),
                length(given.wall, errors.metal().wall()))),
        Objects.requireNonNullElse(given.trials, trials),
        Objects.requireNonNullElse(given.seed, seed));
  }

  private double length(Quantity given, double own) {
    return given == null ? own : given.wavelengths(antenna.frequencyHz());
  }

  public ToleranceRequest withSeed(long other) {
    return new ToleranceRequest(antenna, radar, errors, trials, other);
  }

  /** The receiver's surface error is one too. */
  public boolean hasErrors() {
    return !ErrorSource.in(errors, antenna).isEmpty();
  }

  public boolean hasReceiverErrors() {
    return ErrorSource.in(errors, antenna).stream().anyMatch(ErrorSource::isOfReceiver);
  }

  /** Draws the trials. Without errors all would be the same, so one serves. */
  public MonteCarlo run(Monitor monitor) {
    return RECENT.get(this, monitor);
  }

  /** The worst that one and two dead amplifiers do, whatever the errors. */
  public List<WorstOutages> outages(Monitor monitor) {
    return WorstOutages.forOneAndTwo(Analyses.of(antenna, monitor), monitor);
  }

  private MonteCarlo draw(Monitor monitor) {
    return MonteCarlo.run(
        Analyses.of(antenna, monitor),
        radar.map(stated -> BudgetRequest.budget(antenna, stated, monitor)),
        errors,
        hasErrors() ? trials : 1,
        seed,
        monitor);
  }

  /** The share of the trials that meet the requirements across their band, from 0 to 1. */
  public double yieldAgainst(Requirements requirements, Monitor monitor) {
    return batch().yieldAgainst(requirements, monitor).share();
  }

  Batch batch() {
    return new Batch(antenna, radar, errors, trials, seed);
  }
}
