package org.ringarray.report.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ringarray.base.Monitor;
import org.ringarray.charts.paint.ChartFormat;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;
import org.ringarray.formats.export.ElementCsv;
import org.ringarray.formats.export.LayoutDxf;
import org.ringarray.formats.export.TextContent;
import org.ringarray.formats.io.AtomicFiles;
import org.ringarray.metal.Parts;
import org.ringarray.model.design.Design;
import org.ringarray.operations.PatternRequest;
import org.ringarray.operations.git.Variant;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.SectionDrawings;

/** The files that a design can be turned into, without further choices. */
public enum Export {
  REPORT_HTML("Report as HTML", "-report.html"),
  REPORT_PDF("Report as PDF", "-report.pdf"),
  ELEMENTS_CSV("Element positions and excitations as CSV", "-elements.csv"),
  LAYOUT_SVG("Layout as SVG", "-layout.svg"),
  LAYOUT_DXF("Layout as DXF in millimetres", "-layout.dxf"),
  SECTION_SVG("Section as SVG", "-section.svg"),
  SECTION_PDF("Section as PDF", "-section.pdf"),
  CUTS_CSV("Pattern cuts as CSV", "-cuts.csv"),
  GRID_CSV("Pattern grid around the beam as CSV", "-grid.csv"),
  TRANSMIT_CUT("Transmit pattern as TICRA cuts", "-transmit.cut"),
  RECEIVE_CUT("Receive pattern as TICRA cuts", "-receive.cut"),
  PARTS_DXF("Parts' drawings as DXF in millimetres", "-parts.dxf"),
  APERTURE_CUTS("Each aperture's pattern as TICRA cuts", ".cut"),
  TOUCHSTONE("Return loss as Touchstone", ".s1p"),
  SURFACES_RSF("Reflectors as TICRA surfaces", ".rsf"),
  SOLIDS_STEP("Solids as STEP", ".step"),
  METAL_TABLES("Design with its metal as tables", "-tables.antenna");

  private final String label;
  private final String suffix;

  Export(String label, String suffix) {
    this.label = label;
    this.suffix = suffix;
  }

  public String label() {
    return label;
  }

  public boolean isReport() {
    return this == REPORT_HTML || this == REPORT_PDF;
  }

  /** What the written file assumes beyond the design. */
  public List<String> notes(Design design) {
    return this == SOLIDS_STEP ? Parts.of(design.antenna().orElseThrow()).notes() : List.of();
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
   * Writes the file whole or not at all. An invalid design is exported too, where its figures can
   * be computed, and its report says that it is invalid.
   *
   * @return the files written, which for some exports are one for each part
   * @throws IOException with a message for the user
   */
  public List<Path> write(Design design, Path file, Monitor monitor) throws IOException {
    return write(design, List.of(), file, monitor);
  }

  /** The same, with other designs for a {@linkplain #isReport report} to set beside it. */
  public List<Path> write(Design design, List<Variant> variants, Path file, Monitor monitor)
      throws IOException {
    if (design.antenna().isEmpty()) {
      throw new IOException(
          "nothing can be computed for this design: " + design.errors().get(0).message());
    }

    Antenna antenna = design.antenna().orElseThrow();
    return switch (this) {
      case SOLIDS_STEP -> SolidExport.write(design, file);
      case METAL_TABLES -> MetalExport.write(design, file);
      case APERTURE_CUTS -> SolverExport.cuts(antenna, file, monitor);
      case TOUCHSTONE ->
          SolverExport.touchstone(design, MetalContent.parts(antenna), file, monitor);
      case SURFACES_RSF -> SolverExport.surfaces(antenna, file);
      default -> {
        AtomicFiles.write(file, content(design, variants, monitor));
        yield List.of(file);
      }
    };
  }

  private AtomicFiles.Content content(Design design, List<Variant> variants, Monitor monitor) {
    Antenna antenna = design.antenna().orElseThrow();
    return switch (this) {
      case REPORT_HTML ->
          TextContent.of(
              out -> out.append(HtmlWriter.write(DesignReport.of(design, variants, monitor))));
      case REPORT_PDF -> out -> PdfWriter.write(DesignReport.of(design, variants, monitor), out);
      case ELEMENTS_CSV -> TextContent.of(out -> out.append(ElementCsv.of(antenna)));
      case LAYOUT_SVG -> out -> out.write(ChartFormat.SVG.bytes(LayoutDrawings.of(antenna)));
      case LAYOUT_DXF -> TextContent.of(out -> out.append(LayoutDxf.of(antenna, Optional.empty())));
      case PARTS_DXF -> TextContent.of(out -> out.append(PartsDxf.of(design)));
      case SECTION_SVG -> out -> out.write(ChartFormat.SVG.bytes(SectionDrawings.of(design)));
      case SECTION_PDF -> out -> PdfWriter.write(SectionDrawings.of(design), out);
      case METAL_TABLES, SOLIDS_STEP, APERTURE_CUTS, TOUCHSTONE, SURFACES_RSF ->
          throw new IllegalStateException("These write their own files");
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
