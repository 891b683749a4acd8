package org.ringarray.report.document;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.ringarray.charts.Cell;
import org.ringarray.charts.SectionDrawing;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableColumns;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.metal.Part;
import org.ringarray.model.design.Design;
import org.ringarray.model.design.Input;
import org.ringarray.model.file.Note;
import org.ringarray.model.validation.Finding;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.CentreHornContent;
import org.ringarray.report.content.InputTables;
import org.ringarray.report.content.LayoutDrawings;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.PartDrawings;
import org.ringarray.report.content.PartTables;
import org.ringarray.report.content.SectionDrawings;
import org.ringarray.report.content.Wording;
import org.ringarray.report.document.Document.Section;

/** The sections of a report that say what the design is. */
record DesignSections(Design design, Antenna antenna) {
  private static final int LAYOUT_HEIGHT = 470;
  private static final int SECTION_HEIGHT = 450;

  /** The height of a part's title and dimensions. */
  private static final int PART_MARGIN = 110;

  Section notes() {
    var section = new Section("Designer's notes");
    List<Note> notes = Note.allOf(design.model());
    if (notes.isEmpty()) {
      return section;
    }
    IntPredicate runsOn = i -> i > 0 && notes.get(i).part().equals(notes.get(i - 1).part());
    return section.table(
        TableColumns.of("", notes.size())
            .text("", i -> runsOn.test(i) ? "" : notes.get(i).part())
            .text("", i -> notes.get(i).text())
            .note("These are the comments of the design file. Nothing has checked what they say.")
            .build());
  }

  Section layout() {
    Section section =
        new Section("Layout")
            .picture(
                LayoutDrawings.of(antenna),
                LAYOUT_HEIGHT,
                "The apertures to scale, with diameters; the inputs list every size. Elements count from 0, anticlockwise.");
    return hasMetal()
        ? section.picture(SectionDrawings.of(design), SECTION_HEIGHT, SectionDrawings.CAPTION)
        : section;
  }

  private boolean hasMetal() {
    return !MetalContent.parts(antenna).isEmpty();
  }

  Section inputs() {
    Section section =
        new Section("Inputs")
            .table(InputTables.system(antenna, design.band()))
            .table(InputTables.apertures(antenna, this::patternFile));
    InputTables.metal(design, antenna).ifPresent(section::table);
    return section.table(InputTables.rings(antenna));
  }

  private Optional<String> patternFile(ApertureCharts.Part aperture) {
    String id = aperture.id() + (aperture.isMetal() ? ".metalFile" : ".patternFile");
    return design.inputs().stream()
        .filter(input -> input.id().equals(id) && input.isGiven())
        .map(Input::text)
        .findFirst();
  }

  Section centreHorn() {
    var section = new Section("Centre horn");
    CentreHornContent.table(antenna)
        .ifPresent(it -> section.table(new Table("", it.columns(), it.rows(), it.notes())));
    return section;
  }

  Section findings() {
    var section = new Section("Validation findings");
    if (design.findings().isEmpty()) {
      return section.paragraph("Validation found no errors and gave no warnings.");
    }
    return section.table(
        TableColumns.of("", design.findings())
            .styledText("Severity", DesignSections::severity)
            .number("Line", 0, Finding::line)
            .text("Finding", Finding::message)
            .build());
  }

  private static Cell severity(Finding finding) {
    return Cell.of(finding.severity().label())
        .as(finding.isError() ? Cell.Status.BAD : Cell.Status.WARNING);
  }

  Section parts() {
    var section = new Section("Parts");
    if (hasMetal()) {
      PartTables tables = PartTables.of(design);
      section.table(tables.list()).table(tables.accuracy());
      for (Part part : tables.parts().all()) {
        SectionDrawing drawing = PartDrawings.of(part, antenna);
        double shape = drawing.y().range().length() / drawing.x().range().length();
        int height = (int) Math.min(LAYOUT_HEIGHT, PART_MARGIN + shape * Document.WIDTH);
        section.picture(drawing, height, tables.caption(part)).table(tables.coordinates(part));
      }
    }
    return section;
  }

  Section elements() {
    return new Section("Element coordinates").table(InputTables.elements(antenna));
  }

  Section method(Checksums checksums, OriginText origin) {
    boolean polarised = antenna.apertures().stream().anyMatch(Aperture::isPolarised);
    Section section =
        new Section("Method and limits")
            .paragraph(
                "The model is that of A. V. Somov and D. M. Vavriv, “Antenna systems with circular transmit array: potentialities”, Radio Physics and Radio Astronomy 18(2), 152–160, 2013, extended to several rings and to any excitation. Each aperture radiates the far field of its "
                    + (hasMetal() ? "metal, or else of its " : "")
                    + "illumination, or its imported pattern averaged over azimuth. The transmit pattern is the sum of the elements' fields, and the two-way pattern is the product of the transmit and the receive pattern.");
    if (hasMetal()) {
      section.paragraph(
          "Metal is solved from Maxwell's equations as a thin, perfectly conducting body of revolution, fed by TE11 polarised along x: a horn by mode matching into a flange, and a dish with its feed by the method of moments. The thickness of walls is drawn, but not solved. Its gain counts the whole sphere and the power accepted, so the return loss is a figure of its own. Each aperture radiates as it would alone"
              + (antenna.centre().isPresent()
                  ? ", so the dish is solved without the centre horn before it."
                  : "."));
    }
    return section
        .paragraph(
            (hasMetal() ? "For other apertures, directivity" : "Directivity")
                + " refers to the power radiated into the forward hemisphere, integrated pair by pair of elements without an angular grid; gain also counts the stated losses. Sidelobes are searched over that whole hemisphere. θ is the angle from the normal of the aperture plane, and φ the azimuth from the x axis towards y; in a cut, negative θ lies at φ + 180°.")
        .paragraph(
            (polarised
                    ? "The patterns are co-polar by Ludwig's third definition, and have no mutual coupling."
                    : "The model is scalar. Its patterns have no mutual coupling and no polarisation.")
                + " Isolation is stated or comes from S-parameters, and is never predicted. The radar budget corrects for the near range; the patterns hold only in the far field, beyond 2D²/λ = "
                + Wording.distance(antenna.farFieldMetres())
                + (hasMetal()
                    ? ". Struts and a radome are not solved, and will raise the levels far from the axis. Confirm a design by measurement before relying on it."
                    : ". Levels far from the axis are those of ideal apertures: edges, struts and a radome will raise them. Confirm a design by full-wave simulation or by measurement before relying on it."))
        .table(checksums.table(origin));
  }
}
