package org.ringarray.cli.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ringarray.charts.XyChart;
import org.ringarray.charts.paint.ChartFormat;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.study.StudyOption;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.study.PaperCharts;
import org.ringarray.report.study.StudyTables;
import org.ringarray.studies.paper.PaperFigures;
import org.ringarray.studies.paper.PaperRequest;
import org.ringarray.studies.paper.PublishedResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Draws the figures of Somov and Vavriv. */
@Command(
    name = "paper",
    header = "Draw figures 2 to 9 of Somov and Vavriv (2013), for their values or for yours.",
    description =
        "For the paper's own values it also prints each published result beside the computed one.%n",
    footer = {"", "Example: ringarray paper -o figures"})
public final class PaperCommand extends BaseCommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where to write figure-2 to figure-9.")
  Path folder;

  @Option(
      names = "--format",
      paramLabel = "svg|png|csv",
      description = "Pictures, or the numbers behind them (default: svg).")
  ChartFormat format = ChartFormat.SVG;

  @Option(
      names = "--envelope",
      paramLabel = "L",
      defaultValue = "35lambda",
      description =
          "The outer radius (default: ${DEFAULT-VALUE}). The paper's other lengths scale with it.")
  Quantity envelope;

  @Option(
      names = "--frequency",
      paramLabel = "F",
      defaultValue = StudyOption.USUAL_FREQUENCY,
      description = "Turns that radius into wavelengths (default: ${DEFAULT-VALUE}).")
  Quantity frequency;

  @Option(
      names = "--rx-taper",
      paramLabel = "T",
      description = "The receiver's edge field τ in figures 3 to 6 (default: 0.1).")
  double receiverTaper = PaperRequest.PUBLISHED.receiverTaper();

  @Option(
      names = "--tx-taper",
      paramLabel = "T",
      description = "The elements' edge field τ (default: 0).")
  double elementTaper = PaperRequest.PUBLISHED.elementTaper();

  @Override
  public Integer call() throws IOException {
    var request =
        new PaperRequest(envelope.wavelengths(frequency.value()), receiverTaper, elementTaper);
    StudyCommand.createFolder(folder);
    List<XyChart> charts;
    try (var progress = progress("Computing")) {
      charts = PaperCharts.of(PaperFigures.compute(request, progress));
      if (request.equals(PaperRequest.PUBLISHED)) {
        print(StudyTables.published(PublishedResult.all(progress)));
      }
    }
    err().println("Note: " + Idealisation.ofPaper());
    String extension = format.name().toLowerCase(Locale.ROOT);
    for (int i = 0; i < charts.size(); i++) {
      write(
          folder.resolve("figure-" + (PaperCharts.FIRST_FIGURE + i) + "." + extension),
          charts.get(i));
    }
    return DONE;
  }
}
