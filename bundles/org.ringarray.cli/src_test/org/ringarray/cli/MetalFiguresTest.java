package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The figures of solved metal in the commands. */
class MetalFiguresTest {
  /**
   * The cone of the solver's validation, which an independent program gives 22.19 dBi, a
   * cross-polar level of −18.6 dB and a return loss of 37.5 dB.
   */
  private static final String CONE =
      "<horn kind='conical' guideRadius='0.4 lambda' mouthRadius='2.28 lambda' length='19.5 lambda'/>";

  private static final String RECEIVER = "<receiver radius='3 lambda'>" + CONE + "</receiver>\n";
  private static final String RING =
      "<ring count='6' elementRadius='2.5 lambda'>" + CONE + "</ring>\n";

  @TempDir Path folder;

  private Path design(String content) throws IOException {
    return Run.design(folder.resolve("a.antenna"), content);
  }

  @Test
  void analyzeGivesThemWithWhatTheyRestOn() throws IOException {
    Run run = Run.of("analyze", design(RECEIVER + RING), "--format", "json");
    assertEquals(22.19, run.number("/receive/gainDb"), 0.05);
    assertEquals(-18.6, run.number("/receive/crossPolarDb"), 0.3);
    assertEquals(37.5, run.number("/transmit/returnLossDb"), 0.5);
    assertEquals(run.number("/system/ldrFloorDb"), run.number("/figures/ldr-floor"));
    assertEquals("mode matching", run.json("/transmit/solutions/0/method"));
    assertTrue(run.json("/metalBasis").contains("without struts"));
  }

  /** The figures of its tables in a separate program, with triangles and pulses on a fine mesh. */
  @Test
  void designedMetalHoldsInAnotherSolver() throws IOException {
    Run run = Run.of("analyze", Path.of("../../examples/centre-horn.antenna"), "--format", "json");
    assertEquals(44.603, run.number("/receive/gainDb"), 0.02);
    assertEquals(37.660, run.number("/transmit/gainDb"), 0.02);
    assertEquals(-35.58, run.number("/system/peakSidelobeDb"), 0.1);
  }

  @Test
  void aRequirementIsJudgedOrSaysWhyNot() throws IOException {
    String limits = "<requirements minReturnLoss='30 dB' maxCrossPolar='-25 dB'/>\n";
    String metal = Run.of("check", design(RECEIVER + RING + limits)).out();
    assertTrue(
        metal.contains("pass: return loss 37.")
            && metal.contains("fail: peak cross-polar level −18."),
        metal);
    Run ideal = Run.of("check", design(Run.SMALL + limits));
    assertEquals(1, ideal.status());
    assertTrue(ideal.out().contains("only metal has a return loss"), ideal.out());
    Run sweep = Run.of("sweep", design(Run.SMALL), "--points", 2, "--figure", "return-loss");
    assertTrue(sweep.err().contains("only metal has a return loss"), sweep.err());
  }

  /** A guide of radius 0.4 λ is cut off below 0.293 / 0.4 of 35 GHz, which is 25.6 GHz. */
  @Test
  void belowTheCutOffThereIsNoFigureAndNoPass() throws IOException {
    String horn = CONE.replace("19.5", "1").replace("2.28", "0.6");
    Path design =
        design(
            (RECEIVER + RING).replace(CONE, horn)
                + "<requirements maxSidelobe='0 dB' minYield='1 %'/><tolerances phase='1' trials='2'/>\n");
    Run sweep = Run.of("sweep", design, "--values", "25GHz,35GHz");
    assertTrue(
        sweep.out().contains("invalid at 1 of 2 points")
            || sweep.err().contains("invalid at 1 of 2 points"),
        sweep.toString());
    Files.writeString(
        design, Files.readString(design).replace("'35 GHz'", "'35 GHz' bandwidth='20 GHz'"));
    Run run = Run.of("analyze", design, "--force", "--format", "json");
    assertEquals("false", run.json("/requirements/0/passed"));
    assertTrue(run.json("/requirements/0/unknownBecause").contains("cut-off"));
    assertEquals(0, run.number("/requirements/1/actual"));
  }

  @Test
  void errorsOfMetalCostYieldAndAreRanked() throws IOException {
    Path design =
        design(
            (RECEIVER + RING).replace("19.5", "6").replace("2.28", "1.4")
                + "<requirements minReturnLoss='LIMIT dB'/><tolerances phase='1' wall='0.05 mm' trials='40'/>\n");
    String text = Files.readString(design);
    Files.writeString(design, text.replace("LIMIT", "0"));
    Run free = Run.of("tolerance", design, "--feed-position", "0.1mm", "--format", "json");
    assertTrue(free.err().contains("without a metal dish"), free.err());
    assertEquals(0.05 * 35 / 299.792458, free.number("/errors/wallWavelengths"), 1e-6);
    assertTrue(free.number("/crossPolarDb/p5") < free.number("/crossPolarDb/p95"));
    Files.writeString(design, text.replace("LIMIT", "" + free.number("/returnLossDb/p50")));
    Run run = Run.of("tolerance", design, "--format", "json");
    assertEquals(0.5, run.number("/yield"), 0.03);
    assertEquals("wall", run.json("/ranking/0/error"));
    assertEquals(
        "null",
        Run.of("tolerance", design, "--wall", "0mm", "--format", "json").json("/returnLossDb"));
    assertTrue(Run.of("tolerance", design, "--wall", "1mm").err().contains("from 0 to 0.02 λ"));
  }

  @Test
  void anErrorWithoutItsMetalIsAWarning() throws IOException {
    Run run = Run.of("check", design(Run.SMALL + "<tolerances wall='0.01 mm'/>\n"));
    assertTrue(run.toString().contains("wall has no effect without a metal horn"), run.toString());
  }
}
