package org.ringarray.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Chart;
import org.ringarray.charts.Range;
import org.ringarray.charts.TableText;
import org.ringarray.cli.support.Progress;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Side;
import org.ringarray.formats.export.TextContent;
import org.ringarray.model.design.Design;
import org.ringarray.operations.PatternRequest;
import org.ringarray.report.content.ApertureCharts;
import org.ringarray.report.content.ApertureCharts.Part;
import org.ringarray.report.content.Curve;
import org.ringarray.report.content.CutCharts;
import org.ringarray.report.content.MapCharts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "pattern",
    header = "Write pattern cuts or a u-v grid, as CSV, TICRA cuts or a chart.",
    description =
        "Theta is the angle from the axis and phi the azimuth from x towards y, in degrees. Negative theta lies at phi + 180. A CSV file holds all patterns.",
    footer = {
      "",
      "Examples:",
      "  ringarray pattern design.antenna --phi 0,90 --from -5 --to 5 -o cuts.csv",
      "  ringarray pattern design.antenna --phi-step 5 --side transmit -o transmit.cut",
      "  ringarray pattern design.antenna --grid -o map.png"
    })
final class PatternCommand extends DesignCommand {
  private static final int MOST_GRID_POINTS = 2001;
  private static final int MAP_PIXELS = 301;
  private static final double LEAST_PHI_STEP = 0.01;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A .csv, .cut, .svg or .png file (default: CSV on standard output).")
  Path output;

  @Option(
      names = "--phi",
      paramLabel = "DEG",
      split = ",",
      description =
          "The planes of the cuts (default: 0, or that of the steering; 0,45,90,135 in a .cut file).")
  List<Double> planes;

  @Option(
      names = "--phi-step",
      paramLabel = "DEG",
      description = "A cut every so many degrees all round, which makes a theta-phi grid.")
  Double phiStep;

  @Option(
      names = "--from",
      paramLabel = "DEG",
      description = "The first theta (default: minus the last).")
  Double from;

  @Option(
      names = "--to",
      paramLabel = "DEG",
      description = "The last theta (default: 90; in a chart or a u-v grid, a few beamwidths).")
  Double to;

  @Option(
      names = "--step",
      paramLabel = "DEG",
      description =
          "The step of theta in a .csv or .cut file (default: a round one that resolves every lobe).")
  Double step;

  @Option(
      names = "--grid",
      description =
          "A square grid of the direction cosines u and v, out to --to, in place of cuts.")
  boolean grid;

  @Option(
      names = "--points",
      paramLabel = "N",
      description =
          "Points along each side of that grid in a .csv file (default: ${DEFAULT-VALUE}).")
  int points = PatternRequest.GRID_POINTS;

  @Option(
      names = "--side",
      paramLabel = "PATTERN",
      description =
          "The one pattern to draw or to put in a .cut file: "
              + SideConverter.CHOICES
              + " (default: transmit in a .cut file, two-way in a map, all in a cut's chart).")
  Side side;

  @Option(
      names = "--relative",
      description =
          "CSV levels relative to each pattern's peak, as charts have them, in place of gains.")
  boolean relative;

  @Option(
      names = "--aperture",
      paramLabel = "NAME",
      description =
          "One aperture alone, such as receiver, centre or ring1, beside the ideal one: its E-plane, H-plane and cross-polar cut where they are known. It takes --from and --to, and for a .cut file also the planes and the step.")
  String aperture;

  @Override
  public Integer call() throws IOException {
    if (aperture != null) {
      return writeAperture();
    }
    String kind = output == null ? "csv" : checkOutput(output, "csv", "cut", "svg", "png");
    boolean drawn = kind.equals("svg") || kind.equals("png");
    checkOptions(kind, drawn);
    Design design = design();
    noteIfIdeal(design);
    var request = new PatternRequest(planes, phiStep, from, to, step, relative);
    try (Progress progress = progress("Computing the pattern")) {
      if (drawn) {
        write(output, chart(analyze(design).analysis(), request, progress));
      } else if (output == null) {
        data(design, kind, request, progress).writeTo(out());
      } else {
        write(output, TextContent.of(data(design, kind, request, progress)));
      }
    }
    return DONE;
  }

  private int writeAperture() throws IOException {
    if (output != null && checkOutput(output, "csv", "cut", "svg", "png").equals("cut")) {
      return writeApertureCuts();
    }
    warnIfIdle(
        true,
        "with --aperture",
        "--phi",
        "--phi-step",
        "--step",
        "--grid",
        "--points",
        "--side",
        "--relative");
    Part part = part(design().antenna().orElseThrow(), aperture);
    Chart chart;
    try (Progress progress = progress("Computing the pattern")) {
      chart = ApertureCharts.chart(part, progress);
      double first = from == null ? 0 : from;
      double last = to == null ? chart.x().range().max() : to;
      if (!(-90 <= first && first < last && last <= 90)) {
        throw usage("--from must be below --to, and both from -90 to 90");
      }
      chart = chart.zoomed(new Range(first, last), chart.y().range()).resampled(0, 0, progress);
    }
    if (output == null) {
      out().print(TableText.csv(chart.data()));
    } else {
      write(output, chart);
    }
    return DONE;
  }

  private int writeApertureCuts() throws IOException {
    checkOptions("cut", false);
    warnIfIdle(true, "with --aperture", "--side");
    Antenna antenna = design().antenna().orElseThrow();
    Part part = part(antenna, aperture);
    if (!part.actual().isPolarised()) {
      tell(
          "Note: the polarisation of "
              + aperture
              + " is not known, so its cross-polar field is written as zero.");
    }
    var request = new PatternRequest(planes, phiStep, from, to, step, false);
    write(
        output,
        TextContent.of(
            compute(
                "Computing the pattern",
                monitor ->
                    request.ticraCuts(part.actual(), aperture, antenna.frequencyHz(), monitor))));
    return DONE;
  }

  private void checkOptions(String kind, boolean drawn) {
    if (grid
        && (kind.equals("cut")
            || planes != null
            || phiStep != null
            || from != null
            || step != null)) {
      throw usage(
          "--grid takes --to and --points, and writes .csv, .svg or .png; for a theta-phi grid use --phi-step");
    }
    if (planes != null && phiStep != null) {
      throw usage("give --phi or --phi-step, not both");
    }
    if (drawn && (phiStep != null || planes != null && planes.size() > 1)) {
      throw usage("a chart shows one plane; give one --phi, or write a .csv file");
    }
    if (relative && kind.equals("cut")) {
      throw usage("a .cut file holds gains; leave out --relative");
    }
    if (phiStep != null && !(phiStep >= LEAST_PHI_STEP && phiStep <= 180)) {
      throw usage("--phi-step must be from " + LEAST_PHI_STEP + " to 180");
    }
    warnIfIdle(!grid || drawn, "but on a --grid that is written as CSV", "--points");
    warnIfIdle(
        drawn,
        "on a chart, which samples itself and is always relative to the peak",
        "--step",
        "--relative");
    warnIfIdle(kind.equals("csv"), "on CSV, which has all three patterns", "--side");
    if (points < 2 || points > MOST_GRID_POINTS) {
      throw usage("--points must be from 2 to " + MOST_GRID_POINTS);
    }
  }

  private Chart chart(Analysis analysis, PatternRequest request, Monitor monitor) {
    if (grid) {
      return MapCharts.of(
          analysis,
          side == null ? Side.TWO_WAY : side,
          Range.symmetric(request.gridReach(analysis)),
          MAP_PIXELS,
          monitor);
    }
    Set<Curve> curves = side == null ? EnumSet.allOf(Curve.class) : Set.of(Curve.of(side));
    PatternRequest.Span theta = request.pictured(analysis);
    return CutCharts.of(
        analysis,
        curves,
        request.plane(analysis.antenna()),
        new Range(theta.from(), theta.to()),
        CutCharts.Scale.RELATIVE,
        monitor);
  }

  private TextContent data(Design design, String kind, PatternRequest request, Monitor monitor) {
    if (grid) {
      return request.gridCsv(analyze(design).analysis(), points, monitor);
    }
    Antenna antenna = design.antenna().orElseThrow();
    return kind.equals("cut")
        ? request.ticraCuts(antenna, side == null ? Side.TRANSMIT : side, monitor)
        : request.cutsCsv(antenna, monitor);
  }
}
