package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.charts.Table;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.content.Verdicts;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.MatchRequest;
import org.ringarray.studies.MatchResult;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.optimize.Matcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the smallest system with a given gain. */
@Command(
    name = "match",
    header = "Find the smallest system with the gain of two dishes, or with a given gain.",
    footer = {"", "Example: ringarray match --radius 35lambda -o smaller.antenna"})
public final class MatchCommand extends StudyCommand {

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.antenna",
      order = 13,
      description = "The design to write.")
  Path output;

  public MatchCommand() {
    super(StudyOption.Search.MATCH);
  }

  @Override
  public Integer call() throws IOException {
    StudySetup setup = setup();
    MatchRequest request = setup.match();
    checkOutput(output, "antenna");
    MatchResult result = compute("Searching", monitor -> Matcher.match(request, monitor));
    Antenna antenna = result.best().antenna();
    List<Verdict> verdicts =
        compute("Checking the requirements", monitor -> setup.verdicts(antenna, monitor));
    List<Table> tables = new ArrayList<>();
    tables.add(StudyTables.summary(result, StudyUnits.FIXED, List.of()));
    tables.add(StudyTables.rings(antenna, StudyUnits.FIXED));
    if (!verdicts.isEmpty()) {
      tables.add(Verdicts.table(verdicts));
    }
    List<String> notes = new ArrayList<>(StudyNotes.costs(antenna));
    setup
        .start()
        .ifPresent(design -> notes.addAll(StudyChanges.of(design, result.best(), verdicts)));
    notes.addAll(setup.idleOptions());
    print(tables, StudyJson.of(result, verdicts), notes);
    String name =
        setup
            .options()
            .find(StudyOption.DISH_RADIUS, Quantity.class)
            .map(radius -> "Same gain as two dishes of radius " + radius.display())
            .orElse("Smallest system with a gain of " + StudyLimits.text(request.gainDb()) + " dB");
    return writeDesign(setup, result.best(), name, output) ? DONE : FAILED;
  }
}
