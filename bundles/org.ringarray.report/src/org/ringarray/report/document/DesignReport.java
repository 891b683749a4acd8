package org.ringarray.report.document;

import java.util.List;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.operations.Assessment;
import org.ringarray.report.content.Product;
import org.ringarray.report.content.Wording;

/**
 * Puts a design's report together. Nothing in it depends on the time, the machine or the file's
 * name. A section with nothing to say is left out.
 */
final class DesignReport {
  private static final int SHORT_CHECKSUM = 12;

  private DesignReport() {}

  static Document of(Design design, Antenna antenna, Monitor monitor) {
    Checksums checksums = Checksums.of(design);
    Assessment assessment = Assessment.of(design, monitor);
    Monitor quiet = monitor::isCancelled;
    DesignSections described = new DesignSections(design, antenna);
    PatternSections patterns = new PatternSections(assessment, quiet);
    HardwareSections hardware = new HardwareSections(assessment);
    List<Document.Section> sections =
        Stream.of(
                Summary.of(assessment),
                described.layout(),
                described.inputs(),
                patterns.figures(),
                patterns.patterns(),
                described.centreHorn(),
                patterns.realApertures(),
                patterns.twoDishes(),
                patterns.optimum(),
                hardware.band(),
                hardware.budget(quiet),
                hardware.tolerances(),
                described.findings(),
                described.method(checksums),
                described.elements())
            .filter(section -> !section.blocks().isEmpty())
            .toList();
    return new Document(
        design.name().isBlank() ? "Unnamed design" : design.name(),
        Wording.outline(antenna),
        Product.NAME_AND_VERSION + " · design " + checksums.overall().substring(0, SHORT_CHECKSUM),
        sections);
  }
}
