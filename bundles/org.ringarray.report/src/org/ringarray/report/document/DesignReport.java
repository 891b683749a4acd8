package org.ringarray.report.document;

import java.util.List;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Cell;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.operations.Assessment;
import org.ringarray.operations.git.Variant;
import org.ringarray.report.content.Product;
import org.ringarray.report.content.Wording;

/**
 * Puts a design's report together. Nothing in it depends on the time, the machine or the file's
 * folder. A section with nothing to say is left out.
 */
final class DesignReport {

  private DesignReport() {}

  static Document of(Design design, List<Variant> variants, Monitor monitor) {
    Antenna antenna = design.antenna().orElseThrow();
    Checksums checksums = Checksums.of(design);
    Assessment assessment = Assessment.of(design, monitor);
    Monitor quiet = monitor::isCancelled;
    Variant own = Variant.of(design, quiet);
    OriginText origin = new OriginText(own.origin());
    DesignSections described = new DesignSections(design, antenna);
    PatternSections patterns = new PatternSections(assessment, quiet);
    HardwareSections hardware = new HardwareSections(assessment);
    List<Document.Section> sections =
        Stream.of(
                Summary.of(assessment),
                described.notes(),
                VariantSection.of(own, variants, quiet),
                described.layout(),
                described.inputs(),
                patterns.figures(),
                patterns.patterns(),
                described.centreHorn(),
                patterns.realApertures(),
                patterns.twoDishes(),
                patterns.optimum(),
                hardware.band(quiet),
                hardware.budget(quiet),
                hardware.tolerances(quiet),
                described.findings(),
                described.method(checksums, origin),
                described.parts(),
                described.elements())
            .filter(section -> !section.blocks().isEmpty())
            .toList();
    return new Document(
        design.name().isBlank() ? "Unnamed design" : design.name(),
        Wording.outline(antenna),
        Cell.of(origin.sentences())
            .as(own.origin().differs() ? Cell.Status.WARNING : Cell.Status.MUTED),
        Product.NAME_AND_VERSION + origin.mark() + " · " + checksums.mark(),
        sections);
  }
}
