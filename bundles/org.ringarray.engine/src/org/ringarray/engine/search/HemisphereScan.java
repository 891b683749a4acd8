package org.ringarray.engine.search;

import java.util.Arrays;
import org.ringarray.base.Monitor;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.math.Turns;

/**
 * Searches the whole forward hemisphere for lobes, circle by circle. A circle whose bound lies
 * below the best sidelobe so far is not sampled; elsewhere each promising sample is climbed to its
 * summit.
 */
final class HemisphereScan {
  /** A sample lies at most 2 dB below its lobe's summit; this allows 3 dB. */
  private static final double SAMPLING_MARGIN = 0.5;

  /** Within this many steps of a beam, sampling is denser, to find shallow lobes on its skirt. */
  private static final int NEAR_BEAM = 32;

  private final PowerPattern pattern;
  private final HighestLobes lobes;
  private final int nearBeamDensity;
  private final double beam;
  private final double step;
  private final double[] envelope;

  private HemisphereScan(PowerPattern pattern, HighestLobes lobes, int nearBeamDensity) {
    this.pattern = pattern;
    this.lobes = lobes;
    this.nearBeamDensity = nearBeamDensity;
    beam = lobes.peak().sinTheta();
    step = pattern.step();
    envelope = new double[(int) (1 / step) + 3];
    Arrays.setAll(envelope, i -> pattern.envelope(Math.min(1, i * step)));
  }

  /**
   * Offers {@code lobes} every lobe that could be one of the highest two.
   *
   * @param nearBeamDensity a power of two: how much denser to sample near the axis and the peak
   */
  static void run(PowerPattern pattern, HighestLobes lobes, int nearBeamDensity, Monitor monitor) {
    new HemisphereScan(pattern, lobes, nearBeamDensity).run(monitor);
  }

  private void run(Monitor monitor) {
    double[] inner = new double[1];
    double[] current = {pattern.gain(0, 0)};
    for (double sinTheta = 0; sinTheta < 1; ) {
      monitor.checkCancelled();
      monitor.stepProgress(sinTheta);
      int density = isNearBeam(sinTheta) ? nearBeamDensity : 1;
      double next = Math.min(1, sinTheta + step / density);
      double[] outer =
          ceiling(next) < lobes.threshold()
              ? new double[1]
              : pattern.circle(next, floor(), density);
      climbMaxima(sinTheta, inner, current, outer);
      inner = current;
      current = outer;
      sinTheta = next;
    }
    climbMaxima(1, inner, current, inner);
    offerImageOfPeak();
  }

  private boolean isNearBeam(double sinTheta) {
    return Math.min(sinTheta, Math.abs(sinTheta - beam)) < NEAR_BEAM * step;
  }

  /** The envelope's highest value within a step, allowing for its bulge between samples. */
  private double ceiling(double sinTheta) {
    int nearest = (int) Math.rint(sinTheta / step);
    double inner = envelope[Math.abs(nearest - 1)];
    double outer = envelope[nearest + 1];
    return Math.max(envelope[nearest], Math.max(inner, outer))
        + Math.abs(inner - 2 * envelope[nearest] + outer) / 2;
  }

  private double floor() {
    return SAMPLING_MARGIN * lobes.threshold();
  }

  private void climbMaxima(double sinTheta, double[] inner, double[] circle, double[] outer) {
    int count = circle.length;
    double floor = floor();
    for (int i = 0; i < count; i++) {
      double gain = circle[i];
      double position = (double) i / count;
      if (gain > floor
          && gain >= circle[(i + 1) & (count - 1)]
          && gain >= circle[(i - 1) & (count - 1)]
          && gain >= at(inner, position)
          && gain >= at(outer, position)) {
        double azimuth = position / pattern.symmetry();
        lobes.offer(
            Climb.from(
                pattern,
                sinTheta * Turns.cos(azimuth),
                sinTheta * Turns.sin(azimuth),
                lobes.threshold()));
        floor = floor();
      }
    }
  }

  /** A neighbouring circle's gain. Between two of its samples the lower counts, to miss nothing. */
  private static double at(double[] circle, double position) {
    double index = position * circle.length;
    return Math.min(circle[(int) index], circle[(int) Math.ceil(index) & (circle.length - 1)]);
  }

  /** The scan covers one period of the symmetry, so it cannot meet an off-axis peak's twin. */
  private void offerImageOfPeak() {
    PatternPoint peak = lobes.peak();
    int halfway = pattern.symmetry() / 2;
    double cos = Turns.cos((double) halfway / pattern.symmetry());
    double sin = Turns.sin((double) halfway / pattern.symmetry());
    lobes.offer(
        new PatternPoint(
            peak.u() * cos - peak.v() * sin, peak.u() * sin + peak.v() * cos, peak.gain()));
  }
}
