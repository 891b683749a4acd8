package org.ringarray.report.content;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Band;
import org.ringarray.metal.MetalAperture;
import org.ringarray.metal.solver.Solution;
import org.ringarray.metal.solver.Solver;
import org.ringarray.model.design.Design;
import org.ringarray.model.quantity.Quantity;
import org.ringarray.operations.SweepAxis;
import org.ringarray.report.content.ApertureCharts.Part;

/** What only solved metal tells: its match, the field across a dish, and how exact that is. */
public final class MetalContent {
  private static final int SAMPLES_PER_WAVELENGTH = 8;
  private static final int LEAST_SAMPLES = 201;

  /** In radii of the aperture, to show what spills past the rim. */
  private static final double REACH = 1.1;

  /** Below this share of the largest field, a phase would be mere noise to the eye. */
  private static final double LEAST_FIELD_WITH_PHASE = 0.1;

  private MetalContent() {}

  public static List<Part> parts(Antenna antenna) {
    return ApertureCharts.parts(antenna).stream().filter(Part::isMetal).toList();
  }

  /** Those that resolve every ripple across the design's band, or else the usual one. */
  public static List<Double> frequencies(Design design) {
    List<Quantity> ends = SweepAxis.band(design, 2).values();
    Band band =
        design
            .band()
            .orElseGet(() -> new Band(ends.get(0).value(), ends.get(ends.size() - 1).value()));
    return band.frequenciesFor(design.antenna().orElseThrow());
  }

  /**
   * Of each metal aperture, with the design's limit.
   *
   * @param dishHz the frequencies of a dish, each of which takes long; horns get all {@link
   *     #frequencies}
   */
  public static XyChart returnLoss(Design design, List<Double> dishHz, Monitor monitor) {
    Antenna antenna = design.antenna().orElseThrow();
    List<Double> resolving = frequencies(design);
    XyChart.Builder chart =
        XyChart.builder("Return loss", Axis.of("Frequency", "GHz"), Axis.of("Return loss", "dB"));
    List<Part> parts = parts(antenna);
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      List<Double> hz = (part.isMetalDish() ? dishHz : resolving).stream().sorted().toList();
      List<Double> losses =
          Parallel.map(
              hz.size(),
              k ->
                  returnLossDb(
                      part.actual().scaled(hz.get(k) / antenna.frequencyHz()),
                      monitor::isCancelled),
              part.isMetalDish() ? monitor : monitor::isCancelled);
      // Lines between too few frequencies would hide the ripple, so gaps leave only dots.
      int stride = hz.size() < resolving.size() ? 2 : 1;
      double[] x = new double[stride * hz.size()];
      double[] y = new double[x.length];
      Arrays.setAll(x, k -> hz.get(k / stride) / 1e9);
      Arrays.setAll(y, k -> k % stride == 0 ? losses.get(k / stride) : Double.NaN);
      Series curve = Series.line(part.name(), x, y, Tone.series(i));
      chart.add(curve.withStyle(Series.Style.LINE_AND_POINTS));
    }
    design
        .requirements()
        .limit(Figure.RETURN_LOSS)
        .ifPresent(limit -> chart.add(new Mark.Level(limit, "Required", Tone.RED)));
    return chart.add(new Mark.Position(antenna.frequencyHz() / 1e9, "Design", Tone.GREY)).build();
  }

  /** A frequency that the solver refuses, such as one below the cut-off, leaves a gap. */
  private static double returnLossDb(Aperture aperture, Monitor monitor) {
    MetalAperture metal = (MetalAperture) aperture;
    return Solver.refusal(metal.metal()).isPresent() ? Double.NaN : metal.returnLossDb(monitor);
  }

  /** The amplitude across a metal dish over the one that was wished, and then the phase. */
  public static List<XyChart> field(Part part, Antenna antenna, Monitor monitor) {
    MetalAperture dish = (MetalAperture) part.actual();
    AperturePattern pattern = AperturePattern.of(dish, monitor);
    double rim = dish.metal().outerRadius();
    double shadow = dish.blockageRadius();
    double[] radii =
        new Range(0, REACH * rim)
            .steps(Math.max(LEAST_SAMPLES, (int) (SAMPLES_PER_WAVELENGTH * rim)));
    List<double[]> field =
        Parallel.map(radii.length, i -> pattern.fieldAcross(radii[i]), monitor::isCancelled);
    double[] size = field.stream().mapToDouble(it -> StrictMath.hypot(it[0], it[1])).toArray();
    double[] wished =
        dish.wished()
            .map(it -> it.around(Math.min(shadow / rim, 0.99)).orElse(it))
            .map(
                it ->
                    Arrays.stream(radii)
                        .map(r -> r < shadow || r > rim ? 0 : Math.abs(it.at(r / rim)))
                        .toArray())
            .orElse(null);
    // Traced back into the shadow, the far field gives a field that is not there.
    Arrays.setAll(size, i -> radii[i] < shadow ? Double.NaN : size[i]);
    double peak = Arrays.stream(size).filter(Double::isFinite).max().orElseThrow();
    Arrays.setAll(size, i -> size[i] / peak);
    double[] x = Arrays.stream(radii).map(r -> Wording.millimetres(r, antenna)).toArray();
    double[] phase = new double[x.length];
    Arrays.setAll(
        phase,
        i ->
            size[i] < LEAST_FIELD_WITH_PHASE || radii[i] < shadow || radii[i] > rim
                ? Double.NaN
                : Math.toDegrees(StrictMath.atan2(field.get(i)[1], field.get(i)[0])));
    Axis across = Axis.of("Radius", "mm", new Range(0, x[x.length - 1]));
    var amplitudes = XyChart.builder(part.name() + " field", across, Axis.of("Relative field", ""));
    if (wished != null) {
      double ratio = Math.sqrt(power(size, radii) / power(wished, radii));
      amplitudes.add(
          Series.line(
                  "Wished, at equal power",
                  x,
                  Arrays.stream(wished).map(it -> ratio * it).toArray(),
                  Tone.GREY)
              .dashed());
    }
    amplitudes.add(Series.line("Solved", x, size, Tone.BLUE));
    var phases =
        XyChart.builder(part.name() + " phase", across, Axis.of("Phase", "°"))
            .add(Series.line("Solved", x, phase, Tone.ORANGE))
            .add(new Mark.Level(0, "", Tone.GREY));
    return Stream.of(amplitudes, phases)
        .map(
            chart ->
                chart
                    .add(
                        new Mark.Zone(0, Wording.millimetres(shadow, antenna), "Shadow", Tone.GREY))
                    .add(new Mark.Position(Wording.millimetres(rim, antenna), "Rim", Tone.GREY))
                    .build())
        .toList();
  }

  private static double power(double[] field, double[] radii) {
    return IntStream.range(0, radii.length)
        .mapToDouble(i -> field[i] * field[i] * radii[i])
        .filter(Double::isFinite)
        .sum();
  }

  /** Each aperture's method, size and stated error. */
  public static Table solutions(Antenna antenna, Monitor monitor) {
    Table.Builder table =
        Table.builder("Solutions")
            .text("", "Method")
            .number("Unknowns", "Gain error (dB)", "Field error (dB)", "Power balance (%)")
            .text("Checks");
    for (Part part : parts(antenna)) {
      Solution it = ((MetalAperture) part.actual()).solution(monitor);
      table.row(
          part.name(),
          Cell.of(it.method().label()),
          Cell.of(it.unknowns()),
          Cell.of(it.gainErrorDb(), 3),
          Cell.of(it.fieldErrorDb(), 0),
          Cell.signed(100 * it.powerError(), 2, ""),
          it.isDoubtful()
              ? Cell.of("doubtful").as(Cell.Status.WARNING)
              : Cell.of("passed").as(Cell.Status.GOOD));
    }
    return table
        .note(
            "The errors are the differences from a coarser solution: on the axis, and the largest at any angle against the peak. The balance is the power radiated less that accepted.")
        .build();
  }
}
