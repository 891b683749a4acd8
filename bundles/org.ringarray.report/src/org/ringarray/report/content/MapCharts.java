package org.ringarray.report.content;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ringarray.base.Monitor;
import org.ringarray.charts.Axis;
import org.ringarray.charts.IntensityMap;
import org.ringarray.charts.Mark;
import org.ringarray.charts.Numbers;
import org.ringarray.charts.Range;
import org.ringarray.charts.Tone;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.analysis.Lobe;
import org.ringarray.engine.analysis.PatternFigures;
import org.ringarray.engine.pattern.Patterns;
import org.ringarray.engine.pattern.Side;

/** Patterns over the direction cosines u and v, relative to their peak. */
public final class MapCharts {
  /** The range of u and of v that holds the whole hemisphere. */
  public static final Range HEMISPHERE = Range.symmetric(1);

  private static final int LEAST_CELLS = 31;
  private static final int MOST_CELLS = 401;
  private static final int MOST_SAMPLES_PER_CELL = 4;

  /** Directions times elements: what keeps a map of a large array within about a second. */
  private static final double WORK_LIMIT = 3e8;

  private MapCharts() {}

  /** The range of u and of v that holds the beam and its near sidelobes. */
  public static Range nearBeam(Analysis analysis) {
    return Range.symmetric(Math.min(1, Math.toRadians(CutCharts.nearBeam(analysis).max())));
  }

  /**
   * A map with the peak sidelobe marked.
   *
   * @param shown the range of u and of v at first, such as {@link #nearBeam} or {@link #HEMISPHERE}
   * @param pixels the side of the plot for which it is first sampled
   */
  public static IntensityMap of(
      Analysis analysis, Side side, Range shown, int pixels, Monitor monitor) {
    PatternFigures figures = analysis.figures(side);
    IntensityMap.Sampler sampler =
        (u, v, width, height, progress) ->
            sample(analysis, side, u, v, Math.min(width, height), progress);
    boolean wide = shown.length() > 3 * nearBeam(analysis).length();
    double depth = !wide ? 60 : side == Side.TWO_WAY ? 120 : 90;
    List<Mark.Point> marks =
        figures.peakSidelobe().stream()
            .map(
                lobe ->
                    new Mark.Point(
                        lobe.direction().u(),
                        lobe.direction().v(),
                        Numbers.fixed(lobe.levelDb(), 2) + " dB",
                        Tone.RED))
            .toList();
    return new IntensityMap(
        Curve.of(side).label() + " pattern",
        Axis.of("u = sin θ cos φ", "", shown),
        Axis.of("v = sin θ sin φ", "", shown),
        Axis.of("Level relative to the peak", "dB", new Range(-depth, 0)),
        sampler.sample(shown, shown, pixels, pixels, monitor),
        marks,
        sampler);
  }

  /** Where lobes are finer than cells, a cell shows the highest of several samples. */
  private static IntensityMap.Grid sample(
      Analysis analysis, Side side, Range u, Range v, int pixels, Monitor monitor) {
    int cells = Math.max(LEAST_CELLS, Math.min(MOST_CELLS, pixels)) | 1;
    double lobeWidth = 1 / (2 * analysis.antenna().outerRadius());
    double cellsPerLobe = lobeWidth * (cells - 1) / Math.max(u.length(), v.length());
    double affordable = Math.sqrt(WORK_LIMIT / analysis.antenna().elementCount()) / cells;
    int fine =
        (int)
            Math.max(
                1,
                Math.min(Math.min(MOST_SAMPLES_PER_CELL, affordable), Math.ceil(4 / cellsPerLobe)));
    double[][] gains =
        analysis
            .patterns()
            .map(side, subdivided(u, cells, fine), subdivided(v, cells, fine), monitor);
    PatternFigures figures = analysis.figures(side);
    double[] levels = new double[cells * cells];
    Arrays.fill(levels, Double.NaN);
    for (int row = 0; row < gains.length; row++) {
      for (int column = 0; column < gains.length; column++) {
        raise(levels, row / fine * cells + column / fine, gains[row][column] - figures.gainDb());
      }
    }
    if (cellsPerLobe * fine < 4) {
      for (Lobe lobe :
          Stream.concat(Stream.of(new Lobe(0, figures.peak())), figures.peakSidelobe().stream())
              .toList()) {
        double atU = lobe.direction().u();
        double atV = lobe.direction().v();
        if (u.contains(atU) && v.contains(atV)) {
          long cell =
              Math.round(v.fraction(atV) * (cells - 1)) * cells
                  + Math.round(u.fraction(atU) * (cells - 1));
          raise(levels, (int) cell, lobe.levelDb());
        }
      }
    }
    return new IntensityMap.Grid(u, v, cells, cells, levels);
  }

  private static void raise(double[] levels, int cell, double level) {
    if (Double.isNaN(levels[cell]) || level > levels[cell]) {
      levels[cell] = level;
    }
  }

  /** The centres of {@code fine} equal parts of each cell. */
  private static double[] subdivided(Range range, int cells, int fine) {
    double overhang = range.length() / (cells - 1) * (fine - 1) / (2 * fine);
    return Patterns.evenly(range.min() - overhang, range.max() + overhang, cells * fine);
  }
}
