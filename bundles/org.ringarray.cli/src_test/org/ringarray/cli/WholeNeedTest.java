package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The band, the yield and the horns' length, as {@code check} judges them. */
class WholeNeedTest {
  /** Its gain needs all ten amplifiers, so the yield is 0.9¹⁰ = 34.9 %. */
  private static final String FRAGILE = "<tolerances failureRate='10 %' trials='400'/>\n";

  @TempDir Path folder;

  @Test
  void theGainIsJudgedAtTheBandsLowerEdge() throws IOException {
    double centre =
        Run.of("analyze", design("", Run.SMALL), "--format", "json").number("/system/gainDb");
    Path wide =
        design("bandwidth='7 GHz'", Run.SMALL + "<requirements minGain='" + (centre - 1) + "'/>\n");
    Run json = Run.of("analyze", wide, "--format", "json");
    // Each antenna's gain goes as the frequency squared.
    assertEquals(centre + 40 * Math.log10(0.9), json.number("/requirements/0/actual"), 0.05);
    assertEquals(31.5e9, json.number("/requirements/0/worstAtHz"));
    Run check = Run.of("check", wide);
    assertEquals(1, check.status());
    assertTrue(check.out().contains("at 31.5 GHz, the worst in the band, misses"), check.out());
  }

  @Test
  void aLowYieldWarnsOrFails() throws IOException {
    double gain =
        Run.of("analyze", design("", Run.SMALL), "--format", "json").number("/system/gainDb");
    String body = Run.SMALL + FRAGILE + "<requirements minGain='" + (gain - 0.1) + "'";
    Run unstated = Run.of("check", design("", body + "/>"));
    assertEquals(0, unstated.status());
    assertTrue(unstated.out().contains(":4: warning: only 3"), unstated.out());
    assertEquals(1, Run.of("check", design("", body + " minYield='50 %'/>")).status());
    Path accepted = design("", body + " minYield='20 %'/>");
    assertFalse(Run.of("check", accepted).out().contains("warning"));
    assertEquals(
        34.9, Run.of("analyze", accepted, "--format", "json").number("/requirements/1/actual"), 7);
  }

  @ParameterizedTest
  @CsvSource({
    "flareLength='120 mm', 0, horn 120.0 mm meets",
    "flareLength='121 mm', 1, misses",
    ", 1, is endless"
  })
  void everyHornNeedsALengthWithinTheLimit(String flare, int status, String words)
      throws IOException {
    String horns = Run.SMALL.replace("<ring ", "<ring " + (flare == null ? "" : flare) + " ");
    Run check =
        Run.of(
            "check", design("bandwidth='1 GHz'", horns + "<requirements maxHornLength='12 cm'/>"));
    assertEquals(status, check.status(), check.out());
    assertTrue(check.out().contains(words), check.out());
  }

  @ParameterizedTest
  @CsvSource({
    "bandwidth='36 GHz', <steering/>, give at most 35 GHz",
    "name='a', <requirements minGain='1' minYield='9 %'/>, add <tolerances>",
    "name='a', <requirements minYield='9 %'/><tolerances/>, there is none"
  })
  void whatCannotBeJudgedIsAnError(String root, String parts, String words) throws IOException {
    Run check = Run.of("check", design(root, Run.SMALL + parts));
    assertEquals(1, check.status());
    assertTrue(check.out().contains(words), check.out());
  }

  private Path design(String rootAttribute, String content) throws IOException {
    Path file = Run.design(folder.resolve("a.antenna"), content);
    return Files.writeString(
        file, Files.readString(file).replace("'35 GHz'", "'35 GHz' " + rootAttribute));
  }

  @Test
  void aBandTooNarrowToResolveAnyRangeIsAnError() throws IOException {
    Run check =
        Run.of(
            "check", design("bandwidth='1e-310 Hz'", Run.SMALL + "<radar amplifierPower='1 W'/>"));
    assertEquals(1, check.status());
    assertTrue(check.out().contains("error: bandwidth is"), check.out() + check.err());
  }
}
