package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.cli.support.OutputFormat;
import org.ringarray.engine.figure.Requirements;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.tolerance.ErrorRanking;
import org.ringarray.engine.tolerance.ErrorSource;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.ToleranceRequest;
import org.ringarray.report.content.ToleranceContent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tolerance",
    header = "Show what random errors and dead amplifiers do to a design.",
    description =
        "Each error is a standard deviation, for one transmit element, for a part of the metal, or across the dish, whose surfaceError counts too. The errors are ranked by the yield that each costs. What is not given here comes from the design's <tolerances>, or else is zero. The same seed gives the same result on any machine.",
    footer = {
      "",
      "Example:",
      "  ringarray tolerance design.antenna --amplitude 0.5 --phase 10 --height 0.1mm -o band.svg"
    })
final class ToleranceCommand extends DesignCommand {
  @Option(names = "--amplitude", paramLabel = "DB", description = "Amplitude error.")
  Double amplitude;

  @Option(names = "--phase", paramLabel = "DEG", description = "Phase error.")
  Double phase;

  @Option(
      names = "--position",
      paramLabel = "DISTANCE",
      description = "Position error, in x and in y.")
  Quantity position;

  @Option(
      names = "--height",
      paramLabel = "DISTANCE",
      description = "Position error along the axis.")
  Quantity height;

  @Option(
      names = "--failure-rate",
      paramLabel = "CHANCE",
      description = "The chance that an amplifier is dead, such as 0.01 or 1%%.")
  Double failureRate;

  @Option(
      names = "--receiver-amplitude",
      paramLabel = "DB",
      description = "Amplitude error across the dish.")
  Double receiverAmplitude;

  @Option(
      names = "--receiver-phase",
      paramLabel = "DEG",
      description = "Phase error across the dish, beyond that of its surface.")
  Double receiverPhase;

  @Option(
      names = "--correlation-length",
      paramLabel = "L",
      description = "Of the dish's errors (default: the design's, or a fifth of its radius).")
  Quantity correlationLength;

  @Option(
      names = "--feed-position",
      paramLabel = "DISTANCE",
      description = "Error of a metal dish's feed along the axis.")
  Quantity feedPosition;

  @Option(
      names = "--subreflector-position",
      paramLabel = "DISTANCE",
      description = "Error of a metal subreflector along the axis.")
  Quantity subreflectorPosition;

  @Option(
      names = "--wall",
      paramLabel = "DISTANCE",
      description = "Error of the inner radius of each metal horn and of the feed.")
  Quantity wall;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "How many antennas to draw (default: the design's, or 1000).")
  Integer trials;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the random numbers (default: the design's, or 1).")
  Long seed;

  @Mixin OutputFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "The band around the two-way pattern, as .csv, .svg or .png; repeat it for more.")
  List<Path> outputs = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    outputs.forEach(output -> checkOutput(output, "csv", "svg", "png"));
    if (trials != null && (trials < 1 || trials > MonteCarlo.MAX_TRIALS)) {
      throw usage("--trials must be from 1 to the limit of " + MonteCarlo.MAX_TRIALS);
    }
    Design design = design();
    ToleranceRequest request =
        ToleranceRequest.of(design)
            .with(
                new ToleranceRequest.Overrides(
                    amplitude,
                    phase,
                    position,
                    height,
                    failureRate,
                    receiverAmplitude,
                    receiverPhase,
                    correlationLength,
                    feedPosition,
                    subreflectorPosition,
                    wall,
                    trials,
                    seed));
    if (!request.hasErrors()) {
      err()
          .println(
              "No errors are given, so every trial is perfect; add some, such as --phase 10, or <tolerances> to the design.");
    }

    warnIfIdle(!request.hasReceiverErrors(), "without errors of the dish", "--correlation-length");
    warnIfAbsent(ErrorSource.FEED_POSITION, request, "--feed-position");
    warnIfAbsent(ErrorSource.SUBREFLECTOR_POSITION, request, "--subreflector-position");
    warnIfAbsent(ErrorSource.WALL, request, "--wall");
    MonteCarlo result = compute("Trials", request::run);
    Requirements requirements = design.requirements();
    Optional<ErrorRanking> yields =
        requirements.withoutYield().isEmpty()
            ? Optional.empty()
            : Optional.of(compute("Yield", monitor -> result.ranking(requirements, monitor)));
    List<WorstOutages> failures = request.outages(Monitor.NONE);
    if (format.isJson()) {
      ToleranceJson.of(result, failures, yields).print(out());
    } else {
      printHeading(design);
      if (request.hasErrors()) {
        compute(
                "Yield of each requirement",
                monitor -> ToleranceContent.tables(result, requirements, monitor))
            .forEach(this::print);
      }
      print(ToleranceContent.worstFailures(failures));
    }
    for (Path output : outputs) {
      write(output, ToleranceContent.band(result, Side.TWO_WAY, requirements));
    }
    return DONE;
  }

  private void warnIfAbsent(ErrorSource source, ToleranceRequest request, String option) {
    warnIfIdle(!source.actsOn(request.antenna()), "without " + source.part(), option);
  }
}
