package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringarray.base.UserException;
import org.ringarray.charts.TableText;
import org.ringarray.charts.XyChart;
import org.ringarray.charts.paint.ChartFormat;
import org.ringarray.engine.figure.Figure;
import org.ringarray.model.design.Design;
import org.ringarray.model.parameter.Parameter;
import org.ringarray.operations.SweepAxis;
import org.ringarray.operations.SweepRequest;
import org.ringarray.operations.SweepResult;
import org.ringarray.report.content.FigureCells;
import org.ringarray.report.content.SweepCharts;
import org.ringarray.report.content.SweepTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "sweep",
    header = "Vary the frequency or any other parameter, and tabulate or draw the figures.",
    description =
        "Automatic counts and radii follow the parameter, and the metal stays fixed when the frequency changes. Where the design becomes invalid, the table says why in place of the figures.",
    footer = {
      "",
      "Examples:",
      "  ringarray sweep design.antenna --from 33GHz --to 37GHz -o band.svg",
      "  ringarray sweep design.antenna --parameter ring1.elementRadius --from 1lambda --to 5lambda \\",
      "      --family receiver.taper --family-values 0.1,0.5,1 -o sweep.csv -o sweep.png",
      "  ringarray sweep design.antenna --parameter tolerances.phase --from 0 --to 20 -o yield.svg"
    })
final class SweepCommand extends DesignCommand {

  private static final List<Figure> RADAR_FIGURES =
      List.of(Figure.DETECTION_RANGE, Figure.LEAST_REFLECTIVITY, Figure.DESENSITISATION);

  @Option(
      names = "--parameter",
      paramLabel = "NAME",
      description = "What to vary (default: ${DEFAULT-VALUE}).")
  String parameter = "frequency";

  @Option(names = "--list", description = "List this design's parameters, and sweep nothing.")
  boolean list;

  @Option(
      names = "--from",
      paramLabel = "VALUE",
      description = "The first value (default for the frequency: the band's edge, or 5 %% less).")
  String from;

  @Option(
      names = "--to",
      paramLabel = "VALUE",
      description = "The last value (default for the frequency: the band's edge, or 5 %% more).")
  String to;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "How many values, evenly spaced (default: ${DEFAULT-VALUE}).")
  int points = SweepAxis.USUAL_POINTS;

  @Option(
      names = "--values",
      paramLabel = "VALUE",
      split = ",",
      description = "The values themselves, in place of a range.")
  List<String> values;

  @Option(
      names = "--family",
      paramLabel = "NAME",
      description = "A second parameter, with one curve for each of its values.")
  String family;

  @Option(
      names = "--family-values",
      paramLabel = "VALUE",
      split = ",",
      description = "Those values.")
  List<String> familyValues;

  @Option(
      names = "--figure",
      paramLabel = "NAME",
      split = ",",
      converter = FigureNames.class,
      completionCandidates = FigureNames.class,
      description =
          "What to show (default: the main figures, or the yield for a tolerance; all but the yield in CSV): ${COMPLETION-CANDIDATES}.")
  List<Figure> figures;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "A .csv, .svg or .png file; repeat it for more (default: a table on standard output).")
  List<Path> outputs = new ArrayList<>();

  /** Lists and reads the names of the figures. */
  static final class FigureNames implements ITypeConverter<Figure>, Iterable<String> {
    @Override
    public Figure convert(String text) {
      return Stream.of(Figure.values())
          .filter(figure -> figure.key().equalsIgnoreCase(text.strip()))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + text + "' is no figure; use " + String.join(", ", this)));
    }

    @Override
    public Iterator<String> iterator() {
      return Stream.of(Figure.values()).map(Figure::key).iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    List<String> kinds =
        outputs.stream().map(output -> checkOutput(output, "csv", "svg", "png")).toList();
    Design design = input.read(file);
    checkOutputsAgainstInputs();
    // A design without figures of its own may have them at other values.
    if (!input.forced || design.layout().isEmpty()) {
      input.require(design);
    }
    warnIfIdle(values != null, "with --values", "--points");
    warnIfIdle(
        list,
        "with --list",
        "--parameter",
        "--from",
        "--to",
        "--points",
        "--values",
        "--family",
        "--family-values",
        "--figure",
        "--output");
    if (list) {
      print(SweepTables.choices(design));
      return DONE;
    }
    SweepRequest request = request(design);
    List<Figure> main = mainFigures(request);
    boolean whole = kinds.contains("csv") && !request.variesTolerance();
    List<Figure> needed = figures != null ? figures : whole ? FigureCells.allOf(design) : main;
    SweepResult sweep = run(request, needed);
    SweepTables.notes(sweep, needed).forEach(note -> tell("Note: " + note));
    if (outputs.isEmpty()) {
      print(SweepTables.of(sweep, needed));
    }
    List<SweepResult.Point> all = sweep.points();
    List<String> invalid = sweep.errors();
    if (all.stream().allMatch(point -> point.figures().isEmpty())) {
      throw new UserException(
          "the design is invalid at every value; at the first, " + invalid.get(0));
    }
    if (!invalid.isEmpty()) {
      String share = invalid.size() + " of " + all.size() + " points";
      err().println("The design is invalid at " + share + "; at the first, " + invalid.get(0));
    }
    for (Path output : outputs) {
      if (extension(output).equals("csv")) {
        write(output, TableText.csv(SweepTables.of(sweep, needed)));
      } else {
        List<Figure> drawn =
            figures != null ? figures : main.stream().limit(family == null ? 2 : 1).toList();
        List<XyChart> panels = SweepCharts.panels(sweep, drawn);
        write(output, ChartFormat.of(output).orElseThrow().stacked(panels));
      }
    }
    return DONE;
  }

  private SweepRequest request(Design design) {
    if ((family == null) != (familyValues == null)) {
      throw usage("--family and --family-values go together");
    }
    if (figures != null
        && design.radar().isEmpty()
        && figures.stream().anyMatch(Figure::isOfRadar)) {
      throw BudgetCommand.withoutRadar(design);
    }
    Optional<SweepAxis> members =
        Optional.ofNullable(family)
            .map(name -> SweepAxis.of(design, Parameter.named(design, name), familyValues));
    return new SweepRequest(design, axis(design), members);
  }

  private static List<Figure> mainFigures(SweepRequest request) {
    if (request.variesTolerance()) {
      return List.of(Figure.YIELD);
    }
    return request.parameters().stream().anyMatch(Parameter::isOfRadar)
        ? RADAR_FIGURES
        : FigureCells.MAIN_AND_COUNT;
  }

  private SweepResult run(SweepRequest request, List<Figure> needed) {
    SweepResult result = compute("Sweeping", monitor -> request.runFor(needed, monitor));
    return input.forced ? result : result.validOnly();
  }

  private SweepAxis axis(Design design) {
    Parameter varied = Parameter.named(design, parameter);
    boolean noRange = from == null && to == null;
    if (values != null && noRange) {
      return SweepAxis.of(design, varied, values);
    }
    if (noRange && (varied.isFrequency() || varied.isTolerance())) {
      List<String> ends = SweepAxis.usualEnds(design, varied);
      return SweepAxis.range(design, varied, ends.get(0), ends.get(1), points);
    }
    if (values != null || from == null || to == null) {
      throw usage("give both --from and --to, or else --values");
    }
    return SweepAxis.range(design, varied, from, to, points);
  }
}
