package org.ringarray.engine.search;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/**
 * The main lobe along one ray, down to its first minimum, and the lobe that follows.
 *
 * <p>A slope here is the relative change of the gain over one step. A shoulder is a place where the
 * slope has a maximum. Where that is positive the shoulder is a lobe, however far its dip hides
 * between the samples.
 */
final class Flank {
  /** A smaller slope is rounding noise. */
  private static final double LEVEL = 1e-9;

  /** Within this share of its gain the pattern is still on the peak, which is not found exactly. */
  private static final double ON_PEAK = 1e-6;

  /** The distance, in steps, over which the slope at a point is measured. */
  private static final double PROBE = 1.0 / 64;

  private final Ray ray;
  private final double step;
  private double shoulderSlope = Double.NEGATIVE_INFINITY;

  /** Distances between which the first minimum lies; the pattern rises at the second. */
  private double falling = Double.NaN;

  private double rising = Double.NaN;
  private PatternPoint lobe;

  /** Follows the ray, but gives up where it falls below {@code floor} before any minimum. */
  Flank(Ray ray, double floor) {
    this.ray = ray;
    int steps = (int) Math.ceil(ray.length() / ray.step());
    step = ray.length() / Math.max(1, steps);
    double gain = ray.peakGain();
    double before = Double.POSITIVE_INFINITY;
    double slope = Double.POSITIVE_INFINITY;
    for (int i = 1; i <= steps && gain >= floor && lobe == null; i++) {
      double nextGain = ray.gain(i * step);
      double after = nextGain / gain - 1;
      if (gain < ray.peakGain() * (1 - ON_PEAK)) {
        if (after > LEVEL) {
          climbFrom(i, gain, nextGain);
        } else if (slope > before && slope >= after) {
          examineShoulder((i - 1.5) * step, slope, 2 * slope - before - after, after - before);
        }
        if (lobe == null && i == steps && slopeAt(ray.length()) > LEVEL) {
          found(ray.length() - step, ray.length(), ray.length());
        }
      }
      before = slope;
      slope = after;
      gain = nextGain;
    }
  }

  double bearing() {
    return ray.bearing();
  }

  /** The top of the lobe after the first minimum; the horizon may cut it. */
  Optional<PatternPoint> lobe() {
    return Optional.ofNullable(lobe);
  }

  double lobeGain() {
    return lobe == null ? 0 : lobe.gain();
  }

  /** The highest slope of a shoulder up to the first minimum; −∞ where there is no shoulder. */
  double shoulderSlope() {
    return shoulderSlope;
  }

  /** The distance of the first minimum. */
  OptionalDouble minimum() {
    return lobe == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(highest(d -> -ray.gain(d), falling, rising, 1e-7));
  }

  /** ∫ G dΩ within the main lobe, per radian of bearing. */
  double integral() {
    return ray.integralTo(minimum().orElse(ray.length()));
  }

  /** Walks up from the first sample that is higher than the one before. */
  private void climbFrom(int first, double gainBefore, double firstGain) {
    double before = gainBefore;
    double here = firstGain;
    double top = ray.length();
    for (int i = first; (i + 0.5) * step < ray.length(); i++) {
      double next = ray.gain((i + 1) * step);
      if (next < here) {
        top = step * (i + (next - before) / (2 * (2 * here - before - next)));
        break;
      }
      before = here;
      here = next;
    }
    found((first - 2) * step, first * step, top);
  }

  /** Takes the sampled slope with its second and first difference, and looks closer if in doubt. */
  private void examineShoulder(double distance, double slope, double bend, double tilt) {
    double highest = slope + tilt * tilt / (8 * bend);
    if (highest + bend / 2 > LEVEL) {
      double steepest = highest(this::slopeAt, distance - step, distance + step, 1e-3);
      highest = slopeAt(steepest);
      if (highest > LEVEL) {
        found(steepest - step, steepest, highest(ray::gain, steepest, distance + 1.5 * step, 1e-3));
      }
    }
    shoulderSlope = Math.max(shoulderSlope, highest);
  }

  private void found(double stillFalling, double alreadyRising, double top) {
    falling = Math.max(0, stillFalling);
    rising = alreadyRising;
    lobe = ray.at(top);
  }

  private double slopeAt(double distance) {
    return (ray.gain(distance) / ray.gain(distance - PROBE * step) - 1) / PROBE;
  }

  /** Where a function is highest, to a share of a step. */
  private double highest(UnivariateFunction function, double from, double to, double accuracy) {
    return new BrentOptimizer(1e-9, accuracy * step)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(function),
            GoalType.MAXIMIZE,
            new SearchInterval(from, to))
        .getPoint();
  }
}
