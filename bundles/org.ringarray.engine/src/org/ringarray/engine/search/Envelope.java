package org.ringarray.engine.search;

import java.util.Arrays;
import org.ringarray.engine.field.PowerPattern;

/** A pattern's envelope at each of its steps, from the axis to the horizon. */
final class Envelope {
  private final double step;
  private final double[] samples;

  Envelope(PowerPattern pattern) {
    step = pattern.step();
    samples = new double[(int) (1 / step) + 3];
    Arrays.setAll(samples, i -> pattern.envelope(Math.min(1, i * step)));
  }

  /** The highest value within a step, allowing for its bulge between samples. */
  double near(double sinTheta) {
    int nearest = (int) Math.rint(sinTheta / step);
    double inner = samples[Math.abs(nearest - 1)];
    double outer = samples[nearest + 1];
    return Math.max(samples[nearest], Math.max(inner, outer))
        + Math.abs(inner - 2 * samples[nearest] + outer) / 2;
  }

  /** The highest value on the visible part of a range; 0 if there is none. */
  double between(double from, double to) {
    double highest = 0;
    for (double sinTheta = Math.max(0, from); sinTheta <= Math.min(1, to); sinTheta += step) {
      highest = Math.max(highest, near(sinTheta));
    }
    return highest;
  }
}
