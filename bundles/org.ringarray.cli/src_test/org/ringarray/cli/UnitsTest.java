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

/** Tapers in dB, and the conversion of lengths. */
class UnitsTest {
  @TempDir Path folder;

  private static void assertRefused(int status, String reason, Run run) {
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(reason), run.err());
  }

  @Test
  void anOptionTakesTheEdgeLevel() throws IOException {
    Path found = folder.resolve("found.antenna");
    Run run =
        Run.of(
            "optimize", "--envelope=12lambda", "--rx-taper", "-10dB", "--format=json", "-o", found);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("0.316227"), run.out());
    assertTrue(Files.readString(found).contains("taper=\"-10 dB\""));
    assertRefused(2, "write -10dB", Run.of("optimize", "--envelope=12lambda", "--tx-taper=10dB"));
    assertRefused(2, "such as -10dB", Run.of("paper", "--rx-taper", "-10"));
  }

  @Test
  void aTaperIsSweptInDecibels() throws IOException {
    Path design = Run.design(folder.resolve("a.antenna"), Run.SMALL);
    List<String> levels = sweep(design, "-40dB", "1", 3);
    List<String> fields = sweep(design, "0.1", "1", 2);
    assertTrue(levels.get(0).split(",")[0].contains("dB"), levels.get(0));
    assertEquals(fields.get(1).replaceFirst("^0\\.1,", "-20,"), levels.get(2));
    assertEquals(fields.get(2).replaceFirst("^1,", "0,"), levels.get(3));
  }

  private List<String> sweep(Path design, String from, String to, int points) throws IOException {
    Path table = folder.resolve("sweep.csv");
    Run run =
        Run.of(
            "sweep",
            design,
            "--parameter=receiver.taper",
            "--from",
            from,
            "--to",
            to,
            "--points",
            points,
            "-o",
            table);
    assertEquals(0, run.status(), run.err());
    return Files.readAllLines(table);
  }

  @Test
  void aDesignIsConvertedInPlaceAndBack() throws IOException {
    Path design = Run.design(folder.resolve("a.antenna"), "<!-- kept -->\n" + Run.SMALL);
    String original = Files.readString(design);
    assertEquals(0, Run.of("convert", design, "--to", "mm", "-o", design).status());
    // 6 and 2 times 299.792458 / 35 mm.
    assertEquals(
        original.replace("6 lambda", "51.393 mm").replace("2 lambda", "17.131 mm"),
        Files.readString(design));
    assertEquals(0, Run.of("convert", design, "--to", "λ", "-o", design).status());
    assertEquals(original, Files.readString(design));
  }

  @Test
  void nothingIsWrittenOnAMistake() throws IOException {
    Path design = Run.design(folder.resolve("a.antenna"), Run.OVERLAPPING);
    Path output = folder.resolve("b.antenna");
    assertRefused(2, "not a unit of length", Run.of("convert", design, "--to=GHz", "-o", output));
    assertRefused(1, "--force", Run.of("convert", design, "--to=mm", "-o", output));

    assertFalse(Files.exists(output));
    assertEquals(0, Run.of("convert", design, "--to=mm", "--force", "-o", output).status());
  }
}
