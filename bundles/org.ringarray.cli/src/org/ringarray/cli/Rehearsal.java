package org.ringarray.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes a design with tolerances, and a folder to write in. */
  public static void main(String[] args) throws IOException {
    Main.configureJava();
    String design = args[0];
    Path report = Path.of(args[1], "report.pdf");
    String[][] commands = {
      {"--help"},
      {"check", design},
      {"analyze", design},
      {"analyze", design, "--format", "json"},
      {"pattern", design},
      {"report", design, "-o", report.toString()}
    };
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String[] command : commands) {
      Main.run(nowhere, StandardStream.error(), command);
    }
    Files.deleteIfExists(report);
  }
}
