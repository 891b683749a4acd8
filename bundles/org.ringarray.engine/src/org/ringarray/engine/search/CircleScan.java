package org.ringarray.engine.search;

import org.ringarray.base.Monitor;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.math.Turns;

/**
 * Searches the whole forward hemisphere for lobes, circle by circle. A circle whose bound lies
 * below the best sidelobe so far is not sampled; elsewhere each promising sample is climbed to its
 * summit.
 */
final class CircleScan {
  /** A sample lies at most 2 dB below its lobe's summit; this allows 3 dB. */
  private static final double SAMPLING_MARGIN = 0.5;

  /** Within this many steps of a beam, sampling is denser, to find shallow lobes on its skirt. */
  private static final int NEAR_BEAM = 32;

  private final PowerPattern pattern;
  private final HighestLobes lobes;
  private final int nearBeamDensity;
  private final double beam;
  private final double step;
  private final Envelope envelope;

  /** It samples {@code nearBeamDensity} times as densely near the axis and the peak: 1, 2, 4, … */
  CircleScan(PowerPattern pattern, Envelope envelope, HighestLobes lobes, int nearBeamDensity) {
    this.pattern = pattern;
    this.envelope = envelope;
    this.lobes = lobes;
    this.nearBeamDensity = nearBeamDensity;
    beam = lobes.peak().sinTheta();
    step = pattern.step();
  }

  /** Offers every lobe out to sin θ = {@code end} that could be one of the highest two. */
  void run(double end, Monitor monitor) {
    if (beam > NEAR_BEAM * step) {
      // On the way out to the beam, each lobe would be the highest so far, and be climbed.
      lobes.offerNeighboursOfPeak();
    }
    double[] inner = new double[1];
    double[] current = {pattern.gain(0, 0)};
    for (double sinTheta = 0; sinTheta < end; ) {
      monitor.checkCancelled();
      monitor.stepProgress(sinTheta);
      int density = isNearBeam(sinTheta) ? nearBeamDensity : 1;
      double next = Math.min(1, sinTheta + step / density);
      double[] outer =
          envelope.near(next) < lobes.threshold()
              ? new double[1]
              : pattern.circle(next, floor(), density);
      climbMaxima(sinTheta, inner, current, outer);
      inner = current;
      current = outer;
      sinTheta = next;
    }
    if (end >= 1) {
      climbMaxima(1, inner, current, inner);
    }
  }

  private boolean isNearBeam(double sinTheta) {
    return Math.min(sinTheta, Math.abs(sinTheta - beam)) < NEAR_BEAM * step;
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
          && gain >= circle[(i + 1) % count]
          && gain >= circle[(i + count - 1) % count]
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
    return Math.min(circle[(int) index], circle[(int) Math.ceil(index) % circle.length]);
  }
}
