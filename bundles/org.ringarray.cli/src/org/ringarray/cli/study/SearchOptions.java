package org.ringarray.cli.study;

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
      required = true,
      paramLabel = "L",
      order = 1,
      converter = Converters.Length.class,
      description =
          "The greatest outer radius, such as 35lambda or \"300 mm\". The design is written in this unit.")
  Quantity envelope;

  @Option(
      names = "--rings",
      paramLabel = "N",
      order = 10,
      description = "The most rings allowed, up to " + StudyLimits.MOST_RINGS + " (default: 1).")
  int rings = 1;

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

  StudyGoal goal(StudyHardware hardware) {
    return new StudyGoal(hardware.wavelengths(envelope), rings, objective, seed);
  }

  /** A name for the design that answers a request. */
  String designName(OptimizeRequest request) {
    String limit =
        request.maxSidelobeDb().isEmpty()
            ? ""
            : " at " + StudyLimits.text(request.maxSidelobeDb().orElseThrow()) + " dB sidelobes";
    return (objective == Objective.EIRP ? "Highest EIRP and receive gain" : "Highest gain")
        + " in "
        + envelope.display()
        + limit;
  }
}
