package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.ringarray.base.Monitor;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.BaseCommand;
import org.ringarray.cli.support.Converters;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.pattern.Side;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.ParameterDiff;
import org.ringarray.report.content.Comparison;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.CutCharts;
import org.ringarray.report.document.Export;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    header = "Show what changed between two designs, in parameters and in figures.")
final class CompareCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "A", description = "The earlier design.")
  Path first;

  @Parameters(index = "1", paramLabel = "B", description = "The later design.")
  Path second;

  @Mixin OutputFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Both patterns overlaid, as .svg, .png or .csv.")
  Path output;

  @Option(
      names = "--side",
      paramLabel = "PATTERN",
      converter = SideConverter.class,
      description = "The pattern to overlay: " + SideConverter.CHOICES + " (the default).")
  Side side = Side.TWO_WAY;

  @Option(
      names = "--phi",
      paramLabel = "DEG",
      converter = Converters.Angle.class,
      description = "The plane of the overlay (default: that of B's beam).")
  Double phi;

  @Mixin DesignInput input;

  @Override
  public Integer call() throws IOException {
    if (output != null) {
      checkOutput(output, "svg", "png", "csv");
    }
    Design before = input.read(first);
    Design after = input.read(second);
    if (!format.isJson() && before.isReadable() && after.isReadable()) {
      out()
          .print(
              TableText.oneLine("A: " + first) + "\n" + TableText.oneLine("B: " + second) + "\n\n");
      print(Comparison.parameters("A", before, "B", after));
    }
    Analysis earlier = analyze(before);
    Analysis later = analyze(after);
    if (format.isJson()) {
      new Json()
          .put(
              "changes",
              ParameterDiff.between(before, after).stream().map(CompareCommand::json).toList())
          .put("before", AnalysisJson.of(before, earlier))
          .put("after", AnalysisJson.of(after, later))
          .print(out());
    } else {
      print(new Comparison("A", earlier, "B", later).figures());
    }
    if (output != null) {
      Comparison named =
          new Comparison("A: " + first.getFileName(), earlier, "B: " + second.getFileName(), later);
      write(
          output,
          named.overlay(
              Curve.of(side), phi != null ? phi : CutCharts.planeOfBeam(later), Monitor.NONE));
    }
    return DONE;
  }

  private Analysis analyze(Design design) throws IOException {
    input.require(design);
    if (output != null) {
      Export.refuseToReplaceInput(design, output);
    }
    return Analysis.of(design.antenna().orElseThrow());
  }

  private static Json json(ParameterDiff.Change change) {
    return new Json()
        .put("parameter", change.id())
        .put("before", change.before().isEmpty() ? null : change.before())
        .put("after", change.after().isEmpty() ? null : change.after());
  }
}
