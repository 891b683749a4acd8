package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadarTest {
  private static final String RADAR =
      "<radar amplifierPower='1 W' noiseFigure='5' integrationTime='10 ms' requiredSnr='3' transmitterNoise='-130 dBc/Hz' ";
  private static final String ONE_HORN =
      "<receiver radius='6 lambda' taper='0.3'/>\n<ring count='1' elementRadius='2 lambda' taper='0'/>\n";

  @TempDir Path folder;

  private Path design(String content) throws IOException {
    Files.writeString(
        folder.resolve("a.s2p"),
        "# GHz S DB\n34.9 -20 0 -50 0 -70 0 -15 0\n35 -20 0 -50 0 -80 0 -18 0\n");
    return Run.design(folder.resolve("a.antenna"), content);
  }

  /** The corrections are those of an independent SciPy program. */
  @Test
  void theNearRangeEntersTheBudget() throws IOException {
    Run run =
        Run.of(
            "budget",
            design(Run.BEST_GAIN + RADAR + "/>"),
            "--range",
            "2m,10m,10km",
            "--format",
            "json");

    assertEquals("null", run.json("/ranges/0/snrDb"));
    assertEquals("null", run.json("/desensitisationDb"));
    assertEquals(-1.263, run.number("/ranges/1/nearRangePointDb"), 0.02);
    assertEquals(-1.020, run.number("/ranges/1/nearRangeWeatherDb"), 0.02);
    assertEquals(120 - 1.263, run.number("/ranges/1/snrDb") - run.number("/ranges/2/snrDb"), 0.02);
    assertEquals(
        1.020 - 60,
        run.number("/ranges/1/leastReflectivityDbz") - run.number("/ranges/2/leastReflectivityDbz"),
        0.02);
  }

  @Test
  void theCalibrationTableNeedsNoRadar() throws IOException {
    Path table = folder.resolve("near.csv");
    assertEquals(
        0,
        Run.of(
                "budget",
                design(Run.BEST_GAIN),
                "--chart",
                "near-range",
                "--range",
                "10m",
                "-o",
                table)
            .status());
    String[] row = Files.readAllLines(table).get(1).split(",");
    assertEquals(-1.020, Double.parseDouble(row[2]), 0.02);
    assertEquals(-12.70, Double.parseDouble(row[4]), 0.05);
  }

  @Test
  void theCouplingFileGivesTheIsolationAndIsNeverReplaced() throws IOException {
    Path design = design(ONE_HORN + RADAR + "couplingFile='a.s2p'/>");
    Run run = Run.of("budget", design, "--format", "json");

    assertEquals(80, run.number("/isolationDb"), 1e-9);
    assertEquals(-50, run.number("/leakedPowerDbm"), 1e-9);
    assertEquals(-18, run.number("/worstActiveReflectionDb"), 1e-9);
    assertEquals(70, run.number("/couplingBand/0/isolationDb"), 1e-9);
    Path named = Files.move(folder.resolve("a.s2p"), folder.resolve("a.csv"));
    assertEquals(
        1,
        Run.of("budget", design(ONE_HORN + RADAR + "couplingFile='a.csv'/>"), "-o", named)
            .status());
    assertTrue(Files.readString(named).startsWith("# GHz"));
  }

  @Test
  void aCouplingFileOfAnotherAntennaOrBandIsAnError() throws IOException {
    Run ports = Run.of("check", design(Run.SMALL + RADAR + "couplingFile='a.s2p'/>"));
    assertTrue(ports.out().contains("port count is 2, but the design has 11"), ports.out());
    Path design = design(ONE_HORN + RADAR + "couplingFile='a.s2p'/>");
    Run sweep = Run.of("sweep", design, "--values", "35,36", "--figure", "system-gain,isolation");
    assertTrue(
        sweep.err().contains("36 GHz, is outside the file, which covers 34.9 GHz to 35 GHz"),
        sweep.err());
    assertTrue(sweep.out().matches("(?s).* 35 +[\\d.]+ +80.00\n +36 +[\\d.]+ +–\\s*"), sweep.out());
  }

  /** 1 W needs 10 log(1e-13 / (k T0 F × 0.2589)) = 74.84 dB. */
  @Test
  void checkJudgesTheRadar() throws IOException {
    String limits =
        "<requirements minDetectionRange='100 m' leastReflectivity='-90 dBZ' minIsolationMargin='3'/>";
    Run run = Run.of("check", design(ONE_HORN + limits + RADAR + "isolation='80'/>"));

    assertEquals(1, run.status());
    for (String part :
        List.of(
            "pass: detection range",
            "fail: least reflectivity at 1000 m",
            "≥ 77.84 dB; margin +2.16 dB")) {
      assertTrue(run.out().contains(part), run.out());
    }
    assertTrue(Run.of("check", design(ONE_HORN + limits)).out().contains("needs a radar"));
    assertTrue(
        Run.of("check", design(ONE_HORN + limits + RADAR + "/>"))
            .out()
            .contains("cannot be judged"));
  }

  @Test
  void aRadarsPowerCanBeSweptInAnyUnit() throws IOException {
    Path table = folder.resolve("sweep.csv");
    Run.of(
        "sweep",
        design(ONE_HORN + RADAR + "/>"),
        "--parameter",
        "radar.amplifierPower",
        "--values",
        "30dBm,16W",
        "--figure",
        "detection-range",
        "-o",
        table);
    List<double[]> rows =
        Files.readAllLines(table).stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();

    assertEquals(30 + 10 * Math.log10(16), rows.get(1)[0], 1e-6);
    assertEquals(2, rows.get(1)[1] / rows.get(0)[1], 1e-5);
  }

  @Test
  void everyExamplePassesItsCheck() {
    Run run = Run.of("check", "../../examples");
    assertEquals(0, run.status(), run.out());
  }

  private Path coupled(int horns, String touchstone) throws IOException {
    Files.writeString(folder.resolve("c.ts"), touchstone.replace('/', '\n'));
    return design(
        ONE_HORN.replace("'1'", "'" + horns + "'")
            + "<requirements minIsolationMargin='3'/>"
            + RADAR
            + "couplingFile='c.ts'/>");
  }

  /** Two horns in phase, each at −80 dB, leak 2 × 1e-8 of their power. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|'# DB/35 -20 0 -80 0 -inf 0/-80 0 -20 0 -inf 0/-80 0 -40 0 -inf 0'|76.9897|port 3",
        "2|'# MA/35 .1 0 0 0 0 0/1e-4 0 .1 0 .01 0/1e-4 0 .01 0 .1 0'|76.9897|ports 2 and 3",
        "1|'# DB/35 -20 0 -60 0 -200 0 -200 0'|60|port 2",
        "1|'# DB/35 -20 0 -60 0 -100 0 -100 0'|60|port 2",
        "1|'# DB/34 -20 0 -60 0 -60 0 -20 0/36 -20 0 -60 0 -300 0 -300 0'|60|port 2"
      })
  void aLeakageThatIsMissingComesFromTheOppositeDirection(
      int horns, String text, double isolationDb, String ports) throws IOException {
    Path design = coupled(horns, text);
    Run run = Run.of("budget", design, "--format", "json");
    assertEquals(isolationDb, run.number("/isolationDb"), 1e-4);
    assertTrue(run.err().matches("(?s).*from " + ports + " into .* by reciprocity.*"), run.err());
    assertEquals(1, Run.of("check", design).status());
  }

  @Test
  void aLeakageThatIsMissingBothWaysGivesNoIsolation() throws IOException {
    Path design = coupled(1, "# DB/35 -20 0 -200 0 -200 0 -20 0");
    Run check = Run.of("check", design);
    assertTrue(
        check.out().contains("error: radar: couplingFile")
            && check.out().contains("in both directions"),
        check.out());
    assertFalse(check.out().contains("pass"), check.out());
    assertEquals(1, Run.of("budget", design, "--force").status());
  }
}
