package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.base.UserException;
import org.ringarray.charts.Table;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.OptimizeRequest;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.optimize.Optimizer;
import picocli.CommandLine.Command;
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

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.antenna",
      order = 13,
      description = "The design to write.")
  Path output;

  public OptimizeCommand() {
    super(StudyOption.Search.OPTIMIZE);
  }

  @Override
  public Integer call() throws IOException {
    StudySetup setup = setup();
    OptimizeRequest request = setup.optimize();
    checkOutput(output, "antenna");
    warnIfIdle(
        Optimizer.isExhaustive(request),
        "where every layout of one ring is tried",
        StudyOption.SEED.flag());
    OptimizeResult result = compute("Searching", monitor -> Optimizer.optimize(request, monitor));

    List<Table> tables = new ArrayList<>();
    tables.add(StudyTables.summary(result, StudyUnits.FIXED, List.of()));
    tables.add(StudyTables.rings(result.best().antenna(), StudyUnits.FIXED));
    if (!result.runnersUp().isEmpty()) {
      tables.add(StudyTables.candidates(result, showsCosts(), StudyUnits.FIXED));
    }
    List<String> notes = notes(setup, result.best());
    StudyNotes.advice(result, StudyNotes.Remedy::withOption).ifPresent(notes::add);
    print(tables, StudyJson.of(result), notes);
    if (!result.met()) {
      throw new UserException(
          "no design meets the sidelobe limit, so " + output + " was not written");
    }

    return writeDesign(setup, result.best(), designName(request), output) ? DONE : FAILED;
  }
}
