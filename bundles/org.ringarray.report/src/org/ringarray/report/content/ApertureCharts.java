package org.ringarray.report.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Cell;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Table;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.analysis.WaveFigures;
import org.ringarray.engine.aperture.Aperture;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.aperture.Distribution;
import org.ringarray.engine.aperture.IdealDish;
import org.ringarray.engine.aperture.IdealHorn;
import org.ringarray.engine.aperture.Losses;
import org.ringarray.engine.aperture.Pedestal;
import org.ringarray.engine.aperture.Profile;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.geometry.Antenna;
import org.ringarray.engine.geometry.Element;
import org.ringarray.engine.pattern.Cut;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Plane;
import org.ringarray.metal.MetalAperture;

/** The patterns of single apertures, each beside the ideal aperture of its size. */
public final class ApertureCharts {
  private static final int POINTS = 901;
  private static final double BEAMWIDTHS_SHOWN = 5;

  /**
   * An aperture of an antenna, and the lossless, unblocked one that it is compared with.
   *
   * @param id as in a parameter's name, such as "ring2"
   */
  public record Part(String id, String name, Aperture actual, Aperture ideal) {
    public boolean isShaped() {
      return actual.profile().isPresent();
    }

    public boolean isFlared() {
      return actual.flareLossDb() != 0;
    }

    public boolean isImported() {
      return actual.model() == Aperture.Model.IMPORTED;
    }

    public boolean isMetal() {
      return actual.isMetal();
    }

    public boolean isMetalDish() {
      return actual instanceof MetalAperture solved && solved.shape().metal().isDish();
    }

    public boolean isIdeal() {
      return actual.distribution().equals(ideal.distribution())
          && actual.losses().equals(Losses.NONE)
          && actual.blockageRadius() == 0
          && actual.lengths().isEmpty();
    }

    private String actualName() {
      return isImported() ? "Imported" : isMetal() ? "Metal" : "As designed";
    }

    private String idealName() {
      return "Ideal, " + ideal.label();
    }
  }

  private ApertureCharts() {}

  /** The receiver, the centre horn, then each ring's element. */
  public static List<Part> parts(Antenna antenna) {
    List<Part> parts = new ArrayList<>(List.of(part("receiver", "Receiver", antenna.receiver())));
    antenna
        .centre()
        .map(horn -> part("centre", Wording.ring(Element.CENTRE), horn.element()))
        .ifPresent(parts::add);
    for (int i = 0; i < antenna.rings().size(); i++) {
      parts.add(
          part("ring" + (i + 1), Wording.ring(i) + " element", antenna.rings().get(i).element()));
    }
    return parts;
  }

  private static Part part(String id, String name, Aperture actual) {
    if (actual instanceof MetalAperture metal
        && metal.wished().isPresent()
        && metal.blockageRadius() < metal.radius()) {
      return new Part(
          id,
          name,
          actual,
          new IdealDish(metal.radius(), metal.wished().get(), metal.blockageRadius(), Losses.NONE));
    }
    // The paper's tapers stand in where an aperture has none.
    Pedestal standIn = id.equals("receiver") ? Pedestal.PAPERS_DISH : Pedestal.parabolic(0);
    // A profile is made for its shadow, and means little without it.
    Distribution ideal =
        actual.profile().isPresent()
            ? Pedestal.parabolic(1)
            : actual.distribution().orElse(standIn);
    return new Part(id, name, actual, new IdealHorn(actual.radius(), ideal));
  }

  /** The field across a shaped aperture, with a point for each value of its profile. */
  public static XyChart profile(Part part, Antenna antenna) {
    Profile profile =
        new Profile(
            part.actual().profile().orElseThrow().values(),
            part.actual().blockageRadius() / part.actual().radius());
    double rim = Wording.millimetres(part.actual().radius(), antenna);
    double peak = Collections.max(profile.values());
    double[] radii = Arrays.stream(profile.corners()).map(rho -> rho * rim).toArray();
    double[] field = profile.values().stream().mapToDouble(value -> value / peak).toArray();
    XyChart.Builder chart =
        XyChart.builder(
            part.name() + " profile",
            Axis.of("Radius", "mm", new Range(0, 1.02 * rim)),
            Axis.of("Relative field", "", new Range(0, 1.08)));
    if (profile.start() > 0) {
      chart.add(new Mark.Zone(0, radii[0], "Shadow", Tone.GREY));
    }
    return chart
        .add(
            Series.line("Profile", radii, field, Tone.BLUE).withStyle(Series.Style.LINE_AND_POINTS))
        .build();
  }

  public static XyChart chart(Part part, Monitor monitor) {
    // Its figures would solve metal with no way to follow or cancel that.
    AperturePattern.of(part.actual(), monitor.step(0, 1));
    PatternFigures actual = PatternFigures.of(part.actual());
    PatternFigures ideal = PatternFigures.of(part.ideal());
    double widest = Math.max(actual.beamwidthDeg().orElse(180), ideal.beamwidthDeg().orElse(180));
    Range theta = new Range(0, Math.min(90, BEAMWIDTHS_SHOWN * widest));
    Range gain =
        new Range(
            10 * Math.floor(Math.min(actual.gainDb(), ideal.gainDb()) / 10)
                - (part.actual().isPolarised() ? 60 : 50),
            Math.max(actual.gainDb(), ideal.gainDb()) + 4);
    XyChart.Builder chart =
        XyChart.builder(
            part.name() + " pattern", CutCharts.thetaAxis(theta), Axis.of("Gain", "dBi", gain));
    if (!part.isIdeal()) {
      chart.add(
          series(
                  part.idealName(),
                  (angles, progress) -> Patterns.cut(part.ideal(), angles, progress),
                  Tone.GREY,
                  theta,
                  monitor)
              .dashed());
    }
    if (part.actual().isPolarised()) {
      for (Plane plane : Plane.values()) {
        chart.add(
            series(
                plane.label(),
                (angles, progress) -> Patterns.cut(part.actual(), plane, angles, progress),
                Tone.series(plane.ordinal()),
                theta,
                monitor));
      }
    } else {
      chart.add(
          series(
              part.actualName(),
              (angles, progress) -> Patterns.cut(part.actual(), angles, progress),
              Tone.BLUE,
              theta,
              monitor));
    }
    return chart.build();
  }

  private static Series series(
      String name,
      BiFunction<double[], Monitor, Cut> cut,
      Tone tone,
      Range theta,
      Monitor monitor) {
    Series.Sampler sampler =
        (range, width, progress) -> {
          double[] angles =
              Arrays.stream(range.steps(Math.max(POINTS, 2 * width)))
                  .filter(CutCharts.HEMISPHERE::contains)
                  .toArray();
          return new Series.Points(angles, cut.apply(angles, progress).gainDb());
        };
    return Series.sampled(name, tone, sampler, theta, 0, monitor);
  }

  public static Table table(Part part) {
    var both = List.of(PatternFigures.of(part.actual()), PatternFigures.of(part.ideal()));
    Table.Builder table =
        Table.builder(part.name())
            .text("")
            .number(part.actualName(), part.idealName())
            .row("Gain (dBi)", both, f -> Cell.of(f.gainDb(), 2))
            .row("Directivity (dBi)", both, f -> Cell.of(f.directivityDb(), 2))
            .row(
                "Half-power beamwidth (°)",
                both,
                f -> Cell.significant(f.beamwidthDeg().orElse(Double.NaN), 4, ""))
            .row("Peak sidelobe (dB)", both, FigureTables::peakSidelobe)
            .row("Aperture efficiency (%)", both, FigureTables::efficiency);
    if (part.actual().isPolarised()) {
      double crossPolar =
          WaveFigures.crossPolarGainDb(AperturePattern.of(part.actual())) - both.get(0).gainDb();
      table.row(FigureCells.title(Figure.CROSS_POLAR), Cell.of(crossPolar, 1), Cell.ABSENT);
    }
    if (part.isMetal()) {
      table.row(
          FigureCells.title(Figure.RETURN_LOSS),
          Cell.of(part.actual().returnLossDb(Monitor.NONE), 1),
          Cell.ABSENT);
    }
    if (part.isFlared()) {
      String loss = Numbers.fixed(part.actual().flareLossDb(), 2);
      table.note("The flare's phase error costs " + loss + " dB on the axis.");
    }
    return table.build();
  }
}
