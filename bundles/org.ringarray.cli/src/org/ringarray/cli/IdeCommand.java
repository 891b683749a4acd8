package org.ringarray.cli;

import java.nio.file.Path;
import java.util.List;
import org.ringarray.base.UserException;
import org.ringarray.cli.support.BaseCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Puts {@code ide} in the help. The launcher starts the workbench without coming here. */
@Command(name = "ide", header = "Open the workbench; this is also what no command does.")
final class IdeCommand extends BaseCommand {
  @Parameters(paramLabel = "FILE", description = "Designs to open.")
  List<Path> files;

  @Override
  public Integer call() {
    throw new UserException(
        "only the ringarray launcher can start the workbench; run: ringarray ide");
  }
}
