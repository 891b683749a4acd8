package org.ringarray.studies.synthesis;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ringarray.studies.solver.NonlinearProgram.Limit;

/**
 * Finds the sidelobes and the shoulders that come near the limit. A lobe's key is its x.
 *
 * <p>A shoulder is no local maximum, so the peak sidelobe leaves it out, but a small error turns it
 * into a high sidelobe. So the main lobe's excess over the limit s must decay at least half as fast
 * as a Gaussian beam with the same top: U′ ≤ −½ σ² x (U − s). That is U + 2U′/(σ²x) ≤ s, whose left
 * side is the shoulder's level here; where the slope is zero it is the field itself.
 */
final class LobeLimits {
  /** The scan's step in x. The finest two-way lobes are π/2 wide, so each gets four samples. */
  private static final double STEP = 0.35;

  /** The step in x of the differences that give a slope or refine a maximum. */
  private static final double NEARBY = 0.02;

  /** A shoulder's key is its x plus this, which no lobe's key reaches. */
  private static final double SHOULDER_KEYS = 2 * FunctionTables.REACH;

  /** Lobes below this share of the limit are left out: one step cannot lift them over it. */
  private static final double NOTABLE = 0.4;

  /** The main lobe ends where a sample rises by this factor; a shallower dip is a shoulder's. */
  private static final double LEAST_RISE = 1.02;

  /** The scan ends once no later lobe can reach this share of the limit. Less scans further. */
  private static final double OUT_OF_REACH = 0.9;

  /** Samples between two tests of that, each of which costs about one sample. */
  private static final int SAMPLES_PER_TEST = 8;

  /** Keeps the shoulder's level finite for a beam with a flat top. */
  private static final double LEAST_CURVATURE = 0.01;

  /** The most that refining may move a sampled maximum, so that it stays on its lobe. */
  private static final double MOST_SHIFT = STEP / 3;

  private final FieldBound field;
  private final double level;
  private final double horizon;

  LobeLimits(FieldBound field, double level, double horizon) {
    this.field = field;
    this.level = level;
    this.horizon = horizon;
  }

  void addTo(List<Limit> limits) {
    double curvature = curvature();
    boolean mainLobe = true;
    // Where the limit is far out of reach, only the highest lobes bear on the next step.
    double aim = level;
    double before = 1;
    double here = field.at(STEP);
    double shoulderBefore = Double.POSITIVE_INFINITY;
    double shoulderHere = Double.POSITIVE_INFINITY;
    for (int i = 1; i * STEP < horizon; i++) {
      double x = i * STEP;
      double next = field.at(x + STEP);
      if (here > before && here >= next && here > NOTABLE * aim) {
        aim = Math.max(aim, here / 2);
        limits.add(
            new Limit(refinedMaximum(field::at, x + STEP * vertex(before, here, next)), true));
      }
      if (mainLobe) {
        double shoulderNext = here + (next - before) / (STEP * curvature * x);
        if (shoulderHere > shoulderBefore
            && shoulderHere >= shoulderNext
            && shoulderHere > -level) {
          double guess = x - STEP + STEP * vertex(shoulderBefore, shoulderHere, shoulderNext);
          limits.add(
              new Limit(
                  SHOULDER_KEYS + refinedMaximum(at -> shoulder(at, curvature), guess), true));
        }
        shoulderBefore = shoulderHere;
        shoulderHere = shoulderNext;
        mainLobe = here > NOTABLE * level && next < LEAST_RISE * here;
      } else if (i % SAMPLES_PER_TEST == 0 && field.ceiling(x - STEP) < OUT_OF_REACH * aim) {
        return;
      }
      before = here;
      here = next;
    }
    limits.add(new Limit(horizon, true));
  }

  /** By what share the lobe or shoulder exceeds the limit. */
  double excess(Limit limit) {
    double key = limit.key();
    return (key < SHOULDER_KEYS ? field.at(key) : shoulder(key - SHOULDER_KEYS, curvature()))
            / level
        - 1;
  }

  private double shoulder(double x, double curvature) {
    double before = field.at(x - NEARBY);
    double next = field.at(x + NEARBY);
    return (before + next) / 2 + (next - before) / (NEARBY * curvature * x);
  }

  /** The σ² of the Gaussian exp(−σ²x²/2) that has the top of the beam. */
  private double curvature() {
    return Math.max(LEAST_CURVATURE, 2 * (1 - field.at(STEP)) / (STEP * STEP));
  }

  private double refinedMaximum(DoubleUnaryOperator function, double guess) {
    double shift =
        vertex(
            function.applyAsDouble(guess - NEARBY),
            function.applyAsDouble(guess),
            function.applyAsDouble(guess + NEARBY));
    return Math.min(horizon, guess + Math.max(-MOST_SHIFT, Math.min(MOST_SHIFT, NEARBY * shift)));
  }

  /** The top of the parabola through three even samples, in steps from the middle one. */
  private static double vertex(double before, double here, double next) {
    double bend = 2 * here - before - next;
    return bend > 0 ? (next - before) / (2 * bend) : 0;
  }
}
