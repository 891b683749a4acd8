package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.base.UserException;
import org.ringarray.charts.Table;
import org.ringarray.operations.study.Optimum;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.content.Verdicts;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.OptimizeRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the best design within an envelope. */
@Command(
    name = "optimize",
    header = "Find the best design within an outer radius.",
    description =
        "With a sidelobe limit or more rings it searches sizes, counts, radii, rotations and ring amplitudes for some seconds, and with --metal for minutes. Where no design meets the limits, it shows the closest, writes nothing and exits with status 1.%n",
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

  @Option(
      names = "--nearest",
      order = 13,
      description = "Where no design meets the limits, write the closest. The status is still 1.")
  boolean nearest;

  public OptimizeCommand() {
    super(StudyOption.Search.OPTIMIZE);
  }

  @Override
  public Integer call() throws IOException {
    StudySetup setup = setup();
    OptimizeRequest request = setup.optimize();
    checkOutput(output, "antenna");
    Optimum optimum = compute("Searching", setup::optimum);
    List<Table> tables = new ArrayList<>();
    tables.add(StudyTables.summary(optimum, StudyUnits.FIXED, List.of()));
    tables.add(StudyTables.rings(optimum.best().antenna(), StudyUnits.FIXED));
    if (!optimum.verdicts().isEmpty()) {
      tables.add(Verdicts.table(optimum.verdicts()));
    }
    if (!optimum.search().runnersUp().isEmpty()) {
      tables.add(StudyTables.candidates(optimum.search(), showsCosts(), StudyUnits.FIXED));
    }
    List<String> notes = new ArrayList<>(StudyNotes.costs(optimum));
    notes.addAll(StudyNotes.of(setup, optimum, StudyNotes.Remedy::withOption));
    print(tables, StudyJson.of(optimum), notes);
    if (!optimum.met() && !nearest) {
      throw new UserException(
          "no design meets the %s, so %s was not written; --nearest writes the closest"
              .formatted(optimum.binding().isEmpty() ? "sidelobe limit" : "need", output));
    }
    return writeDesign(setup, optimum.best(), designName(request), output) && optimum.met()
        ? DONE
        : FAILED;
  }
}
