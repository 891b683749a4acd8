package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.ringarray.engine.analysis.Analyses;
import org.ringarray.model.change.MakeMetal;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.units.ConversionRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    header = "Restate the antenna's lengths in another unit, or make its apertures metal.",
    description =
        "With --to alone, the figures, the comments and the radar's ranges stay as they are.",
    footer = {"", "Example:", "  ringarray convert design.antenna --to mm -o design.antenna"})
final class ConvertCommand extends DesignCommand {
  @Option(names = "--to", paramLabel = "UNIT", description = "lambda, um, mm, cm, m, km or in.")
  String unitName;

  @Option(
      names = "--metal",
      description =
          "Turn each ideal aperture into a usual horn or dish of its size, by rules of thumb.")
  boolean metal;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The .antenna file to write, which may be FILE itself.")
  Path output;

  @Override
  public Integer call() throws IOException {
    if (unitName == null && !metal) {
      throw usage("say what to convert to: --to UNIT, --metal, or both");
    }
    Unit unit = unitName == null ? null : ConversionRequest.lengthUnit(unitName);
    checkOutput(output, "antenna");
    Design design = design();
    Design made = metal ? design.with(MakeMetal::all) : design;
    warnIfIdle(made.text().equals(design.text()), "where no aperture is ideal", "--metal");
    save(
        unit == null ? made : compute("Converting", new ConversionRequest(made, unit)::run),
        output);
    if (metal && !made.text().equals(design.text()) && made.antenna().isPresent()) {
      tell(
          String.format(
              Locale.ROOT,
              "The system gain goes from %.2f dB to %.2f dB.",
              gainDb(design),
              gainDb(made)));
    }
    return DONE;
  }

  private double gainDb(Design design) {
    return compute("Analysing", monitor -> Analyses.of(design.antenna().orElseThrow(), monitor))
        .figures()
        .twoWay()
        .gainDb();
  }
}
