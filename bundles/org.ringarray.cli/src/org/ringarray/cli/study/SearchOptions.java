package org.ringarray.cli.study;

import java.util.Objects;
import java.util.Optional;
import org.ringarray.base.RequestException;
import org.ringarray.cli.support.Converters;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.study.StudyGoal;
import org.ringarray.operations.study.StudyHardware;
import org.ringarray.studies.Objective;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.StudyLimits;
import picocli.CommandLine.Option;

/** The options of a search for the best design in an envelope. */
final class SearchOptions {
  @Option(
      names = "--envelope",
      paramLabel = "L",
      order = 1,
      converter = Converters.Length.class,
      description =
          "The greatest outer radius, such as 35lambda or \"300 mm\". The design is written in this unit. With --like the default is that design's, and its unit stays.")
  Quantity envelope;

  @Option(
      names = "--rings",
      paramLabel = "N",
      order = 10,
      description =
          "The most rings allowed, up to "
              + StudyLimits.MOST_RINGS
              + " (default: 1, or under a sidelobe limit as many as --like has).")
  Integer rings;

  @Option(
      names = "--objective",
      paramLabel = "gain|eirp",
      order = 11,
      description =
          "Maximise the system gain (default), or EIRP × receive gain with one amplifier of fixed power on each element.")
  Objective objective = Objective.GAIN;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 12,
      description = "Start the search for rings elsewhere (default: 1).")
  long seed = OptimizeRequest.USUAL_SEED;

  @Option(
      names = "--centre",
      order = 13,
      description = "Allow a horn in the receiver's shadow, and widen the shadow for it.")
  boolean centre;

  @Option(names = "--shaped", order = 14, description = "Allow a dish with a shaped illumination.")
  boolean shaped;

  @Option(
      names = "--free-taper",
      order = 15,
      description = "Under a sidelobe limit, choose the receiver's τ even with --like.")
  boolean freeTaper;

  StudyHardware hardware(HardwareOptions options) {
    if (envelope == null && options.likeDesign == null) {
      throw new RequestException(
          "Missing required option: '--envelope=L'; or take it from a design with --like.");
    }
    return options
        .resolve(envelope == null ? null : envelope.unit())
        .centre(centre)
        .shaped(shaped)
        .freeTaper(freeTaper);
  }

  boolean showsCosts(HardwareOptions options) {
    return centre || shaped || freeTaper || options.showsCosts();
  }

  StudyGoal goal(StudyHardware hardware, boolean underSidelobeLimit) {
    if (freeTaper && !underSidelobeLimit) {
      throw new RequestException(
          "--free-taper needs --max-sidelobe; without a limit, --rx-taper 1 has the most gain.");
    }
    Optional<StudyGoal> own = hardware.start().map(StudyGoal::like);
    int usualRings = underSidelobeLimit ? own.map(StudyGoal::rings).orElse(1) : 1;
    return new StudyGoal(
        envelope == null ? own.orElseThrow().envelopeRadius() : hardware.wavelengths(envelope),
        Objects.requireNonNullElse(rings, usualRings),
        objective,
        seed);
  }

  /** A name for the design that answers a request. */
  String designName(OptimizeRequest request) {
    String limit =
        request.maxSidelobeDb().isEmpty()
            ? ""
            : " at " + StudyLimits.text(request.maxSidelobeDb().orElseThrow()) + " dB sidelobes";
    return (objective == Objective.EIRP ? "Highest EIRP and receive gain" : "Highest gain")
        + (envelope == null ? "" : " in " + envelope.display())
        + limit;
  }
}
