package org.ringarray.cli;

import java.io.IOException;
import org.ringarray.base.Monitor;
import org.ringarray.cli.support.OutputFormat;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.model.design.Design;
import org.ringarray.operations.DesignAnalysis;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.CentreHornContent;
import org.ringarray.report.content.FigureTables;
import org.ringarray.report.content.MetalContent;
import org.ringarray.report.content.Verdicts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "analyze", header = "Print a design's gain, beamwidth and sidelobes.")
final class AnalyzeCommand extends DesignCommand {
  @Mixin OutputFormat format;

  @Override
  public Integer call() throws IOException {
    Design design = design();
    DesignAnalysis result = analyze(design);
    Analysis analysis = result.analysis();
    if (format.isJson()) {
      AnalysisJson.of(result, verdicts(result)).print(out());
      return DONE;
    }
    printHeading(design);
    print(FigureTables.all(analysis));
    CentreHornContent.table(analysis.antenna()).ifPresent(this::print);
    for (ApertureCharts.Part part : ApertureCharts.parts(analysis.antenna())) {
      if (part.isImported() || part.isFlared()) {
        print(ApertureCharts.table(part));
      }
    }
    if (!MetalContent.parts(analysis.antenna()).isEmpty()) {
      print(MetalContent.solutions(analysis.antenna(), Monitor.NONE));
    }
    print(FigureTables.twoDishes(analysis, result.equalGain(), result.equalSize()));
    if (!design.requirements().isEmpty()) {
      print(Verdicts.table(verdicts(result)));
    }
    return DONE;
  }
}
