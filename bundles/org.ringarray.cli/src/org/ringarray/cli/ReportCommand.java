package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ringarray.cli.support.Progress;
import org.ringarray.model.design.Design;
import org.ringarray.report.document.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "report", header = "Write the design report, as one HTML file or as a PDF.")
final class ReportCommand extends DesignCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "An .html or .pdf file; repeat it for both.")
  List<Path> outputs;

  @Override
  public Integer call() throws IOException {
    outputs.forEach(output -> checkOutput(output, "html", "htm", "pdf"));
    Design design = design();
    for (Path output : outputs) {
      try (Progress progress = progress("Writing the report")) {
        (extension(output).equals("pdf") ? Export.REPORT_PDF : Export.REPORT_HTML)
            .write(design, output, progress);
      }
      announce(output);
    }
    return DONE;
  }
}
