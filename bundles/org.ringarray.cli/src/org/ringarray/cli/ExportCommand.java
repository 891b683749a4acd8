package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.cli.support.Progress;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.export.ElementCsv;
import org.ringarray.formats.export.LayoutDxf;
import org.ringarray.metal.Parts;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.SectionDrawings;
import org.ringarray.report.document.Export;
import org.ringarray.report.document.MetalExport;
import org.ringarray.report.document.SolverExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    header =
        "Write the elements as CSV, the layout as DXF, SVG or PNG, or the metal as solids or tables.",
    description = {
      "The name of the output says what it holds:",
      "  .csv        each element's position, amplitude and phase",
      "  .dxf        the apertures as circles, in millimetres; with --parts, the shop's drawings",
      "  .svg, .png  the dimensioned drawing",
      "  .cut        the transmit pattern as TICRA cuts; 'ringarray pattern' has more choices",
      "  .s1p        a metal aperture's S11 across the band, as Touchstone",
      "  .rsf        a reflector's surface for TICRA's programs, in millimetres",
      "  .step, .stp the metal as an assembly of solids, in millimetres",
      "  .antenna    with --metal: the design, and a table of each aperture's metal",
      "Several apertures or reflectors get a file each, with their name added to OUT's."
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

  @Option(
      names = "--section",
      description = "Draw the section along the axis, as .svg, .png or .pdf.")
  boolean section;

  @Option(
      names = "--parts",
      description =
          "Draw each part of the metal as .dxf, with its sizes, its coordinates and a parts list.")
  boolean parts;

  @Option(
      names = "--metal",
      description =
          "Write the design as .antenna with a metalFile for each aperture, and those tables beside it.")
  boolean metal;

  @Option(
      names = "--aperture",
      paramLabel = "NAME",
      description = "The one aperture of a .s1p file, such as receiver, centre or ring1.")
  String aperture;

  @Override
  public Integer call() throws IOException {
    warnIfIdle(
        outputs.stream().noneMatch(it -> extension(it).equals("s1p")),
        "but on a .s1p file",
        "--aperture");
    if (Stream.of(metal, section, parts).filter(it -> it).count() > 1) {
      throw usage("--metal, --section and --parts write different files; give one of them");
    }
    if (parts) {
      return writeParts();
    }
    if (metal) {
      return writeMetal();
    }
    if (section) {
      return writeSection();
    }
    List<String> kinds =
        outputs.stream()
            .map(
                output ->
                    checkOutput(
                        output, "csv", "dxf", "svg", "png", "cut", "s1p", "rsf", "step", "stp"))
            .toList();
    Design design = design();
    warnIfIdle(
        Set.of("csv", "cut", "s1p", "rsf", "step", "stp").containsAll(kinds),
        "but on a drawing",
        "--two-dishes");
    Antenna antenna = design.antenna().orElseThrow();
    Optional<TwoDishes> dishes =
        twoDishes ? Optional.of(analyze(design).equalGain()) : Optional.empty();
    for (Path output : outputs) {
      switch (extension(output)) {
        case "csv" -> write(output, ElementCsv.of(antenna));
        case "dxf" -> write(output, LayoutDxf.of(antenna, dishes));
        case "rsf" ->
            Export.SURFACES_RSF.write(design, output, Monitor.NONE).forEach(this::announce);
        case "step", "stp" -> {
          Export.SOLIDS_STEP.write(design, output, Monitor.NONE).forEach(this::announce);
          Export.SOLIDS_STEP.notes(design).forEach(note -> tell("Note: " + note));
        }
        case "s1p" -> writeMatch(design, antenna, output);
        case "cut" -> {
          noteIfIdeal(design);
          Export.TRANSMIT_CUT.write(design, output, Monitor.NONE);
          announce(output);
        }
        default ->
            write(output, LayoutDrawings.of(antenna, LayoutDrawings.Coloring.AUTOMATIC, dishes));
      }
    }
    return DONE;
  }

  private void writeMatch(Design design, Antenna antenna, Path output) throws IOException {
    var apertures =
        aperture == null ? MetalContent.parts(antenna) : List.of(part(antenna, aperture));
    List<Path> files;
    try (Progress progress = progress("Solving across the band")) {
      files = SolverExport.touchstone(design, apertures, output, progress);
    }
    files.forEach(this::announce);
  }

  private int writeMetal() throws IOException {

    outputs.forEach(output -> checkOutput(output, "antenna"));
    Design design = design();
    warnIfIdle(true, "on metal tables", "--two-dishes");
    for (Path output : outputs) {
      MetalExport.write(design, output).forEach(this::announce);
    }
    return DONE;
  }

  private int writeParts() throws IOException {
    outputs.forEach(output -> checkOutput(output, "dxf"));
    Design design = design();
    warnIfIdle(true, "on the parts", "--two-dishes");
    Parts.of(design.antenna().orElseThrow())
        .flaw()
        .ifPresent(flaw -> tell("ringarray: warning: " + flaw));
    for (Path output : outputs) {
      Export.PARTS_DXF.write(design, output, Monitor.NONE).forEach(this::announce);
    }
    return DONE;
  }

  private int writeSection() throws IOException {
    outputs.forEach(output -> checkOutput(output, "svg", "png", "pdf"));
    Design design = design();
    warnIfIdle(true, "on a section", "--two-dishes");
    for (Path output : outputs) {
      if (extension(output).equals("pdf")) {
        Export.SECTION_PDF.write(design, output, Monitor.NONE);
        announce(output);
      } else {
        write(output, SectionDrawings.of(design));
      }
    }
    return DONE;
  }
}
