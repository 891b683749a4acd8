package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ringarray.base.Monitor;
import org.ringarray.cli.support.Converters;
import org.ringarray.cli.support.Progress;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.Requirements;
import org.ringarray.engine.pattern.Side;
import org.ringarray.engine.tolerance.MonteCarlo;
import org.ringarray.engine.tolerance.Tolerances;
import org.ringarray.engine.tolerance.WorstOutages;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.StoredTolerances;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.report.content.ToleranceContent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tolerance",
    header = "Show what random errors and dead amplifiers do to a design.",
    description =
        "Each error is the standard deviation for one transmit element. What is not given here comes from the design's <tolerances>, or else is zero. The same seed gives the same result on any machine.",
    footer = {
      "",
      "Example:",
      "  ringarray tolerance design.antenna --amplitude 0.5 --phase 10 --height 0.1mm -o band.svg"
    })
final class ToleranceCommand extends DesignCommand {
  @Option(
      names = "--amplitude",
      paramLabel = "DB",
      converter = Converters.Level.class,
      description = "Amplitude error.")
  Double amplitude;

  @Option(
      names = "--phase",
      paramLabel = "DEG",
      converter = Converters.Angle.class,
      description = "Phase error.")
  Double phase;

  @Option(
      names = "--position",
      paramLabel = "LENGTH",
      converter = Converters.Gap.class,
      description = "Position error, in x and in y.")
  Quantity position;

  @Option(
      names = "--height",
      paramLabel = "LENGTH",
      converter = Converters.Gap.class,
      description = "Position error along the axis.")
  Quantity height;

  @Option(
      names = "--failure-rate",
      paramLabel = "CHANCE",
      converter = Converters.Fraction.class,
      description = "The chance that an amplifier is dead, such as 0.01 or 1%%.")
  Double failureRate;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "How many antennas to draw (default: " + ToleranceContent.USUAL_TRIALS + ").")
  Integer trials;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the random numbers (default: " + ToleranceContent.USUAL_SEED + ").")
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
    Design design = design(outputs);
    StoredTolerances asked = asked(design);
    boolean hasErrors = !asked.errors().equals(Tolerances.NONE);
    if (!hasErrors) {
      err()
          .println(
              "No errors are given, so every trial is perfect; add some, such as --phase 10, or <tolerances> to the design.");
    }
    Analysis analysis = analyze(design);
    MonteCarlo result;
    try (Progress progress = progress("Trials")) {
      result =
          MonteCarlo.run(
              analysis, asked.errors(), hasErrors ? asked.trials() : 1, asked.seed(), progress);
    }
    List<WorstOutages> failures = WorstOutages.forOneAndTwo(analysis, Monitor.NONE);
    if (format.isJson()) {
      ToleranceJson.of(result, failures, design.requirements()).print(out());
    } else {
      printHeading(design);
      if (hasErrors) {
        printTrials(result, design.requirements());
      }
      print(ToleranceContent.worstFailures(failures));
    }
    for (Path output : outputs) {
      write(output, ToleranceContent.band(result, Side.TWO_WAY, design.requirements()));
    }
    return DONE;
  }

  private void printTrials(MonteCarlo result, Requirements requirements) {
    print(ToleranceContent.inputs(result.tolerances(), result.nominal().antenna()));
    print(ToleranceContent.percentiles(result));
    if (!requirements.isEmpty()) {
      print(ToleranceContent.yields(result, requirements));
    }
  }

  /** The options, with the design's values where there are none. */
  private StoredTolerances asked(Design design) {
    StoredTolerances stored =
        design
            .tolerances()
            .orElse(
                new StoredTolerances(
                    Tolerances.NONE, ToleranceContent.USUAL_TRIALS, ToleranceContent.USUAL_SEED));
    Tolerances errors = stored.errors();
    double hertz = design.antenna().orElseThrow().frequencyHz();
    return new StoredTolerances(
        new Tolerances(
            Objects.requireNonNullElse(amplitude, errors.amplitudeDb()),
            Objects.requireNonNullElse(phase, errors.phaseDeg()),
            position == null ? errors.position() : position.wavelengths(hertz),
            height == null ? errors.height() : height.wavelengths(hertz),
            Objects.requireNonNullElse(failureRate, errors.failureProbability())),
        Objects.requireNonNullElse(trials, stored.trials()),
        Objects.requireNonNullElse(seed, stored.seed()));
  }
}
