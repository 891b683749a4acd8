package org.ringarray.report.document;

import java.util.Optional;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Table;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.Input;
import org.ringarray.model.validation.Finding;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.CentreHornContent;
import org.ringarray.report.content.InputTables;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.content.Wording;
import org.ringarray.report.document.Document.Block;
import org.ringarray.report.document.Document.Listing;
import org.ringarray.report.document.Document.Paragraph;
import org.ringarray.report.document.Document.Picture;
import org.ringarray.report.document.Document.Section;

/** The sections of a report that say what the design is. */
record DesignSections(Design design, Antenna antenna) {
  private static final int LAYOUT_HEIGHT = 470;

  Section layout() {
    return Section.of(
        "Layout",
        new Picture(
            LayoutDrawings.of(antenna),
            LAYOUT_HEIGHT,
            "The apertures to scale, with diameters; the inputs list every size. Elements count from 0, anticlockwise."));
  }

  Section inputs() {
    return Section.of(
        "Inputs",
        new Listing(InputTables.system(antenna)),
        new Listing(InputTables.apertures(antenna, this::patternFile)),
        new Listing(InputTables.rings(antenna)));
  }

  private Optional<String> patternFile(ApertureCharts.Part aperture) {
    String id = aperture.id() + ".patternFile";
    return design.inputs().stream()
        .filter(input -> input.id().equals(id) && input.isGiven())
        .map(Input::text)
        .findFirst();
  }

  Optional<Section> centreHorn() {
    return CentreHornContent.table(antenna)
        .map(it -> new Table("", it.columns(), it.rows(), it.notes()))
        .map(table -> Section.of("Centre horn", new Listing(table)));
  }

  Section findings() {
    Block content = new Paragraph("Validation found no errors and gave no warnings.");
    if (!design.findings().isEmpty()) {
      Table.Builder table = Table.builder("").text("Severity").number("Line").text("Finding");
      for (Finding finding : design.findings()) {
        table.row(
            Cell.of(finding.severity().label())
                .as(finding.isError() ? Cell.Status.BAD : Cell.Status.WARNING),
            Cell.of(finding.line()),
            Cell.of(finding.message()));
      }
      content = new Listing(table.build());
    }
    return Section.of("Validation findings", content);
  }

  Section elements() {
    return Section.of("Element coordinates", new Listing(InputTables.elements(antenna)));
  }

  Section method(Checksums checksums) {
    return Section.of(
        "Method and limits",
        new Paragraph(
            "The model is that of A. V. Somov and D. M. Vavriv, “Antenna systems with circular transmit array: potentialities”, Radio Physics and Radio Astronomy 18(2), 152–160, 2013, extended to several rings and to any excitation. Each aperture radiates the far field of its illumination, or its imported pattern averaged over azimuth. The transmit pattern is the sum of the elements' fields, and the two-way pattern is the product of the transmit and the receive pattern."),
        new Paragraph(
            "Directivity refers to the power radiated into the forward hemisphere, integrated pair by pair of elements without an angular grid; gain also counts the stated losses. Sidelobes are searched over that whole hemisphere. θ is the angle from the normal of the aperture plane, and φ the azimuth from the x axis towards y; in a cut, negative θ lies at φ + 180°."),
        new Paragraph(
            "The model is scalar. Its patterns have no mutual coupling and no polarisation. Isolation is stated or comes from S-parameters, and is never predicted. The radar budget corrects for the near range; the patterns hold only in the far field, beyond 2D²/λ = "
                + Wording.distance(antenna.farFieldMetres())
                + ". Levels far from the axis are those of ideal apertures: edges, struts and a radome will raise them. Confirm a design by full-wave simulation or by measurement before relying on it."),
        new Listing(checksums.table()));
  }
}
