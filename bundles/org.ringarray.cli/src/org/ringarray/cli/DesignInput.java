package org.ringarray.cli;

import java.nio.file.Path;
import org.ringarray.base.UserException;
import org.ringarray.charts.TableText;
import org.ringarray.model.design.Design;
import org.ringarray.model.validation.Finding;
import org.ringarray.report.content.Wording;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Reads the designs that a command works on, and refuses invalid ones unless it is forced. */
final class DesignInput {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--force",
      order = 900,
      description =
          "Go on with an invalid design, such as one that overlaps, where its figures can be computed.")
  boolean forced;

  /** As a compiler would print it, so that editors and CI services can follow it to its line. */
  static String line(Path file, int line, String severity, String message) {
    return TableText.oneLine(file + ":" + line + ": " + severity + ": " + message);
  }

  static String line(Path file, Finding finding) {
    return line(file, finding.line(), finding.severity().label(), finding.message());
  }

  /** Loads a design that has an antenna, and prints its findings on standard error. */
  Design load(Path file) {
    Design design = read(file);
    require(design);
    return design;
  }

  /** Loads any design, and prints its findings on standard error. */
  Design read(Path file) {
    Design design = Design.load(file);
    design
        .findings()
        .forEach(finding -> command.commandLine().getErr().println(line(file, finding)));
    return design;
  }

  /** Ends the command unless the design may be computed. */
  void require(Design design) {
    String errors =
        design.file().orElseThrow() + " has " + Wording.count(design.errors().size(), "error");
    if (design.antenna().isEmpty()) {
      throw new UserException(errors + ", and nothing can be computed until that is put right");
    }
    if (!design.isValid() && !forced) {
      throw new UserException(errors + "; put that right, or add --force to go on all the same");
    }
  }
}
