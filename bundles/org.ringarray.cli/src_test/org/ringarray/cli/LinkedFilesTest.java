package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringarray.model.design.Design;

/** What the commands do with the files that a design reads. */
class LinkedFilesTest {
  @TempDir Path folder;
  private Path pattern;
  private Path design;

  @BeforeEach
  void linkAPattern() throws IOException {
    pattern = Files.copy(Path.of("../../examples/flared-horn.csv"), folder.resolve("horn.csv"));
    design =
        Run.design(
            folder.resolve("a.antenna"),
            "<receiver radius='20 lambda' taper='0.1'/><ring count='9' elementRadius='5 lambda' patternFile='horn.csv'/>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tradeoff --from -15 --to -16 --points 2 --like DESIGN",
        "tradeoff --from -15 --to -16 --points 2 --envelope 35lambda --horn DESIGN",
        "tradeoff --from -15 --to -16 --points 2 --envelope 35lambda --element-radius 5lambda --element-pattern PATTERN",
        "export DESIGN",
        "pattern DESIGN",
        "sweep DESIGN",
        "tolerance DESIGN",
        "budget DESIGN",
        "compare DESIGN DESIGN"
      })
  void noCommandReplacesOneUnderAnyName(String command) throws IOException {
    byte[] measured = Files.readAllBytes(pattern);
    for (Path output :
        List.of(pattern, Files.createSymbolicLink(folder.resolve("link.csv"), pattern))) {
      Map<String, Object> files = Map.of("DESIGN", design, "PATTERN", pattern, "OUT", output);
      Run run =
          Run.of(
              Stream.of((command + " -o OUT").split(" "))
                  .map(word -> files.getOrDefault(word, word))
                  .toArray());
      assertEquals(1, run.status());
      assertTrue(run.err().contains("is a file that the design reads"), run.err());
      assertEquals("", run.out(), "the refusal comes before the work");
      assertArrayEquals(measured, Files.readAllBytes(pattern));
    }
  }

  @Test
  void aDesignThatNamesItselfCanStillBeSaved() throws IOException {
    Run.design(design, Run.SMALL.replace("taper='0'", "patternFile='a.antenna'"));
    Design.load(design).source().withText("saved").write(design);
    assertEquals("saved", Files.readString(design));
  }

  @Test
  void aDesignThatIsWrittenElsewhereKeepsItsFiles() throws IOException {
    Path deep = Files.createDirectories(folder.resolve("b/c"));
    Path table = Files.writeString(folder.resolve("t.csv"), "index,phase\n1,5\n");
    for (Path place : List.of(deep, Files.createSymbolicLink(folder.resolve("short"), deep))) {
      Path output = place.resolve("moved.antenna");
      for (List<Object> command :
          List.<List<Object>>of(
              List.of("convert", design, "--to", "mm"), List.of("import", design, table),
              List.of("optimize", "--like", design),
                  List.of("optimize", "--envelope", "30lambda", "--horn", design))) {
        Run run = Run.of(Stream.concat(command.stream(), Stream.of("-o", output)).toArray());
        assertEquals(0, run.status(), run.err());
        assertTrue(Files.readString(output).contains("../../horn.csv"), Files.readString(output));
        assertTrue(Design.load(output).isValid());
      }
    }
  }

  @Test
  void aPointerOfGitLfsIsNamedAsOne() throws IOException {
    Files.writeString(
        pattern,
        "version https://git-lfs.github.com/spec/v1\noid sha256:"
            + "4d".repeat(32)
            + "\nsize 12345\n");
    assertTrue(Run.of("analyze", design).err().contains("run 'git lfs pull'"));
  }
}
