package org.ringarray.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result says so if it rests on a field that was only wished for. */
class IdealisationTest {
  private static final String SAID = "These figures are ideal";
  private static final Path EXAMPLES = Path.of("../../examples");
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze D",
        "analyze D --format json",
        "check D",
        "pattern D --to 0.1",
        "sweep D --values 35",
        "compare D D",
        "tolerance D --trials 1 --format json",
        "optimize --like D -o O",
        "match --gain 80 --like D -o O"
      })
  void everyCommandSaysItOnce(String command) {
    Map<String, Object> files =
        Map.of(
            "D", EXAMPLES.resolve("ideal-centre-horn.antenna"), "O", folder.resolve("o.antenna"));
    Run run =
        Run.of(Stream.of(command.split(" ")).map(word -> files.getOrDefault(word, word)).toArray());
    List<String> lines =
        (run.out() + run.err()).lines().filter(line -> line.contains(SAID)).toList();
    assertEquals(1, lines.size(), run.toString());
    assertTrue(lines.get(0).contains("a shaped profile"), lines.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "best-gain-35, true, ideal",
    "short-horns, false, ideal",
    "flared-horn, false, imported"
  })
  void aFlareOrAPatternFileEndsIt(String example, boolean said, String model) throws IOException {
    Run run = Run.of("analyze", EXAMPLES.resolve(example + ".antenna"), "--format", "json");
    assertEquals(said, run.json("/idealisation").startsWith(SAID));
    assertEquals(model, run.json("/transmit/model"));
    assertEquals("ideal", run.json("/receive/model"));
    assertEquals(run.json("/system/gainDb"), run.json("/figures/system-gain"));
  }

  @Test
  void theReportSaysItInItsSummary() throws IOException {
    Path report = folder.resolve("a.html");
    Run.of("report", EXAMPLES.resolve("ideal-centre-horn.antenna"), "-o", report);
    assertTrue(Files.readString(report).matches("(?s).*" + SAID + ".*In brief.*"));
  }
}
