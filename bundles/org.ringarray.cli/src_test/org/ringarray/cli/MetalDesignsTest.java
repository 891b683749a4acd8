package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that write a design, on one of metal. */
class MetalDesignsTest {
  private static final String DISH =
      "<receiver radius='6 lambda' taper='0.3'>\n<dish focalLength='6 lambda'/>\n<horn mouthRadius='0.6 lambda' length='2 lambda'/>\n</receiver>\n";
  private static final String RING =
      "<ring count='10' elementRadius='1.5 lambda'>\n<horn kind='spline' length='5 lambda' radii='0.7 1.1 lambda'/> <!-- turned -->\n</ring>\n";

  @TempDir Path folder;
  private Path design;
  private Path output;

  @BeforeEach
  void describeMetal() throws IOException {
    design = Run.design(folder.resolve("a.antenna"), DISH + RING);
    output = folder.resolve("out.antenna");
  }

  private static double gain(Path file) throws IOException {
    return Run.of("analyze", file, "--format", "json").number("/system/gainDb");
  }

  private static void succeed(Object... arguments) {
    Run run = Run.of(arguments);
    assertEquals(0, run.status(), run.err());
  }

  @Test
  void theExportedTablesAreTheSameAntenna() throws IOException {
    succeed("export", design, "--metal", "-o", output);
    String text = Files.readString(output);
    assertTrue(
        text.contains("out-receiver.csv")
            && text.contains("<!-- turned -->")
            && !text.contains("<horn"),
        text);
    // 0.42 λ and 5 λ at 35 GHz.
    assertEquals(
        "horn,3.5975094,-42.827494", Files.readAllLines(folder.resolve("out-ring1.csv")).get(1));
    assertEquals(gain(design), gain(output), 0.001);
    succeed("export", output, "--metal", "-o", output);
    assertEquals(text, Files.readString(output));
  }

  @Test
  void solidsAreWrittenOfMetalAloneAndSayWhatTheyAssume() throws IOException {
    Path step = folder.resolve("a.stp");
    succeed("export", design, "--metal", "-o", output);
    Run run = Run.of("export", output, "-o", step);
    assertTrue(run.err().contains("Feed: the design gives no thickness, so 0.050"), run.err());
    assertTrue(Files.readString(step).contains("'Ring horn 1.9'"));
    Path refused = folder.resolve("b.step");
    run = Run.of("export", Run.design(design, Run.SMALL), "-o", refused);
    assertEquals(1, run.status());
    assertTrue(run.err().contains("convert --metal"), run.err());
    assertFalse(Files.exists(refused));
  }

  @Test
  void aTableThatADesignReadsIsNotReplaced() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("out-receiver.csv"), "part,r_mm,z_mm\nhorn,3.5,-40\nhorn,12,0\n");
    Run.design(design, DISH + "<ring elementRadius='1.5 lambda' metalFile='out-receiver.csv'/>");
    Run run = Run.of("export", design, "--metal", "-o", output);
    assertTrue(run.err().contains("is a file that the design reads"), run.err());
    assertEquals(3, Files.readAllLines(table).size());
    assertFalse(Files.exists(output) || Files.exists(folder.resolve("out-ring1.csv")));
  }

  @Test
  void anIdealApertureHasNoMetalToExportUntilItIsConverted() throws IOException {
    Run run = Run.of("export", Run.design(design, Run.SMALL), "--metal", "-o", output);
    assertEquals(1, run.status());
    assertTrue(
        run.err().contains("receiver is an ideal aperture")
            && run.err().contains("convert --metal"),
        run.err());
    Run made = Run.of("convert", design, "--metal", "-o", design);
    assertTrue(made.err().contains("The system gain goes from"), made.err());
    succeed("export", design, "--metal", "-o", output);
    assertTrue(
        Run.of("convert", output, "--metal", "-o", output).err().contains("--metal has no effect"));
    assertEquals(2, Run.of("convert", output, "-o", output).status());
  }

  @Test
  void aListOfLengthsIsConverted() throws IOException {
    succeed("convert", design, "--to", "mm", "-o", output);
    assertFalse(Files.readString(output).contains("lambda"));
    assertEquals(gain(design), gain(output), 0.001);
  }

  @Test
  void aStudyKeepsMetalAndLinksItsTablesFromAnotherFolder() throws IOException {
    Path result = Files.createDirectory(folder.resolve("below")).resolve("b.antenna");
    succeed("optimize", "--like", design, "-o", result);
    assertTrue(Files.readString(result).contains("radii='0.7 1.1 lambda'"));
    succeed("export", design, "--metal", "-o", output);
    for (String option : List.of("--like", "--horn")) {
      succeed("optimize", option, output, "--envelope", "10lambda", "-o", result);
      assertTrue(Files.readString(result).contains("metalFile=\"../out-ring1.csv\""));
      succeed("check", result);
    }
  }

  @Test
  void aSearchOfMetalKeepsATableLinkedAndWritesWhatItJudged() throws IOException {
    succeed("export", design, "--metal", "-o", output);
    Path result = Files.createDirectory(folder.resolve("new")).resolve("b.antenna");
    Run half = Run.of("optimize", "--metal", "--like", output, "--keep", "dish", "-o", result);
    assertTrue(half.status() == 2 && half.err().contains("one table"), half.err());
    Run run =
        Run.of(
            "optimize",
            "--metal",
            "--like",
            output,
            "--keep",
            "dish,feed",
            "--max-horn-length",
            "4lambda",
            "--format",
            "json",
            "-o",
            result);
    assertEquals(0, run.status(), run.err());
    String text = Files.readString(result);
    assertTrue(
        text.contains("../out-receiver.csv") && text.contains("<horn kind=\"spline\""), text);
    assertEquals(gain(result), run.number("/system/gainDb"), 1e-6);
    assertTrue(run.number("/rings/0/returnLossDb") >= 20);
    succeed("check", result);
  }
}
