package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures come from an independent computation with SciPy. */
class AnalyzeAndCheckTest {
  @TempDir Path folder;

  private Path design(String content) throws IOException {
    return Run.design(folder.resolve("a.antenna"), content);
  }

  @ParameterizedTest
  @CsvSource({
    "receive, 42.92, -24.27, 1.413",
    "transmit, 41.54, -8.22, 0.686",
    "system, 84.46, -15.97, 0.623"
  })
  void jsonHasThePromisedKeys(String side, double gain, double sidelobe, double beamwidth)
      throws IOException {
    Run run = Run.of("analyze", design(Run.BEST_GAIN), "--format", "json");
    assertEquals("18", run.json("/elementCount"));
    assertEquals("35.0", run.json("/outerRadiusWavelengths"));
    assertEquals(gain, run.number("/" + side + "/gainDb"), 0.005);
    assertEquals(gain, run.number("/" + side + "/boresightGainDb"), 0.005);
    assertEquals(sidelobe, run.number("/" + side + "/peakSidelobeDb"), 0.005);
    assertEquals(beamwidth, run.number("/" + side + "/beamwidthDeg"), 0.0005);
  }

  @Test
  void anAbsentFigureIsNullAndWarningsStayOutOfTheJson() throws IOException {
    Run run =
        Run.of(
            "analyze",
            design(
                "<receiver radius='0.1 lambda' taper='1'/><ring count='1' elementRadius='1 lambda' taper='0'/>"),
            "--format=json");
    assertEquals("null", run.json("/receive/peakSidelobeDb"));
    assertEquals("null", run.json("/receive/beamwidthDeg"));
    assertTrue(run.err().contains(":2: warning: "), run.err());
  }

  @Test
  void theTableIsTheSameInAnyLocale() throws IOException {
    assertTrue(
        Run.of("analyze", design(Run.BEST_GAIN))
            .out()
            .matches("(?s).*Gain at the peak \\(dBi\\) +42\\.92 +41\\.54 +84\\.46\n.*"));
  }

  @Test
  void anInvalidDesignHasFiguresOnlyWhenForced() throws IOException {
    Path file = design(Run.OVERLAPPING);
    Run refused = Run.of("analyze", file, "--format", "json");
    assertEquals(1, refused.status());
    assertEquals("", refused.out());
    assertTrue(
        refused.err().startsWith(file + ":3: error: ") && refused.err().contains("19 fit"),
        refused.err());
    Run forced = Run.of("analyze", file, "--format", "json", "--force");
    assertEquals(84.520, forced.number("/system/gainDb"), 0.001);
    assertEquals("false", forced.json("/valid"));
  }

  @Test
  void checkGivesEachRequirementItsLineAndMargin() throws IOException {
    Path file = design(Run.BEST_GAIN + "<requirements minGain='84'\n maxSidelobe='-20'/>\n");
    Run run = Run.of("check", file);
    assertEquals(1, run.status());
    List<String> lines = run.out().lines().toList();
    assertEquals(
        file
            + ":4: info: pass: system gain 84.46 dB meets the requirement ≥ 84 dB; margin +0.46 dB",
        lines.get(0));
    assertTrue(
        lines.get(1).startsWith(file + ":5: error: fail: ")
            && lines.get(1).contains("margin −4.03 dB"),
        lines.get(1));
  }

  @Test
  void checkSearchesFoldersAndGoesOnAfterAnError() throws IOException {
    assertEquals(
        1, Run.of("check", folder).status(), "an empty folder must not pass for a checked one");
    Path good =
        Run.design(Files.createDirectory(folder.resolve("sub")).resolve("b.antenna"), Run.SMALL);
    assertEquals(0, Run.of("check", folder).status());
    Path bad = design(Run.OVERLAPPING);
    Run run = Run.of("check", folder);
    assertEquals(1, run.status());
    assertTrue(
        run.out().startsWith(bad + ":3: error: ") && run.out().contains(good + ": ok"), run.out());
  }
}
