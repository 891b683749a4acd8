package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputCommandsTest {
  @TempDir Path folder;

  private Path design(String content) throws IOException {
    return Run.design(folder.resolve("a.antenna"), content);
  }

  @Test
  void patternCutsHoldTheGainOnTheAxis() throws IOException {
    List<String> lines =
        Run.of("pattern", design(Run.BEST_GAIN), "--phi", "0,90", "--to", "1", "--step", "0,5")
            .out()
            .lines()
            .toList();
    assertEquals(11, lines.size());
    assertTrue(
        lines.get(8).matches("0,90,42\\.92\\d*,41\\.53\\d*,84\\.46\\d*,41\\.53\\d*"), lines.get(8));
  }

  @Test
  void anExportedCutServesAsThePatternFileOfAnotherDesign() throws IOException {
    Path cut = folder.resolve("dish.cut");
    assertEquals(
        0, Run.of("pattern", design(Run.BEST_GAIN), "--side", "receive", "-o", cut).status());
    Path imported = design(Run.BEST_GAIN.replace("taper='0.1'", "patternFile='dish.cut'"));
    Run run = Run.of("analyze", imported, "--format", "json");
    assertEquals(84.46, run.number("/system/gainDb"), 0.005);
    assertEquals(-24.27, run.number("/receive/peakSidelobeDb"), 0.01);
    byte[] measured = Files.readAllBytes(cut);
    assertEquals(1, Run.of("export", imported, "-o", cut).status());
    assertArrayEquals(measured, Files.readAllBytes(cut));
  }

  @ParameterizedTest
  @CsvSource({
    "report, a.HTML, <!DOCTYPE html>",
    "report, a.pdf, %PDF-",
    "export, a.csv, 'ring,index'",
    "export, a.dxf, SECTION",
    "export, a.svg, <svg",
    "pattern, a.png, PNG",
    "pattern, a.cut, Field data",
    "sweep, a.svg, System gain",
    "tolerance, a.csv, Median"
  })
  void theOutputsNameChoosesItsFormat(String command, String name, String mark) throws IOException {
    Run run = Run.of(command, design(Run.SMALL), "-o", folder.resolve(name));
    assertEquals(0, run.status(), run.err());
    assertTrue(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1).contains(mark));
  }

  @Test
  void aSweptFamilyLeavesInvalidPointsEmpty() throws IOException {
    Path csv = folder.resolve("sweep.csv");
    Run run =
        Run.of(
            "sweep",
            design(Run.BEST_GAIN),
            "--parameter",
            "ring1.count",
            "--values",
            "18,19",
            "--family",
            "receiver.efficiency",
            "--family-values",
            "1,0.1",
            "--figure",
            "system-gain",
            "-o",
            csv);
    List<String> lines = Files.readAllLines(csv);
    assertEquals(0, run.status(), run.err());
    assertTrue(lines.get(1).startsWith("1,18,84.46"), lines.get(1));
    assertTrue(lines.get(2).startsWith("1,19,,") && lines.get(2).contains("18 fit"), lines.get(2));
    assertTrue(lines.get(3).startsWith("0.1,18,74.46"), lines.get(3));
  }

  @Test
  void optionsOverrideTheStoredTolerances() throws IOException {
    Path file =
        design(
            Run.BEST_GAIN
                + "<requirements minGain='80'/><tolerances phase='5' trials='300' seed='7'/>");
    Run run = Run.of("tolerance", file, "--phase", "20", "--format", "json");
    assertEquals("7", run.json("/seed"));
    // The mean of |Σ exp jδ|² / N² is e^−σ² + (1 − e^−σ²)/N.
    double coherent = Math.exp(-Math.pow(Math.toRadians(20), 2));
    assertEquals(
        -10 * Math.log10(coherent + (1 - coherent) / 18), run.number("/meanGainLossDb"), 0.04);
    assertEquals(
        -20 * Math.log10(17.0 / 18), run.number("/worstFailures/0/eirpLossDb/value"), 0.01);
    assertEquals(1, run.number("/yield"));
  }

  @Test
  void theBudgetFollowsTheRadarEquation() throws IOException {
    assertTrue(Run.of("budget", design(Run.BEST_GAIN)).err().contains("<radar amplifierPower="));
    Path file =
        design(
            Run.BEST_GAIN
                + "<radar amplifierPower='1 W' losses='0' noiseFigure='0' integrationTime='1 s' requiredSnr='0' targetCrossSection='1 m2'/>");
    Run run = Run.of("budget", file, "--range", "50m,1km", "--format", "json");
    double echo =
        18 * Math.pow(10, 8.446) * Math.pow(0.0085655, 2) / Math.pow(4 * Math.PI, 3) / 1e12;
    assertEquals(
        10 * Math.log10(echo / (1.380649e-23 * 290)), run.number("/ranges/1/snrDb"), 0.005);
    assertEquals(10 * Math.log10(18) + 41.54, run.number("/eirpDbw"), 0.005);
    assertEquals("true", run.json("/ranges/0/nearField"));
    assertEquals(0.25, run.number("/spectrumWidthMps"));
    assertEquals(0.93, run.number("/dielectricFactor"));
    assertEquals(4.8326e-3, run.number("/coherenceTimeS"), 1e-7);
    assertEquals(5 * Math.log10(1 / 4.8326e-3), run.number("/decorrelationLossDb"), 1e-3);
  }

  @Test
  void compareShowsParametersAndFigures() throws IOException {
    Path before = design(Run.SMALL);
    Path after =
        Run.design(
            folder.resolve("b.antenna"),
            Run.SMALL.replace("taper='0.3'", "taper='0.3' efficiency='0.5'"));
    String out = Run.of("compare", before, after).out();
    assertTrue(
        out.matches("(?s).*Receiver +Efficiency +1 +0\\.5\n.*System gain [^\n]* −3\\.01 dB\n.*"),
        out);
    assertEquals(
        "receiver.efficiency",
        Run.of("compare", before, after, "--format", "json").json("/changes/0/parameter"));
    assertTrue(Run.of("compare", before, before).out().contains("No parameter differs."));
  }

  @Test
  void theDxfHasTheTwoDishesThatAreAskedFor() throws IOException {
    Path dxf = folder.resolve("a.dxf");
    assertEquals(0, Run.of("export", design(Run.BEST_GAIN), "--two-dishes", "-o", dxf).status());
    List<Double> radii =
        Pattern.compile("(?s)CIRCLE\n8\nTWO_DISHES\n.*?\n40\n(\\S+)")
            .matcher(Files.readString(dxf))
            .results()
            .map(it -> Double.valueOf(it.group(1)))
            .toList();
    // Two dishes of 35 λ have 91.940 dB, and the gain goes as the fourth power of the radius.
    double radiusMm = 299.792458 * Math.pow(10, (84.460 - 91.940) / 40);
    assertEquals(2, radii.size());
    assertEquals(radiusMm, radii.get(0), 0.1);
  }

  @ParameterizedTest
  @CsvSource({
    "export DESIGN --two-dishes -o OUT.csv, --two-dishes", "pattern DESIGN --points 11, --points",
        "pattern DESIGN --side receive, --side",
    "pattern DESIGN --step 1 -o OUT.svg, --step", "compare DESIGN DESIGN --phi 5, --phi",
        "sweep DESIGN --values 35 --points 3, --points",
    "sweep DESIGN --list -o OUT.csv, --output",
        "optimize --like DESIGN --seed 2 -o OUT.antenna, --seed"
  })
  void anOptionWithoutEffectGetsAWord(String command, String flag) throws IOException {
    String design = design(Run.SMALL).toString();
    Run run =
        Run.of(
            Stream.of(command.split(" "))
                .map(
                    word ->
                        word.replace("DESIGN", design)
                            .replace("OUT", folder.resolve("b").toString()))
                .toArray());
    assertEquals(0, run.status(), run.err());
    assertTrue(run.err().contains(": " + flag + " has no effect"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "export --section, a.svg, Section along",
    "export --section, a.png, PNG",
    "export --section, a.pdf, %PDF-",
    "pattern --aperture ring1, a.csv, As designed"
  })
  void aSectionOrOneApertureIsWrittenOnRequest(String command, String name, String mark)
      throws IOException {
    Path file = folder.resolve(name);
    Run run =
        Run.of(
            Stream.concat(Stream.of(command.split(" ")), Stream.of(design(Run.SMALL), "-o", file))
                .toArray());
    assertEquals(0, run.status(), run.err());
    assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).contains(mark));
  }
}
