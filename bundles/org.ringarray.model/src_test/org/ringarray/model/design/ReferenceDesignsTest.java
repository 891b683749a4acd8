package org.ringarray.model.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.figure.Verdict;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;
import org.ringarray.model.Designs;
import org.ringarray.model.antenna.AntennaPackage;
import org.ringarray.model.change.Place;
import org.ringarray.model.field.Field;
import org.ringarray.model.validation.Finding;

/** From the file through the snapshot to the engine's figures. */
class ReferenceDesignsTest {
  @ParameterizedTest
  @CsvFileSource(files = "test-data/reference/expected.csv")
  void meetsTheIndependentFigures(
      String name,
      int elements,
      double outerRadius,
      Side side,
      double gainDb,
      double boresightDb,
      Double sidelobeDb,
      Double beamwidthDeg) {
    Design design = Designs.reference(name);
    Antenna antenna = design.antenna().orElseThrow();
    PatternFigures figures = Analysis.of(antenna).figures(side);

    assertEquals(name.equals("published-overlap") ? 1 : 0, design.findings().size());
    assertEquals(elements, antenna.elementCount());
    assertEquals(outerRadius, antenna.outerRadius(), 1e-5);
    assertEquals(gainDb, figures.gainDb(), 0.001);
    assertEquals(boresightDb, figures.boresightGainDb(), 0.001);
    if (sidelobeDb != null) {
      assertEquals(sidelobeDb, figures.peakSidelobeDb().orElseThrow(), 0.01);
    }
    if (beamwidthDeg != null) {
      assertEquals(beamwidthDeg, figures.beamwidthDeg().orElseThrow(), 1e-4 * beamwidthDeg);
    }
  }

  @Test
  void refusesThePublishedLayoutWithTheRemedy() {
    Finding finding = Designs.onlyFinding(Designs.reference("published-overlap"));

    assertEquals(
        "ring 1: 20 elements of radius 4.8 λ overlap by 0.15 λ; 19 fit, or reduce the radius to 4.71 λ",
        finding.message());
    assertEquals(4, finding.line());
    assertEquals(new Place("@rings.0", "count"), finding.place());
  }

  @Test
  void everyExampleIsFreeOfFindingsAndMeetsItsRequirements() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
      List<Path> examples = files.filter(file -> file.toString().endsWith(".antenna")).toList();
      assertFalse(examples.isEmpty());
      for (Path example : examples) {
        Design design = Design.load(example);
        assertEquals(List.of(), Designs.messages(design), example.toString());
        for (Verdict verdict :
            design.requirements().verdicts(Analysis.of(design.antenna().orElseThrow()).twoWay())) {
          assertTrue(verdict.passed(), example + " " + verdict);
        }
      }
    }
  }

  @Test
  void everyRequirementOfTheModelHasItsFigure() {
    assertEquals(
        Field.allOf(AntennaPackage.Literals.REQUIREMENTS).stream()
            .map(Field::name)
            .filter(name -> !name.equals("reflectivityRange"))
            .toList(),
        Figure.withRequirement().stream().map(Figure::requirement).toList());
  }
}
