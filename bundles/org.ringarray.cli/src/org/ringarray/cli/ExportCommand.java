package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.TwoDishes;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.formats.export.LayoutDxf;
import org.ringarray.model.design.Design;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.SectionDrawings;
import org.ringarray.report.document.Export;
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
    List<String> kinds = outputs.stream().map(this::checkKind).toList();
    Design design = design();
    boolean layout =
        !parts && !section && kinds.stream().anyMatch(Set.of("dxf", "svg", "png")::contains);
    warnIfIdle(!layout, "but on a drawing of the layout", "--two-dishes");
    Optional<TwoDishes> dishes =
        twoDishes && layout ? Optional.of(analyze(design).equalGain()) : Optional.empty();
    for (Path output : outputs) {
      export(design, dishes, output);
    }
    return DONE;
  }

  private String checkKind(Path output) {
    if (parts) {
      return checkOutput(output, "dxf");
    }
    if (metal) {
      return checkOutput(output, "antenna");
    }
    if (section) {
      return checkOutput(output, "svg", "png", "pdf");
    }
    return checkOutput(output, "csv", "dxf", "svg", "png", "cut", "s1p", "rsf", "step", "stp");
  }

  private void export(Design design, Optional<TwoDishes> dishes, Path output) throws IOException {
    Antenna antenna = design.antenna().orElseThrow();
    switch (extension(output)) {
      case "antenna" -> write(Export.METAL_TABLES, design, output);
      case "csv" -> write(Export.ELEMENTS_CSV, design, output);
      case "pdf" -> write(Export.SECTION_PDF, design, output);
      case "rsf" -> write(Export.SURFACES_RSF, design, output);
      case "step", "stp" -> write(Export.SOLIDS_STEP, design, output);
      case "cut" -> {
        noteIfIdeal(design);
        write(Export.TRANSMIT_CUT, design, output);
      }
      case "s1p" -> {
        var apertures =
            aperture == null ? MetalContent.parts(antenna) : List.of(part(antenna, aperture));
        write(
            compute(
                "Solving across the band",
                it -> SolverExport.touchstone(design, apertures, output, it)));
      }
      case "dxf" -> {
        if (parts) {
          write(Export.PARTS_DXF, design, output);
        } else {
          write(output, LayoutDxf.of(antenna, dishes));
        }
      }
      default ->
          write(
              output,
              section
                  ? SectionDrawings.of(design)
                  : LayoutDrawings.of(antenna, LayoutDrawings.Coloring.AUTOMATIC, dishes));
    }
  }

  private void write(Export export, Design design, Path output) throws IOException {
    write(export.files(design, List.of(), output, Monitor.NONE));
    export.notes(design).forEach(this::tell);
  }
}
