package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ringarray.cli.support.Converters;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.study.StudyHardware;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.MatchRequest;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.optimize.Matcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the smallest system with a given gain. */
@Command(
    name = "match",
    header = "Find the smallest system with the gain of two dishes, or with a given gain.",
    footer = {"", "Example: ringarray match --radius 35lambda -o smaller.antenna"})
public final class MatchCommand extends StudyCommand {
  @Mixin HardwareOptions options;

  @Option(
      names = "--radius",
      paramLabel = "L",
      order = 1,
      converter = Converters.Length.class,
      description =
          "The radius of each of the two dishes, which have the receiver's τ. The design is written in this unit.")
  Quantity radius;

  @Option(
      names = "--gain",
      paramLabel = "DB",
      order = 2,
      converter = Converters.Level.class,
      description =
          "The system gain, transmit plus receive, in place of --radius. The design is written in millimetres.")
  Double gainDb;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.antenna",
      order = 3,
      description = "The design to write.")
  Path output;

  @Override
  public Integer call() throws IOException {
    if ((radius == null) == (gainDb == null)) {
      throw usage("give either --radius, for the gain of two dishes, or --gain");
    }
    StudyHardware hardware = options.resolve(radius == null ? Unit.MILLIMETRE : radius.unit());
    MatchRequest request =
        radius == null
            ? MatchRequest.ofGain(gainDb, hardware.constraints())
            : MatchRequest.ofDishes(hardware.wavelengths(radius), hardware.constraints());
    checkOutput(output, "antenna");
    MatchResult result;
    try (var progress = progress("Searching")) {
      result = Matcher.match(request, progress);
    }
    print(
        List.of(
            StudyTables.summary(result, options.showsCosts(), StudyUnits.FIXED, List.of()),
            StudyTables.rings(result.best().antenna(), StudyUnits.FIXED)),
        StudyJson.of(result),
        notes(hardware, result.best()));
    String name =
        radius == null
            ? "Smallest system with a gain of " + StudyLimits.text(gainDb) + " dB"
            : "Same gain as two dishes of radius " + radius.display();
    write(output, hardware.text(result.best().antenna(), name, output));
    return DONE;
  }
}
