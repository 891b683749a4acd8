package org.ringarray.cli;

import java.nio.file.Path;
import org.ringarray.base.UserException;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.model.design.Design;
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

  /** Loads any design, and prints its findings on standard error. */
  Design read(Path file) {
    return report(Design.load(file), file.toString());
  }

  /** Prints the findings of a design on standard error. */
  Design report(Design design, String name) {
    design
        .findings()
        .forEach(
            finding -> command.commandLine().getErr().println(BaseCommand.line(name, finding)));
    return design;
  }

  /** Ends the command unless the design may be computed. */
  void require(Design design) {
    require(design, design.file().orElseThrow().toString());
  }

  void require(Design design, String name) {
    String errors = name + " has " + Wording.count(design.errors().size(), "error");
    if (design.antenna().isEmpty()) {
      throw new UserException(errors + ", and nothing can be computed until that is put right");
    }
    if (!design.isValid() && !forced) {
      throw new UserException(errors + "; put that right, or add --force to go on all the same");
    }
  }
}
