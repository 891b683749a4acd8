package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.base.UserException;
import org.ringarray.charts.Table;
import org.ringarray.cli.support.Converters;
import org.ringarray.operations.study.StudyHardware;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.optimize.Optimizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the best design within an envelope. */
@Command(
    name = "optimize",
    header = "Find the best design within an outer radius.",
    description =
        "With a sidelobe limit or more rings it searches sizes, counts, radii, rotations and ring amplitudes for some seconds. Where no design meets the limit, it shows the closest, writes nothing and exits with status 1.%n",
    footer = {
      "",
      "Example: ringarray optimize --envelope 35lambda --max-sidelobe -30 --centre --shaped -o quiet.antenna"
    })
public final class OptimizeCommand extends StudyCommand {
  @Mixin SearchOptions search;
  @Mixin HardwareOptions options;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.antenna",
      order = 2,
      description = "The design to write.")
  Path output;

  @Option(
      names = "--max-sidelobe",
      paramLabel = "DB",
      order = 3,
      converter = Converters.Level.class,
      description = "The highest two-way sidelobe allowed, relative to the peak, such as -23.")
  Double maxSidelobeDb;

  @Override
  public Integer call() throws IOException {
    StudyHardware hardware = search.hardware(options);
    OptimizeRequest request =
        search.goal(hardware, maxSidelobeDb != null).optimize(hardware, maxSidelobeDb);
    checkOutput(output, "antenna");
    OptimizeResult result;
    try (var progress = progress("Searching")) {
      result = Optimizer.optimize(request, progress);
    }
    boolean costs = search.showsCosts(options);
    List<Table> tables =
        new ArrayList<>(
            List.of(
                StudyTables.summary(result, costs, StudyUnits.FIXED, List.of()),
                StudyTables.rings(result.best().antenna(), StudyUnits.FIXED)));
    if (!result.runnersUp().isEmpty()) {
      tables.add(StudyTables.candidates(result, costs, StudyUnits.FIXED));
    }
    List<String> notes = notes(hardware, result.best());
    StudyNotes.advice(result, StudyNotes.Remedy::withOption).ifPresent(notes::add);
    print(tables, StudyJson.of(result), notes);
    if (!result.met()) {
      throw new UserException(
          "no design meets the sidelobe limit, so " + output + " was not written");
    }

    write(output, hardware.text(result.best().antenna(), search.designName(request), output));
    return DONE;
  }
}
