package org.ringarray.engine.aperture;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.math.Vectors;

/**
 * The samples at which a pattern has its peak, its first null and the top of its first sidelobe. A
 * turn counts only where it stands out of the errors. Without a null, both are the last sample.
 */
final class BeamShape {
  /** A multiple of two samples' summed rms errors that noise does not reach in 40,000 samples. */
  private static final double CERTAIN = 4;

  /** A lower threshold for a shoulder, whose few samples are less likely to hold an outlier. */
  private static final double LIKELY = 1.5;

  /** The least width of a shallow lobe's rise, over the beam's half-width. */
  private static final double NARROWEST = 1.0 / 16;

  /** Samples that end before this angle stop short of the horizon, where all patterns level out. */
  private static final double CUT_OFF = Math.toRadians(80);

  /** A rim this little above the axis is cut off, or its far side would count as a sidelobe. */
  private static final double RIPPLE_ON_TOP = Decibels.toField(0.3);

  /**
   * A slope per radian that keeps a level stretch falling: above rounding errors, yet too small to
   * change a figure of merit.
   */
  private static final double TILT = 1e-6;

  private final double[] theta;
  private final double[] magnitude;
  private final double[] errors;
  private final double floor;
  private final double beamEdge;
  private final double ceiling;
  private final int peak;
  private final int firstNull;
  private final int firstLobe;

  BeamShape(double[] theta, double[] magnitude, double[] phase, double[] errors, Noise noise) {
    this.theta = theta;
    this.magnitude = magnitude;
    this.errors = errors;
    floor = noise.floor();
    beamEdge = theta[noise.beam() - 1];
    int highest = Vectors.indexOfLargest(magnitude);
    boolean dips = rises(0, highest, CERTAIN);
    peak = dips && magnitude[highest] > RIPPLE_ON_TOP * magnitude[0] ? highest : 0;
    ceiling = magnitude[dips ? peak : highest];
    int lowest = bottom(highest);
    OptionalInt jump =
        IntStream.range(Math.max(1, peak), lowest - 1).filter(i -> jumps(phase, i)).findFirst();
    firstNull = jump.orElse(lowest);
    firstLobe = top(Math.min(theta.length - 1, firstNull + 1));
  }

  int peak() {
    return peak;
  }

  int firstNull() {
    return firstNull;
  }

  int firstLobe() {
    return firstLobe;
  }

  /** By how much the top of the beam is cut off. */
  double cutDb() {
    return Decibels.ofField(magnitude[Vectors.indexOfLargest(magnitude)])
        - Decibels.ofField(ceiling);
  }

  private int bottom(int from) {
    int lowest = from;
    for (int i = from; i < theta.length; i++) {
      lowest = magnitude[i] < magnitude[lowest] ? i : lowest;
      if (magnitude[i] > magnitude[lowest] + CERTAIN * floor
          && rises(lowest, i, LIKELY)
          && (rises(lowest, i, CERTAIN)
              || isOnSkirt(i) && theta[i] - theta[lowest] > beamEdge * NARROWEST)) {
        return lowest;
      }
    }
    return theta.length - 1;
  }

  private int top(int from) {
    int highest = from;
    for (int i = from; i < theta.length && !rises(i, highest, CERTAIN); i++) {
      highest = magnitude[i] > magnitude[highest] ? i : highest;
    }
    return highest;
  }

  private boolean rises(int from, int to, double certainty) {
    return magnitude[to] - magnitude[from] > certainty * (errors[from] + errors[to]);
  }

  /** Whether the sample is off the beam's top, and on no floor: the pattern falls on soon after. */
  private boolean isOnSkirt(int i) {
    double further = theta[i] + beamEdge;
    boolean cutOff = theta[theta.length - 1] < Math.min(further, CUT_OFF);
    return magnitude[i] < Noise.HALF_POWER * magnitude[peak]
        && magnitude[i] > Noise.CLEAR_OF_FLOOR * floor
        && (cutOff || magnitude[atOrAfter(further)] < Noise.HALF_POWER * magnitude[i]);
  }

  private int atOrAfter(double angle) {
    int found = Arrays.binarySearch(theta, angle);
    return Math.min(theta.length - 1, found < 0 ? -found - 1 : found);
  }

  /** Between coarse samples, a null may show only as a jump of the phase. */
  private boolean jumps(double[] phase, int i) {
    double rate = (phase[i] - phase[i - 1]) / (theta[i] - theta[i - 1]);
    double jump = phase[i + 1] - phase[i] - rate * (theta[i + 1] - theta[i]);
    return Math.abs(Math.IEEEremainder(jump, 2 * Math.PI)) > Math.PI / 2
        && Math.min(magnitude[i], magnitude[i + 1]) > 2 * CERTAIN * floor;
  }

  /** A sample on the skirt where the errors leave open whether it turns, short of the null. */
  OptionalInt doubtfulShoulder() {
    return IntStream.range(peak, firstNull)
        .filter(
            i -> {
              int next = atOrAfter(theta[i] + beamEdge * NARROWEST);
              return next <= firstNull
                  && isOnSkirt(i)
                  && Noise.HALF_POWER * magnitude[i] > magnitude[firstNull]
                  && !rises(next, i, LIKELY / 2);
            })
        .findFirst();
  }

  /** The nearest magnitudes that fall all the way to the null and then rise to the lobe's top. */
  double[] magnitudes() {
    double[] shaped = Arrays.stream(magnitude).map(m -> Math.min(m, ceiling)).toArray();
    pool(shaped, peak, firstNull, -1);
    pool(shaped, Math.min(firstNull + 1, firstLobe), firstLobe, 1);
    for (int i = peak; i <= firstLobe; i++) {
      double fallen = theta[firstNull] - theta[peak] - Math.abs(theta[i] - theta[firstNull]);
      shaped[i] *= 1 - TILT * fallen;
    }
    return shaped;
  }

  /** Isotonic regression: neighbours in the wrong order are pooled, and take their mean. */
  private static void pool(double[] values, int first, int last, int sign) {
    int[] starts = new int[last - first + 2];
    double[] means = new double[starts.length];
    int top = 0;
    for (int i = first; i <= last; i++, top++) {
      starts[top] = i;
      means[top] = values[i];
      for (; top > 0 && sign * (means[top] - means[top - 1]) < 0; top--) {
        double share = (i + 1.0 - starts[top]) / (i + 1 - starts[top - 1]);
        means[top - 1] += share * (means[top] - means[top - 1]);
      }
    }
    starts[top] = last + 1;
    for (int i = 0; i < top; i++) {
      Arrays.fill(values, starts[i], starts[i + 1], means[i]);
    }
  }
}
