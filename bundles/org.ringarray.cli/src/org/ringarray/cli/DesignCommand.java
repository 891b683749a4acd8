package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.ApertureCharts.Part;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.Wording;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on one design. */
abstract class DesignCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The design.")
  Path file;

  @Mixin DesignInput input;

  final Design design() {
    Design design = input.read(file);
    input.require(design);
    checkOutputsAgainstInputs();
    return design;
  }

  /** Writes a changed design, whose links still lead to their files, unless it is invalid. */
  final void save(Design changed, Path output) throws IOException {
    Design moved = changed.movedTo(output);
    if (!moved.isValid() && !input.forced) {
      throw new UserException(
          output
              + " is not written, since it would be invalid: "
              + moved.errors().get(0).message());
    }
    write(output, moved.source().bytes());
  }

  final void printHeading(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    out().print(TableText.oneLine(design.title()) + "\n" + Wording.outline(antenna));
    notes(antenna).forEach(note -> out().print("\n" + note));
    out().print("\n\n");
  }

  /** For a result that has no heading to say it in. */
  final void noteIfIdeal(Design design) {
    design
        .antenna()
        .ifPresent(antenna -> notes(antenna).forEach(note -> err().println("Note: " + note)));
  }

  /** Only metal needs its analysis for that. */
  static List<String> notes(Antenna antenna) {
    return MetalContent.parts(antenna).isEmpty()
        ? Idealisation.notes(antenna)
        : Idealisation.notes(Analyses.of(antenna, Monitor.NONE));
  }

  /** The aperture that --aperture names. */
  final Part part(Antenna antenna, String id) {
    List<Part> parts = ApertureCharts.parts(antenna);
    return parts.stream()
        .filter(it -> it.id().equals(id))
        .findAny()
        .orElseThrow(
            () ->
                usage(
                    "the design has no aperture "
                        + id
                        + "; give one of "
                        + String.join(", ", parts.stream().map(Part::id).toList())));
  }
}
