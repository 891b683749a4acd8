package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ringarray.base.UserException;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.Converters;
import org.ringarray.cli.support.Json;
import org.ringarray.cli.support.OutputFormat;
import org.ringarray.cli.support.Progress;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.BudgetRequest;
import org.ringarray.report.content.BudgetContent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "budget",
    header = "Print the radar budget: power, EIRP, detection range and weather sensitivity.",
    description = "The design needs a <radar> element.")
final class BudgetCommand extends DesignCommand {
  /** The charts of a budget. */
  enum Plot {
    REFLECTIVITY,
    SNR
  }

  @Option(
      names = "--range",
      paramLabel = "LENGTH",
      split = ",",
      converter = Converters.Length.class,
      description = "The ranges to tabulate, such as 500m,2km (default: from 100 m to 30 km).")
  List<Quantity> ranges;

  @Mixin OutputFormat format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The table by range as .csv, or a chart as .svg or .png; repeat it for more.")
  List<Path> outputs = new ArrayList<>();

  @Option(
      names = "--chart",
      paramLabel = "reflectivity|snr",
      description = "What the chart shows against range (default: reflectivity).")
  Plot plot = Plot.REFLECTIVITY;

  @Override
  public Integer call() throws IOException {
    List<String> kinds =
        outputs.stream().map(output -> checkOutput(output, "csv", "svg", "png")).toList();
    Design design = design(outputs);
    Optional<BudgetRequest> usual = BudgetRequest.of(design);
    if (usual.isEmpty()) {
      throw new UserException(
          file
              + " has no radar parameters; add a line such as <radar amplifierPower=\"1 W\" losses=\"3 dB\" noiseFigure=\"5 dB\" integrationTime=\"10 ms\" requiredSnr=\"3 dB\"/>");
    }
    BudgetRequest.Result result;
    try (Progress progress = progress("Analysing")) {
      result = (ranges == null ? usual.get() : usual.get().at(ranges)).run(progress);
    }
    RadarBudget budget = result.budget();
    if (format.isJson()) {
      json(budget, result.rangesM()).print(out());
    } else {
      printHeading(design);
      print(BudgetContent.inputs(budget.parameters()));
      print(BudgetContent.results(budget));
      print(BudgetContent.byRange(result));
    }
    for (int i = 0; i < outputs.size(); i++) {
      if (kinds.get(i).equals("csv")) {
        write(outputs.get(i), TableText.csv(BudgetContent.byRange(result)));
      } else {
        write(
            outputs.get(i),
            plot == Plot.SNR
                ? BudgetContent.signalToNoise(budget)
                : BudgetContent.reflectivity(budget));
      }
    }
    return DONE;
  }

  private static Json json(RadarBudget budget, List<Double> rangesM) {
    Function<Double, Json> atRange =
        range ->
            new Json()
                .put("rangeM", range)
                .put("snrDb", budget.snrDb(range))
                .put("leastReflectivityDbz", budget.leastReflectivityDbz(range))
                .put("nearField", budget.isNearField(range));
    return new Json()
        .put("installedPowerW", budget.installedPowerW())
        .put("totalPowerW", budget.totalPowerW())
        .put("taperLossDb", budget.taperLossDb())
        .put("eirpDbw", budget.eirpDbw())
        .put("noisePowerDbw", budget.noisePowerDbw())
        .put("detectionRangeM", budget.detectionRangeM())
        .put("farFieldM", budget.farFieldM())
        .put("beamSolidAngleSr", budget.beamSolidAngle())
        .put("probertJonesErrorDb", budget.probertJonesErrorDb())
        .put("spectrumWidthMps", budget.parameters().spectrumWidthMps())
        .put("dielectricFactor", budget.parameters().dielectricFactor())
        .put("coherenceTimeS", budget.coherenceTimeS())
        .put("decorrelationLossDb", budget.decorrelationLossDb())
        .put("ranges", rangesM.stream().map(atRange).toList());
  }
}
