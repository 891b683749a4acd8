package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.git.MergeDriver;
import org.ringarray.operations.git.MergeSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "git-setup",
    header = "Register 'merge' as a repository's merge driver for designs.")
final class GitSetupCommand extends BaseCommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "Any place in the repository (default: the current folder).")
  Path place = Path.of(".");

  @Override
  public Integer call() throws IOException {
    MergeDriver.Registration done = MergeSetup.register(place);
    done.cautions().forEach(it -> tell("warning: " + it));
    out()
        .print(
            "Git now merges designs by meaning in this clone.\nCommit "
                + TableText.oneLine(done.attributes().toString())
                + ", and run git-setup once in every other clone.\n");
    return DONE;
  }
}
