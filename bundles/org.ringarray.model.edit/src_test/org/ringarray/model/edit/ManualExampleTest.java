package org.ringarray.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's example in a new JVM, where no other test has loaded the rules. */
class ManualExampleTest {
  private static final String PROGRAM =
      """
    import org.eclipse.emf.common.command.*;
    import org.eclipse.emf.common.util.*;
    import org.eclipse.emf.ecore.resource.*;
    import org.eclipse.emf.ecore.util.*;
    import org.eclipse.emf.edit.command.*;
    import org.eclipse.emf.edit.domain.*;
    import org.ringarray.model.antenna.*;
    import org.ringarray.model.antenna.provider.*;
    import org.ringarray.model.quantity.*;
    import org.ringarray.model.resource.*;
    class Example {
      public static void main(String[] args) throws Exception {
        URI location = URI.createFileURI(args[0]);
        %s
      }
    }
    """;

  @Test
  void itReportsTheOverlapAndSavesOneChange(@TempDir Path folder)
      throws IOException, InterruptedException {
    String manual = Files.readString(Path.of("../../docs/file-format.md"));
    Path program =
        Files.writeString(
            folder.resolve("Example.java"),
            PROGRAM.formatted(manual.split("```java")[1].split("```")[0]));
    String text = Files.readString(Path.of("../../examples/best-gain-35.antenna"));
    Path design = Files.writeString(folder.resolve("a.antenna"), text);

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                program.toString(),
                design.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertEquals(0, java.waitFor(), output);
    assertTrue(output.contains("ring 1: 40 elements") && output.contains("overlap"), output);
    assertEquals(text.replaceFirst("count=\"\\d+\"", "count=\"40\""), Files.readString(design));
  }
}
