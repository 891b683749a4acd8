package org.ringarray.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.cli.support.Progress;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.git.WorkTree;
import org.ringarray.model.design.Design;
import org.ringarray.model.file.DesignFiles;
import org.ringarray.operations.git.DesignHistory;
import org.ringarray.operations.git.Variant;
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

  @Option(
      names = "--variant",
      paramLabel = "OTHER",
      arity = "1..*",
      description =
          "Designs to set beside it: files, or Git revisions of FILE such as HEAD~1, a branch or a tag.")
  List<String> others = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    outputs.forEach(output -> checkOutput(output, "html", "htm", "pdf"));
    Design design = design();
    boolean onlyFiles = others.stream().allMatch(this::isFile);
    try (DesignHistory history = onlyFiles ? null : new DesignHistory(file)) {
      List<Variant> variants = new ArrayList<>();
      for (String other : others) {
        variants.add(variant(other, history));
      }
      checkOutputsAgainstInputs();
      for (Path output : outputs) {
        try (Progress progress = progress("Writing the report")) {
          Export report = extension(output).equals("pdf") ? Export.REPORT_PDF : Export.REPORT_HTML;
          AtomicFiles.write(report.files(design, variants, output, progress));
        }
        announce(output);
      }
    }
    return DONE;
  }

  /** A missing file is reported as one wherever it cannot be a revision. */
  private boolean isFile(String other) {
    return new File(other).isFile()
        || DesignFiles.isDesign(other)
        || WorkTree.around(file).isEmpty();
  }

  private Variant variant(String other, DesignHistory history) throws IOException {
    boolean isFile = isFile(other);
    Variant variant =
        isFile
            ? Variant.of(Design.load(Path.of(other)), Monitor.NONE)
            : Variant.at(history, other, Monitor.NONE);
    String name = isFile ? other : file + " at " + other;
    input.require(input.report(variant.design(), name), name);
    return variant;
  }
}
