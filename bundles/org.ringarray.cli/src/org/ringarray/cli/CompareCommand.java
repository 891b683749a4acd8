package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.ringarray.base.Monitor;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.cli.support.Json;
import org.ringarray.cli.support.OutputFormat;
import org.ringarray.cli.support.Progress;
import org.ringarray.engine.pattern.Side;
import org.ringarray.git.Commit;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.ParameterDiff;
import org.ringarray.operations.Comparison;
import org.ringarray.operations.git.DesignHistory;
import org.ringarray.report.content.ComparisonContent;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.HistoryContent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    header = "Show what changed between two designs, in parameters and in figures.")
final class CompareCommand extends BaseCommand {
  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "The earlier design; with --rev, the only one.")
  Path first;

  @Parameters(index = "1", arity = "0..1", paramLabel = "B", description = "The later design.")
  Path second;

  @Option(
      names = "--rev",
      paramLabel = "REV",
      description = "Compare A in this commit, branch or tag, such as HEAD~1, with the file.")
  String revision;

  @Mixin OutputFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Both patterns overlaid, as .svg, .png or .csv.")
  Path output;

  @Option(
      names = "--side",
      paramLabel = "PATTERN",
      description = "The pattern to overlay: " + SideConverter.CHOICES + " (the default).")
  Side side = Side.TWO_WAY;

  @Option(
      names = "--phi",
      paramLabel = "DEG",
      description = "The plane of the overlay (default: that of B's beam).")
  Double phi;

  @Mixin DesignInput input;

  @Override
  public Integer call() throws IOException {
    if ((second == null) == (revision == null)) {
      throw usage("give either two designs, or one design and --rev");
    }
    if (output != null) {
      checkOutput(output, "svg", "png", "csv");
    }
    warnIfIdle(output == null, "without -o", "--side", "--phi");
    Path later = revision == null ? second : first;
    String at = revision == null ? "" : " at " + revision;
    Design before = revision == null ? input.read(first) : committed(first + at);
    Design after = input.read(later);
    checkOutputsAgainstInputs();
    Comparison comparison;
    try (Progress progress = progress("Analysing")) {
      comparison = Comparison.of(before, after, progress);
    }
    var content = new ComparisonContent(comparison, "A", "B");
    if (!format.isJson() && content.parameters().isPresent()) {
      out().print(TableText.oneLine("A: " + first + at) + "\n");
      out().print(TableText.oneLine("B: " + later) + "\n\n");
      print(content.parameters().get());
    }
    input.require(before, first + at);
    input.require(after);

    if (format.isJson()) {
      new Json()
          .put(
              "changes",
              comparison.changes().orElseThrow().stream().map(CompareCommand::json).toList())
          .put("before", analysisJson(comparison.before()))
          .put("after", analysisJson(comparison.after()))
          .print(out());
    } else {
      print(content.figures());
    }
    if (output != null) {
      var named =
          new ComparisonContent(
              comparison, "A: " + first.getFileName() + at, "B: " + later.getFileName());
      write(
          output,
          phi == null
              ? named.overlay(Curve.of(side), Monitor.NONE)
              : named.overlay(Curve.of(side), phi, Monitor.NONE));
    }
    return DONE;
  }

  private Design committed(String name) throws IOException {
    try (var history = new DesignHistory(first)) {
      Commit commit = history.commit(revision, Monitor.NONE);
      for (Path file : history.outside(commit)) {
        tell(name + ": warning: " + HistoryContent.outside(file));
      }
      return input.report(history.design(commit), name);
    }
  }

  private static Json json(ParameterDiff.Change change) {
    return new Json()
        .put("parameter", change.id())
        .put("before", change.before().isEmpty() ? null : change.before())
        .put("after", change.after().isEmpty() ? null : change.after());
  }

  private Json analysisJson(Comparison.Version version) {
    Json json =
        AnalysisJson.of(analyze(version.design()), version.figures().orElseThrow().verdicts());
    return HistoryCommand.withFigures(json, version.figures());
  }
}
