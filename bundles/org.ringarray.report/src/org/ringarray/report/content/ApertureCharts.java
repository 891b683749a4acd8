package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.SampledPattern;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.pattern.Patterns;

/** The patterns of single apertures, each beside the ideal aperture of its size. */
public final class ApertureCharts {
  private static final int POINTS = 901;
  private static final double BEAMWIDTHS_SHOWN = 5;

  /** The paper's tapers, which stand in where an imported pattern has none. */
  private static final double RECEIVER_TAPER = 0.1;

  private static final double ELEMENT_TAPER = 0;

  /** An aperture of an antenna, and the lossless, unblocked one that it is compared with. */
  public record Part(String name, Aperture actual, Aperture ideal) {
    public boolean isImported() {
      return actual.illumination() instanceof SampledPattern;
    }

    public boolean isIdeal() {
      return actual.equals(ideal);
    }

    private String actualName() {
      return isImported() ? "Imported" : "As designed";
    }

    private String idealName() {
      return "Ideal, " + InputTables.illumination(ideal);
    }
  }

  private ApertureCharts() {}

  /** The receiver, then each ring's element. */
  public static List<Part> parts(Antenna antenna) {
    List<Part> parts =
        new ArrayList<>(List.of(part("Receiver", antenna.receiver(), RECEIVER_TAPER)));
    for (int i = 0; i < antenna.rings().size(); i++) {
      parts.add(
          part(Wording.ring(i) + " element", antenna.rings().get(i).element(), ELEMENT_TAPER));
    }
    return parts;
  }

  private static Part part(String name, Aperture actual, double standInTaper) {
    boolean imported = actual.illumination() instanceof SampledPattern;
    return new Part(
        name,
        actual,
        new Aperture(
            actual.radius(), imported ? Pedestal.parabolic(standInTaper) : actual.illumination()));
  }

  public static XyChart chart(Part part, Monitor monitor) {
    PatternFigures actual = PatternFigures.of(part.actual());
    PatternFigures ideal = PatternFigures.of(part.ideal());
    double widest = Math.max(actual.beamwidthDeg().orElse(180), ideal.beamwidthDeg().orElse(180));
    Range theta = new Range(0, Math.min(90, BEAMWIDTHS_SHOWN * widest));
    Range gain =
        new Range(
            10 * Math.floor(Math.min(actual.gainDb(), ideal.gainDb()) / 10) - 50,
            Math.max(actual.gainDb(), ideal.gainDb()) + 4);
    XyChart.Builder chart =
        XyChart.builder(
            part.name() + " pattern", CutCharts.thetaAxis(theta), Axis.of("Gain", "dBi", gain));
    if (!part.isIdeal()) {
      chart.add(
          series(part.idealName(), part.ideal(), Tone.GREY, theta, monitor)
              .withStyle(Series.Style.DASHED));
    }
    return chart.add(series(part.actualName(), part.actual(), Tone.BLUE, theta, monitor)).build();
  }

  private static Series series(
      String name, Aperture aperture, Tone tone, Range theta, Monitor monitor) {
    Series.Sampler sampler =
        (range, width, progress) -> {
          double[] angles =
              Arrays.stream(range.steps(Math.max(POINTS, 2 * width)))
                  .filter(CutCharts.HEMISPHERE::contains)
                  .toArray();
          return new Series.Points(angles, Patterns.cut(aperture, angles).gainDb());
        };
    return Series.sampled(name, tone, sampler, theta, 0, monitor);
  }

  public static Table table(Part part) {
    PatternFigures actual = PatternFigures.of(part.actual());
    PatternFigures ideal = PatternFigures.of(part.ideal());
    Map<String, Function<PatternFigures, Cell>> rows = new LinkedHashMap<>();
    rows.put("Gain (dBi)", f -> Cell.of(f.gainDb(), 2));
    rows.put("Directivity (dBi)", f -> Cell.of(f.directivityDb(), 2));
    rows.put(
        "Half-power beamwidth (°)",
        f -> Cell.significant(f.beamwidthDeg().orElse(Double.NaN), 4, ""));
    rows.put("Peak sidelobe (dB)", f -> Cell.of(f.peakSidelobeDb().orElse(Double.NaN), 2));
    rows.put(
        "Aperture efficiency (%)",
        f -> Cell.of(100 * f.apertureEfficiency().orElse(Double.NaN), 1));
    Table.Builder table =
        Table.builder(part.name()).text("").number(part.actualName(), part.idealName());
    rows.forEach((name, cell) -> table.row(name, cell.apply(actual), cell.apply(ideal)));
    return table.build();
  }
}
