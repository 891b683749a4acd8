package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class YieldTest {
  private static final String NEEDS = "<requirements maxSidelobe='-15 dB' minYield='90 %'/>\n";
  private static final String ERRORS =
      "<tolerances phase='10' receiverPhase='8' correlationLength='2 lambda' trials='50'/>\n";

  @TempDir Path folder;

  private Path design(String errors) throws IOException {
    Path file = Run.design(folder.resolve("a.antenna"), Run.SMALL + NEEDS + errors);
    return Files.writeString(
        file, Files.readString(file).replace("frequency=", "bandwidth='1 GHz' frequency="));
  }

  @Test
  void toleranceCheckAndSweepGiveOneYield() throws IOException {
    Path file = design(ERRORS);
    Run run = Run.of("tolerance", file, "--format", "json");
    double share = run.number("/yield");
    assertTrue(
        run.number("/yieldInterval/low") < share && share < run.number("/yieldInterval/high"),
        run.out());
    assertEquals(2, run.number("/errors/correlationLengthWavelengths"), 1e-9);
    String percent = String.format(Locale.ROOT, "%.1f", 100 * share);
    assertTrue(Run.of("check", file).out().contains(percent));
    String swept = Run.of("sweep", file, "--parameter", "tolerances.phase", "--values", "10").out();
    assertTrue(swept.contains(percent), swept);
  }

  @Test
  void anErrorsCostIsWhatTheYieldGainsWithoutIt() throws IOException {
    Path file = design(ERRORS);
    Run all = Run.of("tolerance", file, "--format", "json");
    String option = all.json("/ranking/0/error").equals("phase") ? "--phase" : "--receiver-phase";
    double without = Run.of("tolerance", file, option, 0, "--format", "json").number("/yield");
    assertTrue(without > all.number("/yield"));
    assertEquals(without - all.number("/yield"), all.number("/ranking/0/yieldCost"), 1e-9);
  }

  @Test
  void aSweptToleranceDrawsTheYieldWithItsLimit() throws IOException {
    Path chart = folder.resolve("a.svg");
    Run run =
        Run.of(
            "sweep", design(ERRORS), "--parameter", "tolerances.phase", "--points", 3, "-o", chart);
    assertEquals(0, run.status(), run.err());
    assertTrue(Files.readString(chart).contains("Required yield"));
  }

  @Test
  void aYieldWithoutRequirementsIsRefused() throws IOException {
    Path file = Run.design(folder.resolve("a.antenna"), Run.SMALL + ERRORS);
    Run run = Run.of("sweep", file, "--figure", "yield");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("add a requirement"), run.err());
  }
}
