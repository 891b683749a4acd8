package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.formats.io.InputException;
import org.ringarray.formats.table.ElementTable;
import org.ringarray.model.antenna.AntennaSystem;
import org.ringarray.model.change.ElementTables;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    header = "Set the elements' amplitudes and phases from a table.",
    description = "Everything else in the design, its comments included, stays as it is.",
    footer = {"", "Example:", "  ringarray import design.antenna measured.csv -o as-built.antenna"})
final class ImportCommand extends DesignCommand {
  @Parameters(
      index = "1",
      paramLabel = "TABLE",
      description = "A CSV file with the columns index, amplitude (linear or dB) and phase.")
  Path tableFile;

  @Option(
      names = "--ring",
      paramLabel = "N",
      split = ",",
      description =
          "The rings to set, counted from 1, with 0 for the centre horn; needed if the design has several.")
  List<Integer> rings;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The .antenna file to write, which may be FILE itself.")
  Path output;

  @Override
  public Integer call() throws IOException {
    checkOutput(output, "antenna");
    AntennaSystem system = design().model();
    List<Integer> numbers =
        ringNumbers(system.getCentre() == null ? 1 : 0, system.getRings().size());
    List<String> notes = new ArrayList<>();
    try {
      ElementTable table = ElementTable.read(tableFile);
      for (int number : numbers) {
        notes.add(
            rings == null
                ? ElementTables.applyWithCentre(table, system, number - 1)
                : ElementTables.apply(table, system, number - 1));
      }
    } catch (InputException e) {
      err().println(line(tableFile, Math.max(1, e.line()), "error", e.reason()));
      return FAILED;
    }
    save(Design.of(system), output);
    notes.forEach(out()::println);
    return DONE;
  }

  private List<Integer> ringNumbers(int first, int count) {
    if (rings == null && count == 1) {
      return List.of(1);
    }
    if (rings == null
        || rings.isEmpty()
        || rings.stream().anyMatch(number -> number < first || number > count)) {
      throw usage(
          "the design has "
              + Wording.count(count, "ring")
              + "; say with --ring which to set, from "
              + (first == 0 ? "0, the centre horn," : "1")
              + " to "
              + count);
    }
    return rings;
  }
}
