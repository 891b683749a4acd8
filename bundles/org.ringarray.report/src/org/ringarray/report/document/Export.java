package org.ringarray.report.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.charts.paint.ChartFormat;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;
import org.ringarray.formats.export.ElementCsv;
import org.ringarray.formats.export.LayoutDxf;
import org.ringarray.formats.export.TextContent;
import org.ringarray.formats.io.AtomicFiles.Content;
import org.ringarray.metal.Parts;
import org.ringarray.model.design.Design;
import org.ringarray.operations.PatternRequest;
import org.ringarray.operations.git.Variant;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.SectionDrawings;

/** The files that a design can be turned into, without further choices. */
public enum Export {
  REPORT_HTML(Group.REPORT, "Report as HTML", "-report.html"),
  REPORT_PDF(Group.REPORT, "Report as PDF", "-report.pdf"),
  ELEMENTS_CSV(Group.LAYOUT, "Element positions and excitations as CSV", "-elements.csv"),
  LAYOUT_SVG(Group.LAYOUT, "Layout as SVG", "-layout.svg"),
  LAYOUT_DXF(Group.LAYOUT, "Layout as DXF in millimetres", "-layout.dxf"),
  SECTION_SVG(Group.LAYOUT, "Section as SVG", "-section.svg"),
  SECTION_PDF(Group.LAYOUT, "Section as PDF", "-section.pdf"),
  CUTS_CSV(Group.PATTERNS, "Pattern cuts as CSV", "-cuts.csv"),
  GRID_CSV(Group.PATTERNS, "Pattern grid around the beam as CSV", "-grid.csv"),
  TRANSMIT_CUT(Group.PATTERNS, "Transmit pattern as TICRA cuts", "-transmit.cut"),
  RECEIVE_CUT(Group.PATTERNS, "Receive pattern as TICRA cuts", "-receive.cut"),
  APERTURE_CUTS(Group.PATTERNS, "Each aperture's pattern as TICRA cuts", ".cut"),
  SOLIDS_STEP(Group.METAL, "Solids as STEP", ".step"),
  PARTS_DXF(Group.METAL, "Parts' drawings as DXF in millimetres", "-parts.dxf"),
  TOUCHSTONE(Group.METAL, "Return loss as Touchstone", ".s1p"),
  SURFACES_RSF(Group.METAL, "Reflectors as TICRA surfaces", ".rsf"),
  METAL_TABLES(Group.METAL, "Design with its metal as tables", "-tables.antenna");

  public enum Group {
    REPORT,
    LAYOUT,
    PATTERNS,
    METAL
  }

  private final Group group;
  private final String label;
  private final String suffix;

  Export(Group group, String label, String suffix) {
    this.group = group;
    this.label = label;
    this.suffix = suffix;
  }

  public String label() {
    return label;
  }

  public Group group() {
    return group;
  }

  /** What the written file assumes beyond the design, and what in it cannot be built. */
  public List<String> notes(Design design) {
    Antenna antenna = design.antenna().orElseThrow();
    return switch (this) {
      case SOLIDS_STEP -> Parts.of(antenna).notes().stream().map(it -> "Note: " + it).toList();
      case PARTS_DXF -> Parts.of(antenna).flaw().stream().map(it -> "Warning: " + it).toList();
      default -> List.of();
    };
  }

  /** Without the dot. */
  public String extension() {
    return suffix.substring(suffix.indexOf('.') + 1);
  }

  /** A name to propose, such as "cloud-radar-report.pdf". */
  public String fileName(Design design) {
    String name = design.file().map(Path::getFileName).map(Path::toString).orElse("design");
    return name.replaceFirst("(?i)\\.antenna$", "") + suffix;
  }

  /**
   * What to write for the name that the user chose, which for some exports is a file for each part.
   * An invalid design is exported too, where its figures can be computed, and its report says that
   * it is invalid.
   *
   * @param variants other designs for a report to set beside it
   * @throws IOException with a message for the user
   */
  public Map<Path, Content> files(Design design, List<Variant> variants, Path file, Monitor monitor)
      throws IOException {
    if (design.antenna().isEmpty()) {
      throw new IOException(
          "nothing can be computed for this design: " + design.errors().get(0).message());
    }
    Antenna antenna = design.antenna().orElseThrow();
    return switch (this) {
      case METAL_TABLES -> MetalExport.tables(design, file);
      case APERTURE_CUTS -> SolverExport.cuts(antenna, file, monitor);
      case TOUCHSTONE ->
          SolverExport.touchstone(design, MetalContent.parts(antenna), file, monitor);
      case SURFACES_RSF -> SolverExport.surfaces(antenna, file);
      default -> Map.of(file, content(design, variants, monitor));
    };
  }

  private Content content(Design design, List<Variant> variants, Monitor monitor)
      throws IOException {
    Antenna antenna = design.antenna().orElseThrow();
    return switch (this) {
      case REPORT_HTML ->
          TextContent.of(
              out -> out.append(HtmlWriter.write(DesignReport.of(design, variants, monitor))));
      case REPORT_PDF -> out -> PdfWriter.write(DesignReport.of(design, variants, monitor), out);
      case ELEMENTS_CSV -> TextContent.whole(ElementCsv.of(antenna));
      case LAYOUT_SVG -> out -> out.write(ChartFormat.SVG.bytes(LayoutDrawings.of(antenna)));
      case LAYOUT_DXF -> TextContent.whole(LayoutDxf.of(antenna, Optional.empty()));
      case PARTS_DXF -> TextContent.whole(PartsDxf.of(design));
      case SOLIDS_STEP -> TextContent.whole(MetalExport.solids(design));
      case SECTION_SVG -> out -> out.write(ChartFormat.SVG.bytes(SectionDrawings.of(design)));
      case SECTION_PDF -> out -> PdfWriter.write(SectionDrawings.of(design), out);
      case METAL_TABLES, APERTURE_CUTS, TOUCHSTONE, SURFACES_RSF ->
          throw new IllegalStateException("These have several files");
      case CUTS_CSV ->
          TextContent.of(
              PatternRequest.in(List.of(0.0, 90.0, antenna.steering().phiDeg()))
                  .cutsCsv(antenna, monitor));
      case GRID_CSV ->
          TextContent.of(
              PatternRequest.USUAL.gridCsv(
                  Analyses.of(antenna, monitor), PatternRequest.GRID_POINTS, monitor));
      case TRANSMIT_CUT, RECEIVE_CUT ->
          TextContent.of(
              PatternRequest.USUAL.ticraCuts(
                  antenna, this == TRANSMIT_CUT ? Side.TRANSMIT : Side.RECEIVE, monitor));
    };
  }
}
