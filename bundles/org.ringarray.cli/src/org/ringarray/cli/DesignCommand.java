package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.Wording;
import org.ringarray.report.document.Export;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on one design. */
abstract class DesignCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The design.")
  Path file;

  @Mixin DesignInput input;

  /** Loads the design, and makes sure that none of the outputs would replace one of its files. */
  final Design design(List<Path> outputs) throws IOException {
    return protect(input.load(file), outputs);
  }

  static Design protect(Design design, List<Path> outputs) throws IOException {
    for (Path output : outputs) {
      Export.refuseToReplaceInput(design, output);
    }
    return design;
  }

  final void printHeading(Design design) {
    out()
        .print(
            TableText.oneLine(design.title())
                + "\n"
                + Wording.outline(design.antenna().orElseThrow())
                + "\n\n");
  }
}
