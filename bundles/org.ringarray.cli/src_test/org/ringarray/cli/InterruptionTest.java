package org.ringarray.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Commands that cannot finish, each in a process of its own. */
@DisabledOnOs(OS.WINDOWS)
class InterruptionTest {
  @TempDir Path folder;

  private Process start(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder.resolve("absent"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
  }

  private List<String> files() {
    return List.of(Objects.requireNonNull(folder.toFile().list()));
  }

  @Test
  void aTerminatedCommandLeavesNoTemporaryFile() throws Exception {
    Run.design(
        folder.resolve("a.antenna"), Run.BEST_GAIN + "<tolerances phase='5' trials='100000'/>");
    Process report = start("report", "a.antenna", "-o", "a.pdf");
    while (report.isAlive() && files().size() == 1) {
      Thread.sleep(10);
    }
    report.destroy();
    assertEquals(128 + 15, report.waitFor());
    assertEquals(List.of("a.antenna"), files());
  }

  @Test
  void aPictureThatLacksItsTemporaryFolderSaysSo() throws Exception {
    Run.design(folder.resolve("a.antenna"), Run.SMALL);
    Process export = start("export", "a.antenna", "-o", "a.png");
    String said = new String(export.getInputStream().readAllBytes(), UTF_8);
    assertEquals(1, export.waitFor());
    assertTrue(
        said.contains("cannot write to the temporary folder") && !said.contains("font"), said);
  }
}
