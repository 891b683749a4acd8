package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.ringarray.base.Monitor;
import org.ringarray.base.UserException;
import org.ringarray.charts.Table;
import org.ringarray.charts.TableText;
import org.ringarray.charts.XyChart;
import org.ringarray.cli.support.Json;
import org.ringarray.cli.support.OutputFormat;
import org.ringarray.engine.radar.Air;
import org.ringarray.engine.radar.AirPath;
import org.ringarray.engine.radar.Leakage;
import org.ringarray.engine.radar.RadarBudget;
import org.ringarray.engine.radar.RadarParameters;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.BudgetRequest;
import org.ringarray.operations.NearRangeRequest;
import org.ringarray.report.content.AirContent;
import org.ringarray.report.content.BudgetCharts;
import org.ringarray.report.content.BudgetContent;
import org.ringarray.report.content.Idealisation;
import org.ringarray.report.content.IsolationContent;
import org.ringarray.report.content.NearRangeContent;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "budget",
    header = "Print the radar budget: power, isolation, detection range and weather sensitivity.",
    description = "The design needs a <radar> element, except for --chart near-range.")
final class BudgetCommand extends DesignCommand {
  /** The charts of a budget. */
  enum Plot {
    REFLECTIVITY,
    SNR,
    NEAR_RANGE,
    ISOLATION,
    AIR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Option(
      names = "--range",
      paramLabel = "L",
      split = ",",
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
      paramLabel = "CHART",
      description =
          "reflectivity (the default), snr, air, near-range or isolation. With the last two, a .csv file holds the chart's numbers.")
  Plot plot = Plot.REFLECTIVITY;

  @Override
  public Integer call() throws IOException {
    outputs.forEach(output -> checkOutput(output, "csv", "svg", "png"));
    warnIfIdle(outputs.isEmpty() && plot != Plot.NEAR_RANGE, "without -o", "--chart");
    Design design = design();
    Optional<BudgetRequest> usual = BudgetRequest.of(design);
    if (usual.isEmpty() && (plot != Plot.NEAR_RANGE || format.isJson())) {
      throw withoutRadar(design);
    }
    if (plot == Plot.ISOLATION && design.radar().flatMap(RadarParameters::coupling).isEmpty()) {
      throw new UserException(file + " has no S-parameters to draw; give its radar a couplingFile");
    }
    if (plot == Plot.AIR && design.radar().flatMap(RadarParameters::air).isEmpty()) {
      throw new UserException(
          file
              + " has no air to draw; give its radar a temperature or waterVapour, and no attenuation");
    }
    if (usual.isEmpty()) {
      printHeading(design);
      print(NearRangeContent.table(nearRange(design, ranges), design.radar()));
    }
    Optional<BudgetRequest.Result> result =
        usual.map(
            request -> compute("Analysing", (ranges == null ? request : request.at(ranges))::run));
    if (result.isPresent()) {
      print(design, result.get());
    }
    for (Path output : outputs) {
      if (extension(output).equals("csv")) {
        write(output, csv(design, result));
      } else {
        write(output, chart(design, result.map(BudgetRequest.Result::budget)));
      }
    }
    return DONE;
  }

  static UserException withoutRadar(Design design) {
    return new UserException(
        design.file().orElseThrow()
            + (design.model().getRadar() != null
                ? " has an error in its radar, which has no figures until that is put right"
                : " has no radar parameters; add a line such as <radar amplifierPower=\"1 W\" losses=\"3 dB\" noiseFigure=\"5 dB\" integrationTime=\"10 ms\" requiredSnr=\"3 dB\"/>"));
  }

  private void print(Design design, BudgetRequest.Result result) throws IOException {
    RadarBudget budget = result.budget();
    if (format.isJson()) {
      json(budget, result.rangesM())
          .put("idealisation", design.antenna().flatMap(Idealisation::of))
          .print(out());
    } else {
      printHeading(design);
      print(BudgetContent.inputs(budget));
      print(BudgetContent.results(budget));
      print(IsolationContent.table(budget));
      print(BudgetContent.byRange(result));
      print(BudgetContent.corrections(result));
      for (Table table : AirContent.tables(result)) {
        print(table);
      }
    }
  }

  private String csv(Design design, Optional<BudgetRequest.Result> result) {
    return TableText.csv(
        switch (plot) {
          case NEAR_RANGE -> NearRangeContent.table(nearRange(design, ranges), design.radar());
          case ISOLATION -> IsolationContent.bandTable(result.orElseThrow().budget());
          default -> BudgetContent.byRangeWithCorrections(result.orElseThrow());
        });
  }

  private XyChart chart(Design design, Optional<RadarBudget> budget) {
    return switch (plot) {
      case REFLECTIVITY ->
          BudgetCharts.reflectivity(budget.orElseThrow(), design.requirements(), Monitor.NONE);
      case AIR ->
          BudgetCharts.air(
              design.radar().flatMap(RadarParameters::air).orElseThrow(), budget.orElseThrow());
      case SNR -> BudgetCharts.signalToNoise(budget.orElseThrow());
      case NEAR_RANGE -> NearRangeContent.chart(nearRange(design, null));
      case ISOLATION -> budget.flatMap(IsolationContent::acrossBand).orElseThrow();
    };
  }

  private static NearRangeRequest.Result nearRange(Design design, List<Quantity> ranges) {
    NearRangeRequest whole = NearRangeRequest.of(design.antenna().orElseThrow());
    return (ranges == null ? whole : whole.at(ranges)).run(Monitor.NONE);
  }

  private static Json byCause(Function<Air.Cause, Object> value) {
    return new Json()
        .put("dryAir", value.apply(Air.Cause.DRY_AIR))
        .put("waterVapour", value.apply(Air.Cause.WATER_VAPOUR))
        .put("cloud", value.apply(Air.Cause.CLOUD))
        .put("rain", value.apply(Air.Cause.RAIN));
  }

  private static Json json(Air air, AirPath path) {
    return new Json()
        .put("path", air.heights().isPresent() ? "vertical" : "horizontal")
        .put("temperatureK", air.temperatureK())
        .put("pressureHpa", air.pressureHpa())
        .put("waterVapourGPerM3", air.vapourGPerM3())
        .put("cloudWaterGPerM3", air.cloudGPerM3())
        .put("rainRateMmPerH", air.rainMmPerH())
        .put("cloudBaseM", air.heights().map(Air.Heights::cloudBaseM))
        .put("cloudTopM", air.heights().map(Air.Heights::cloudTopM))
        .put("rainTopM", air.heights().map(Air.Heights::rainTopM))
        .put("dbPerKm", byCause(path::dbPerKm))
        .put(
            "recommendations",
            byCause(Air.Cause::recommendation).put("atmosphere", air.atmosphere()));
  }

  private static Json json(Leakage leakage) {
    return new Json()
        .put("frequencyHz", leakage.frequencyHz())
        .put("isolationDb", leakage.isolationDb())
        .put("worstActiveReflectionDb", leakage.reflectionDb())
        .put("ring", leakage.element().ring() + 1)
        .put("index", leakage.element().index());
  }

  private static Json json(RadarBudget budget, List<Double> rangesM) {
    Function<Double, Json> atRange =
        range ->
            new Json()
                .put("rangeM", range)
                .put("snrDb", budget.snrDb(range))
                .put("leastReflectivityDbz", budget.leastReflectivityDbz(range))
                .put("nearField", budget.isNearField(range))
                .put("nearRangePointDb", budget.nearAxisDb(range))
                .put("nearRangePeakDb", budget.nearPeakDb(range))
                .put("nearRangeWeatherDb", budget.nearWeatherDb(range, Monitor.NONE))
                .put("attenuationDb", budget.attenuationDb(range))
                .put(
                    "attenuationByCauseDb",
                    budget
                        .parameters()
                        .air()
                        .map(any -> byCause(cause -> budget.path().lossDb(cause, range))));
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
        .put("attenuationDbPerKm", budget.path().dbPerKm())
        .put("air", budget.parameters().air().map(air -> json(air, budget.path())))
        .put("leastRangeM", budget.leastRangeM())
        .put("isolationDb", budget.isolation().achievedDb())
        .put("requiredIsolationDb", budget.isolation().requiredDb())
        .put("desensitisationDb", budget.isolation().desensitisationDb())
        .put("leakedPowerDbm", budget.isolation().leakedPowerDbm())
        .put("worstActiveReflectionDb", budget.leakage().map(Leakage::reflectionDb))
        .put("couplingBand", budget.leakageAcrossBand().stream().map(BudgetCommand::json).toList())
        .put("ranges", rangesM.stream().map(atRange).toList());
  }
}
