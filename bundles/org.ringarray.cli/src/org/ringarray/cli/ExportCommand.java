package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.document.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    header = "Write the elements as CSV, or the layout as DXF, SVG or PNG.",
    description = {
      "The name of the output says what it holds:",
      "  .csv        each element's position, amplitude and phase",
      "  .dxf        the apertures as circles, in millimetres",
      "  .svg, .png  the dimensioned drawing",
      "  .cut        the transmit pattern as TICRA cuts; 'ringarray pattern' has more choices"
    })
final class ExportCommand extends DesignCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write; repeat it for more.")
  List<Path> outputs;

  @Option(
      names = "--two-dishes",
      description = "Draw the two dishes of equal gain behind the layout.")
  boolean twoDishes;

  @Override
  public Integer call() throws IOException {
    List<String> kinds =
        outputs.stream()
            .map(output -> checkOutput(output, "csv", "dxf", "svg", "png", "cut"))
            .toList();
    Design design = design();
    Map<String, Export> exports =
        Map.of("csv", Export.ELEMENTS_CSV, "dxf", Export.LAYOUT_DXF, "cut", Export.TRANSMIT_CUT);
    for (int i = 0; i < outputs.size(); i++) {
      if (exports.containsKey(kinds.get(i))) {
        exports.get(kinds.get(i)).write(design, outputs.get(i), Monitor.NONE);
        announce(outputs.get(i));
      } else {
        Optional<TwoDishes> dishes =
            twoDishes ? Optional.of(analyze(design).equalGain()) : Optional.empty();
        write(
            outputs.get(i),
            LayoutDrawings.of(
                design.antenna().orElseThrow(), LayoutDrawings.Coloring.AUTOMATIC, dishes));
      }
    }
    return DONE;
  }
}
