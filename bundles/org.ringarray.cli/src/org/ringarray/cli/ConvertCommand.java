package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.ringarray.model.quantity.Unit;
import org.ringarray.operations.units.ConversionRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    header = "Restate the antenna's lengths in another unit.",
    description = "The figures, the comments and the radar's ranges stay as they are.",
    footer = {"", "Example:", "  ringarray convert design.antenna --to mm -o design.antenna"})
final class ConvertCommand extends DesignCommand {
  @Option(
      names = "--to",
      paramLabel = "UNIT",
      required = true,
      description = "lambda, um, mm, cm, m, km or in.")
  String unitName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The .antenna file to write, which may be FILE itself.")
  Path output;

  @Override
  public Integer call() throws IOException {
    Unit unit = ConversionRequest.lengthUnit(unitName);
    checkOutput(output, "antenna");
    var request = new ConversionRequest(design(), unit);
    save(compute("Converting", request::run), output);
    return DONE;
  }
}
