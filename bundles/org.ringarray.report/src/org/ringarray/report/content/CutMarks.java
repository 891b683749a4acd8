package org.ringarray.report.content;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.figure.Figure;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Vectors;
import org.ringarray.engine.pattern.Patterns;

/** Finds where to mark one curve's highest sidelobe and its beamwidth in one plane. */
final class CutMarks {
  /** Levels that differ by less print alike. */
  private static final double SAME_DB = 0.005;

  private static final int REFINING_POINTS = 41;

  private final Patterns patterns;
  private final PatternFigures figures;
  private final Curve curve;
  private final double phiDeg;
  private final double referenceDb;
  private final Monitor monitor;
  private final double[] angles;
  private final double[] gains;

  /**
   * @param referenceDb the gain that the chart shows as zero
   */
  CutMarks(Analysis analysis, Curve curve, double phiDeg, double referenceDb, Monitor monitor) {
    patterns = analysis.patterns();
    figures = analysis.figures(curve.side());
    this.curve = curve;
    this.phiDeg = phiDeg;
    this.referenceDb = referenceDb;
    this.monitor = monitor;
    Range near = CutCharts.nearBeam(analysis);
    double lobe = figures.peakSidelobe().map(found -> found.direction().thetaDeg()).orElse(0.0);
    double reach = Math.min(90, Math.max(near.max(), 1.1 * lobe));
    angles = patterns.resolvingAngles(-reach, reach);
    gains = curve.gainDb(patterns, phiDeg, angles, monitor);
  }

  Optional<Mark.Point> highestSidelobe() {
    double ceiling =
        figures.gainDb() + figures.peakSidelobeDb().orElse(Double.NEGATIVE_INFINITY) + SAME_DB;
    int best = -1;
    for (int i = 1; i < gains.length - 1; i++) {
      boolean isLobe = gains[i] > gains[i - 1] && gains[i] >= gains[i + 1] && gains[i] <= ceiling;
      // Of two mirror images, the one at positive θ is marked.
      if (isLobe && (best < 0 || gains[i] > gains[best] - 1e-6)) {
        best = i;
      }
    }
    if (best < 0) {
      return Optional.empty();
    }
    double[] fine = Patterns.evenly(angles[best - 1], angles[best + 1], REFINING_POINTS);
    double[] levels = curve.gainDb(patterns, phiDeg, fine, monitor);
    int top = Vectors.indexOfLargest(levels);
    String label = Numbers.fixed(levels[top] - figures.gainDb(), 2) + " dB";
    return Optional.of(new Mark.Point(fine[top], levels[top] - referenceDb, label, curve.tone()));
  }

  /** A cut alone can hide the worst sidelobe, so the chart says where it is. */
  Optional<Mark> higherLobeElsewhere() {
    double inCut = highestSidelobe().map(Mark.Point::y).orElse(Double.NEGATIVE_INFINITY);
    double peak = figures.gainDb() - referenceDb;
    return figures
        .peakSidelobe()
        .filter(lobe -> peak + lobe.levelDb() > inCut + 10 * SAME_DB)
        .map(
            lobe ->
                new Mark.Level(
                    peak + lobe.levelDb(),
                    "Peak sidelobe "
                        + Numbers.fixed(lobe.levelDb(), 2)
                        + " dB at "
                        + Wording.direction(lobe.direction()),
                    curve.tone()));
  }

  /** The half-power width, where the plane passes through the peak. */
  Optional<Mark> beamwidth() {
    int top = Vectors.indexOfLargest(gains);
    double half = figures.gainDb() + Decibels.ofPower(0.5);
    double from = crossing(top, -1, half);
    double to = crossing(top, 1, half);
    if (gains[top] < figures.gainDb() - 0.1 || Double.isNaN(from + to)) {
      return Optional.empty();
    }
    String label = FigureCells.of(Figure.TWO_WAY_BEAMWIDTH, to - from).text();
    return Optional.of(new Mark.Span(from, to, half - referenceDb, label, curve.tone()));
  }

  private double crossing(int top, int step, double level) {
    for (int i = top + step; i >= 0 && i < gains.length; i += step) {
      if (gains[i] < level) {
        double[] fine = Patterns.evenly(angles[i - step], angles[i], REFINING_POINTS);
        double[] levels = curve.gainDb(patterns, phiDeg, fine, monitor);
        int below =
            IntStream.range(1, fine.length)
                .filter(n -> levels[n] < level)
                .findFirst()
                .orElse(fine.length - 1);
        double share = (level - levels[below - 1]) / (levels[below] - levels[below - 1]);
        return fine[below - 1] + share * (fine[below] - fine[below - 1]);
      }
    }
    return Double.NaN;
  }
}
