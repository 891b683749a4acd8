package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.model.validation.Finding;
import org.ringarray.operations.git.MergeRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    header = "Merge two versions of a design by meaning, as a Git merge driver.",
    description =
        "Writes the result into OURS, with both sides of a conflict between Git's markers. The exit status is 0 if the result is clean and valid, and else 1.",
    footer = {"", "As Git's driver:", "  ringarray merge %%O %%A %%B %%P"})
final class MergeCommand extends BaseCommand {
  @Parameters(
      index = "0",
      paramLabel = "BASE",
      description = "The common ancestor; an empty file if both sides added the design.")
  Path base;

  @Parameters(index = "1", paramLabel = "OURS", description = "Our version, and then the result.")
  Path ours;

  @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
  Path theirs;

  @Parameters(
      index = "3",
      arity = "0..1",
      paramLabel = "PATH",
      description = "Where the design belongs, to find its linked files; by default OURS.")
  Path path;

  @Override
  public Integer call() throws IOException {
    MergeRequest request = new MergeRequest(base, ours, theirs, path);
    List<Finding> findings = request.run();
    findings.forEach(finding -> err().println(line(request.location(), finding)));
    return findings.stream().anyMatch(Finding::isError) ? FAILED : DONE;
  }
}
