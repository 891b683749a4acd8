package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static final String RING =
      "<ring count='6' radius='9 lambda' elementRadius='2 lambda' taper='0'";
  private static final String CANCELLING =
      "<receiver radius='6 lambda' taper='0.3'/>\n" + RING + "/>\n" + RING + " phase='180'/>\n";

  @TempDir Path folder;

  @Test
  void aPointWhereRingsCancelIsAGapWithItsReason() throws IOException {
    Path file = Run.design(folder.resolve("a.antenna"), CANCELLING);
    Run run =
        Run.of("sweep", file, "--force", "--parameter", "ring2.phase", "--values", "0,180,90");
    assertEquals(0, run.status(), run.err());
    List<String> gaps = run.out().lines().filter(line -> line.contains("cancel")).toList();
    assertEquals(1, gaps.size(), run.out());
    assertTrue(gaps.get(0).strip().startsWith("180"), run.out());
  }

  @Test
  void everyCommandNamesTheCancellingRing() throws IOException {
    Path file = Run.design(folder.resolve("a.antenna"), CANCELLING);
    for (Run run :
        List.of(
            Run.of("check", file),
            Run.of("analyze", file, "--force"),
            Run.of("tolerance", file, "--force"),
            Run.of("budget", file, "--force"),
            Run.of("sweep", file, "--force"),
            Run.of("compare", file, file, "--force"),
            Run.of("report", file, "--force", "-o", folder.resolve("a.html")))) {
      String said = run.out() + run.err();
      assertTrue(said.contains(":4: error: ring 2: the elements cancel"), said);
      assertFalse(said.contains("Exception"), said);
    }
  }

  @Test
  void figuresShareAnAxisByKindAndManyKindsGetPanels() throws IOException {
    assertEquals(1, charts("system-gain,two-way-sidelobe,two-way-integrated-sidelobes"));
    assertEquals(3, charts("system-gain,transmit-gain,element-count,receive-gain"));
  }

  private int charts(String figures) throws IOException {
    Path file = Run.design(folder.resolve("a.antenna"), Run.SMALL);
    Path chart = folder.resolve("a.svg");
    Run run = Run.of("sweep", file, "--points", 2, "--figure", figures, "-o", chart);
    assertEquals(0, run.status(), run.err());
    return Files.readString(chart).split("<title>").length - 1;
  }
}
