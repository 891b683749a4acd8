package org.ringarray.report.content;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Axis;
import org.ringarray.charts.Range;
import org.ringarray.charts.Series;
import org.ringarray.charts.XyChart;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.operations.NearBeam;

/** Pattern cuts that compute themselves anew when zoomed, so that a narrow beam stays resolved. */
public final class CutCharts {
  /** Every angle that a cut has. */
  public static final Range HEMISPHERE = Range.symmetric(90);

  /** The width in pixels for which a chart is first sampled. */
  private static final int WIDTH = 900;

  /** What the levels refer to. */
  public enum Scale {
    /** Each pattern's own peak. */
    RELATIVE,
    /** The isotropic radiator. */
    GAIN
  }

  private CutCharts() {}

  /** The beam and its near sidelobes. */
  public static Range nearBeam(Analysis analysis) {
    return Range.symmetric(NearBeam.reachDeg(analysis));
  }

  /**
   * A cut in the plane φ, with the sidelobes and the beamwidth marked.
   *
   * @param theta the range shown at first, such as {@link #nearBeam} or {@link #HEMISPHERE}
   */
  public static XyChart of(
      Analysis analysis,
      Set<Curve> curves,
      double phiDeg,
      Range theta,
      Scale scale,
      Monitor monitor) {
    List<Curve> ordered = curves.stream().sorted().toList();
    XyChart.Builder chart =
        XyChart.builder(
            "Pattern in the plane φ = " + Wording.degrees(phiDeg),
            thetaAxis(theta),
            levelAxis(analysis, ordered, theta, scale));
    for (Curve curve : ordered) {
      chart.add(series(analysis, curve, phiDeg, theta, scale, monitor));
    }
    List<Curve> marked = ordered.stream().filter(curve -> curve != Curve.CONTINUOUS_RING).toList();
    for (int i = marked.size() - 1; i >= 0; i--) {
      Curve curve = marked.get(i);
      CutMarks marks =
          new CutMarks(analysis, curve, phiDeg, reference(analysis, curve, scale), monitor);
      marks.highestSidelobe().ifPresent(chart::add);
      if (i == marked.size() - 1) {
        marks.beamwidth().ifPresent(chart::add);
        marks.higherLobeElsewhere().ifPresent(chart::add);
      }
    }
    return chart.build();
  }

  /** One curve, to pin or to lay over another design's. */
  public static Series series(
      Analysis analysis, Curve curve, double phiDeg, Range theta, Scale scale, Monitor monitor) {
    double reference = reference(analysis, curve, scale);
    Patterns patterns = analysis.patterns();
    Series.Sampler sampler =
        (range, width, progress) -> {
          double from = Math.max(-90, range.min());
          double to = Math.min(90, range.max());
          double[] angles = from < to ? patterns.resolvingAngles(from, to) : new double[0];
          double[] levels = curve.gainDb(patterns, phiDeg, angles, progress);
          Arrays.setAll(levels, i -> levels[i] - reference);
          return extremes(angles, levels, 2 * Math.max(width, WIDTH));
        };
    return Series.sampled(curve.label(), curve.tone(), sampler, theta, WIDTH, monitor)
        .withStyle(curve == Curve.CONTINUOUS_RING ? Series.Style.DASHED : Series.Style.LINE);
  }

  static Axis thetaAxis(Range theta) {
    return Axis.of("Angle from the axis θ", "°", theta);
  }

  /** From just above the peak to well below the sidelobes. */
  static Range relativeLevels(double sidelobeDb) {
    return new Range(Math.min(-50, 10 * Math.floor((sidelobeDb - 30) / 10)), 4);
  }

  private static double reference(Analysis analysis, Curve curve, Scale scale) {
    return scale == Scale.RELATIVE ? analysis.figures(curve.side()).gainDb() : 0;
  }

  private static Axis levelAxis(Analysis analysis, List<Curve> curves, Range theta, Scale scale) {
    List<PatternFigures> shown =
        curves.stream().map(curve -> analysis.figures(curve.side())).toList();
    double sidelobe =
        shown.stream().flatMapToDouble(f -> f.peakSidelobeDb().stream()).min().orElse(-20);
    boolean wide = theta.length() > 3 * nearBeam(analysis).length();
    Range relative = relativeLevels(Math.max(-90, sidelobe) - (wide ? 50 : 0));
    if (scale == Scale.RELATIVE) {
      return Axis.of("Level relative to the peak", "dB", relative);
    }
    var peaks = shown.stream().mapToDouble(PatternFigures::gainDb).summaryStatistics();
    return Axis.of(
        "Gain",
        "dBi",
        shown.isEmpty()
            ? relative
            : new Range(
                10 * Math.floor((peaks.getMin() + relative.min()) / 10),
                5 * Math.ceil(peaks.getMax() / 5 + 0.5)));
  }

  /** Thins a long curve to the lowest and the highest point of each bin, which loses no lobe. */
  private static Series.Points extremes(double[] x, double[] y, int bins) {
    if (x.length <= 3 * bins) {
      return new Series.Points(x, y);
    }
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(x.length - 1);
    for (int bin = 0; bin < bins; bin++) {
      int start = (int) ((long) bin * x.length / bins);
      int lowest = start;
      int highest = start;
      for (int i = start; i < (bin + 1L) * x.length / bins; i++) {
        lowest = y[i] < y[lowest] ? i : lowest;
        highest = y[i] > y[highest] ? i : highest;
      }
      kept.set(lowest);
      kept.set(highest);
    }
    return new Series.Points(
        kept.stream().mapToDouble(i -> x[i]).toArray(),
        kept.stream().mapToDouble(i -> y[i]).toArray());
  }
}
