package org.ringarray.report.study;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.Series.Style;
import org.ringarray.charts.Tone;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.figure.Figure;
import org.ringarray.report.content.FigureCells;
import org.ringarray.studies.paper.GainStudies;
import org.ringarray.studies.paper.GainStudies.Match;
import org.ringarray.studies.paper.PackedRing;
import org.ringarray.studies.paper.PaperFigures;
import org.ringarray.studies.paper.PatternStudies;
import org.ringarray.studies.paper.PatternStudies.Curve;

/** The figures of Somov and Vavriv as charts. */
public final class PaperCharts {
  /** The paper's number for the first of {@link #of}; its figure 1 only shows layouts. */
  public static final int FIRST_FIGURE = 2;

  private static final Axis RECEIVER_RADIUS = Axis.of("Receiver radius R", "λ");
  private static final Axis COUNT = Axis.of("Elements N", "");

  private final GainStudies gains;
  private final PatternStudies patterns;
  private final String envelope;

  private PaperCharts(PaperFigures figures) {
    gains = figures.gains();
    patterns = figures.patterns();
    envelope = wavelengths(figures.request().envelopeRadius());
  }

  /** Figures 2 to 9, in order. */
  public static List<XyChart> of(PaperFigures figures) {
    var charts = new PaperCharts(figures);
    return List.of(
        charts.transmitGain(),
        charts.gains(),
        charts.bestShare(),
        charts.families(),
        charts.sizeReduction(),
        charts.ringPatterns(),
        charts.ringAndReceiver(),
        charts.twoWay());
  }

  private XyChart transmitGain() {
    return XyChart.builder(
            "Figure 2. Transmit gain against element radius, Ra = " + envelope,
            Axis.of("Element radius r", "λ"),
            FigureCells.axis(Figure.TRANSMIT_GAIN))
        .secondaryY(COUNT)
        .add(
            series(
                Figure.TRANSMIT_GAIN.label(),
                gains.sweep(),
                PackedRing::elementRadius,
                PackedRing::transmitDb,
                Tone.BLUE))
        .add(counts(gains.sweep(), PackedRing::elementRadius))
        .build();
  }

  private XyChart gains() {
    PackedRing best = gains.best();
    ToDoubleFunction<PackedRing> radius = PackedRing::receiverRadius;
    return XyChart.builder(
            "Figure 3. Gains against receiver radius, Ra = " + envelope,
            RECEIVER_RADIUS,
            Axis.of("Gain", "dB"))
        .secondaryY(COUNT)
        .add(series("System", gains.sweep(), radius, PackedRing::systemDb, Tone.BLUE))
        .add(series("Transmit", gains.sweep(), radius, PackedRing::transmitDb, Tone.ORANGE))
        .add(series("Receive", gains.sweep(), radius, PackedRing::receiveDb, Tone.GREEN))
        .add(counts(gains.sweep(), radius))
        .add(
            new Mark.Point(
                best.receiverRadius(),
                best.systemDb(),
                Numbers.fixed(best.systemDb(), 2) + " dB, N = " + best.count(),
                Tone.BLUE))
        .build();
  }

  private XyChart bestShare() {
    int most = gains.optima().stream().mapToInt(PackedRing::count).max().orElseThrow();
    return XyChart.builder(
            "Figure 4. Best element size against outer radius",
            Axis.of("Outer radius Ra", "λ"),
            Axis.of("2r / Ra", "", new Range(0, 0.4)))
        .secondaryY(COUNT.withRange(new Range(0, 40 * Math.ceil(most / 40.0))))
        .add(
            series(
                    "2r / Ra",
                    gains.optima(),
                    PackedRing::outerRadius,
                    ring -> 2 * ring.elementRadius() / ring.outerRadius(),
                    Tone.BLUE)
                .withStyle(Style.LINE_AND_POINTS))
        .add(counts(gains.optima(), PackedRing::outerRadius))
        .build();
  }

  private XyChart families() {
    var chart =
        XyChart.builder(
            "Figure 5. System gain against receiver radius",
            RECEIVER_RADIUS,
            FigureCells.axis(Figure.SYSTEM_GAIN));
    int index = 0;
    for (List<PackedRing> family : gains.families()) {
      chart.add(
          series(
              "Ra = " + wavelengths(family.get(0).outerRadius()),
              family,
              PackedRing::receiverRadius,
              PackedRing::systemDb,
              Tone.series(index++)));
    }
    return chart
        .add(new Mark.Level(gains.twoDishesDb(), "Two dishes of radius " + envelope, Tone.GREY))
        .build();
  }

  private XyChart sizeReduction() {
    Series curve =
        series("2 Rin / Ra", gains.matches(), Match::dishRadius, Match::sizeReduction, Tone.BLUE);
    double highest = gains.matches().stream().mapToDouble(Match::sizeReduction).max().orElseThrow();
    double lowest = gains.matches().stream().mapToDouble(Match::sizeReduction).min().orElseThrow();
    return XyChart.builder(
            "Figure 6. Size reduction at equal gain",
            Axis.of("Radius of each of two dishes Rin", "λ"),
            Axis.of("2 Rin / Ra", "", new Range(Math.min(1, lowest), highest + 0.1)))
        .add(curve.withStyle(Style.LINE_AND_POINTS))
        .build();
  }

  private XyChart ringPatterns() {
    var chart = cuts("Figure 7. Ring pattern at φ = 0, Ra = " + envelope, -40);
    int index = 0;
    for (Curve ring : patterns.rings()) {
      chart.add(cut("r = " + wavelengths(ring.parameter()), ring, Tone.series(index++)));
    }
    return chart
        .add(
            Series.line(
                    "Continuous ring", patterns.thetaDeg(), patterns.continuousRing(), Tone.GREY)
                .dashed())
        .build();
  }

  private XyChart ringAndReceiver() {
    var chart = cuts("Figure 8. Ring and receiver, " + middleRing(), -50);
    chart.add(cut("Ring", patterns.middleRing(), Tone.BLUE));
    return withTapers(chart, patterns.receivers());
  }

  private XyChart twoWay() {
    return withTapers(cuts("Figure 9. Two-way pattern, " + middleRing(), -70), patterns.twoWay());
  }

  private String middleRing() {
    return "Ra = " + envelope + ", r = " + wavelengths(patterns.middleRing().parameter());
  }

  private XyChart withTapers(XyChart.Builder chart, List<Curve> curves) {
    int index = 1;
    for (Curve curve : curves) {
      String name = "Receiver τ = " + Numbers.trimmed(curve.parameter(), 2);
      chart.add(cut(name, curve, Tone.series(index++)));
    }
    return chart.build();
  }

  private Series cut(String name, Curve curve, Tone tone) {
    return Series.line(name, patterns.thetaDeg(), curve.levelDb(), tone);
  }

  private static XyChart.Builder cuts(String title, double floorDb) {
    return XyChart.builder(title, Axis.of("θ", "°"), Axis.of("Level", "dB", new Range(floorDb, 2)));
  }

  private static Series counts(List<PackedRing> rings, ToDoubleFunction<PackedRing> x) {
    return series("Elements N", rings, x, PackedRing::count, Tone.PURPLE)
        .dashed()
        .onSecondaryAxis();
  }

  private static <T> Series series(
      String name, List<T> points, ToDoubleFunction<T> x, ToDoubleFunction<T> y, Tone tone) {
    List<T> rising = points.stream().sorted(Comparator.comparingDouble(x)).toList();
    return Series.line(
        name,
        rising.stream().mapToDouble(x).toArray(),
        rising.stream().mapToDouble(y).toArray(),
        tone);
  }

  private static String wavelengths(double length) {
    return Numbers.trimmed(length, 2) + " λ";
  }
}
