package org.ringarray.report.document;

import java.util.ArrayList;
import java.util.List;
import org.ringarray.base.Monitor;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.model.design.Design;
import org.ringarray.operations.Assessment;
import org.ringarray.report.content.Product;
import org.ringarray.report.content.Wording;

/**
 * Puts a design's report together. Nothing in it depends on the time, the machine or the file's
 * name.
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
        new ArrayList<>(
            List.of(
                Summary.of(assessment),
                described.layout(),
                described.inputs(),
                patterns.figures(),
                patterns.patterns()));
    described.centreHorn().ifPresent(sections::add);
    patterns.realApertures().ifPresent(sections::add);
    sections.addAll(List.of(patterns.twoDishes(), patterns.optimum(), hardware.band()));
    hardware.budget(quiet).ifPresent(sections::add);
    hardware.tolerances().ifPresent(sections::add);
    sections.addAll(
        List.of(described.findings(), described.method(checksums), described.elements()));
    return new Document(
        design.name().isBlank() ? "Unnamed design" : design.name(),
        Wording.outline(antenna),
        Product.NAME_AND_VERSION + " · design " + checksums.overall().substring(0, SHORT_CHECKSUM),
        sections);
  }
}
