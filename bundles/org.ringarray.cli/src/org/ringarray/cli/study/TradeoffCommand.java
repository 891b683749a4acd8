package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.base.UserException;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableText;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.operations.study.StudySetup;
import org.ringarray.report.study.StudyChanges;
import org.ringarray.report.study.StudyCharts;
import org.ringarray.report.study.StudyNotes;
import org.ringarray.report.study.StudyTables;
import org.ringarray.report.study.StudyUnits;
import org.ringarray.studies.OptimizeResult;
import org.ringarray.studies.StudyLimits;
import org.ringarray.studies.TradeoffRequest;
import org.ringarray.studies.TradeoffResult;
import org.ringarray.studies.optimize.Optimizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints and draws gain against sidelobe level, and writes the design behind each point. */
@Command(
    name = "tradeoff",
    header = "Trace the best gain against the two-way sidelobe level.",
    description =
        "The limits run from -18 to -24 dB for one ring, to -32 dB for two, and from -20 to -40 dB for more. A centre horn and a shaped dish each count as a ring.%n",
    footer = {
      "",
      "Example: ringarray tradeoff --envelope 35lambda --rings 3 -o curve.svg --designs curve"
    })
public final class TradeoffCommand extends StudyCommand {

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 13,
      description = "The curve as .svg or .png, or its table as .csv. May be repeated.")
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--designs",
      paramLabel = "FOLDER",
      order = 13,
      description = "Write the design behind each point here.")
  Path designs;

  public TradeoffCommand() {
    super(StudyOption.Search.TRADEOFF);
  }

  @Override
  public Integer call() throws IOException {
    StudySetup setup = setup();
    TradeoffRequest request = setup.tradeoff();
    if (designs != null) {
      createFolder(designs);
    }
    outputs.forEach(output -> checkOutput(output, "svg", "png", "csv"));
    TradeoffResult result = compute("Searching", monitor -> Optimizer.tradeoff(request, monitor));
    Table table = StudyTables.tradeoff(result, showsCosts(), StudyUnits.FIXED);
    List<String> notes = new ArrayList<>(StudyNotes.costs(result));
    notes.addAll(setup.idleOptions());
    notes.addAll(StudyNotes.mismatches(result));
    setup.start().ifPresent(design -> notes.addAll(StudyChanges.of(design, result.designs())));
    StudyNotes.advice(result, StudyNotes.Remedy::withOption).ifPresent(notes::add);
    print(List.of(table), StudyJson.of(result), notes);
    if (result.reached().isEmpty()) {
      throw new UserException(StudyTables.shortfall(result.points().get(0)));
    }
    for (Path output : outputs) {
      if (extension(output).equals("csv")) {
        write(output, TableText.csv(table));
      } else {
        write(output, StudyCharts.tradeoff(result, StudyUnits.FIXED));
      }
    }
    boolean valid = true;
    if (designs != null) {
      for (OptimizeResult point : result.reached()) {
        Path file =
            designs.resolve(
                "sidelobe"
                    + StudyLimits.text(point.request().maxSidelobeDb().orElseThrow())
                    + "dB.antenna");
        valid &= writeDesign(setup, point.best(), designName(point.request()), file);
      }
    }
    return valid ? DONE : FAILED;
  }
}
