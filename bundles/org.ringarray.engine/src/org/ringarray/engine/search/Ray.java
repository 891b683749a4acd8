package org.ringarray.engine.search;

import java.util.OptionalDouble;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Turns;

/**
 * A pattern along a great circle from its peak to the horizon. Angles are radians from the peak.
 */
public final class Ray {
  private final PowerPattern pattern;
  private final Summit peak;
  private final double towardsU;
  private final double towardsV;
  private final double horizon;
  private final double step;

  /**
   * Makes the ray with a bearing, in turns: 0 leads away from the axis, or along φ = 0 from a peak
   * on the axis.
   */
  public Ray(PowerPattern pattern, Summit peak, double bearing) {
    this.pattern = pattern;
    this.peak = peak;
    double sinTheta = peak.sinTheta();
    double cosTheta = Math.sqrt(Math.max(0, 1 - sinTheta * sinTheta));
    double cosPhi = sinTheta == 0 ? 1 : peak.u() / sinTheta;
    double sinPhi = sinTheta == 0 ? 0 : peak.v() / sinTheta;
    double outward = Turns.cos(bearing);
    double sideways = Turns.sin(bearing);
    towardsU = outward * cosTheta * cosPhi - sideways * sinPhi;
    towardsV = outward * cosTheta * sinPhi + sideways * cosPhi;
    horizon = StrictMath.atan2(cosTheta, outward * sinTheta);
    step = pattern.step() / 4;
  }

  /** The full width at half power in the plane through the axis and the peak. */
  public static OptionalDouble beamwidthDeg(PowerPattern pattern, Summit peak) {
    OptionalDouble outward = new Ray(pattern, peak, 0).halfPower();
    OptionalDouble inward = new Ray(pattern, peak, 0.5).halfPower();
    return outward.isPresent() && inward.isPresent()
        ? OptionalDouble.of(Math.toDegrees(outward.getAsDouble() + inward.getAsDouble()))
        : OptionalDouble.empty();
  }

  double horizon() {
    return horizon;
  }

  /** The first minimum short of the horizon. */
  public OptionalDouble firstMinimum() {
    OptionalDouble coarse = turningPoint(0, 1);
    if (coarse.isEmpty()) {
      return coarse;
    }
    double angle = coarse.getAsDouble();
    return OptionalDouble.of(
        new BrentOptimizer(1e-9, 1e-7 * step)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(this::gain),
                GoalType.MINIMIZE,
                new SearchInterval(
                    Math.max(0, angle - step), Math.min(horizon, angle + step), angle))
            .getPoint());
  }

  /** The highest sample of the lobe that follows a minimum. */
  Summit lobeAfter(double minimum) {
    return at(turningPoint(minimum, -1).orElse(horizon));
  }

  /** ∫ G sin ψ dψ from the peak to an angle. */
  double integralTo(double end) {
    int panels = (int) Math.ceil(4 * Math.PI * pattern.extent() * end / GaussRule.PHASE_SPAN);
    double sum = 0;
    for (int i = 0; i < panels * GaussRule.SIZE; i++) {
      double angle = end / panels * (i / GaussRule.SIZE + GaussRule.node(i % GaussRule.SIZE));
      sum +=
          end
              / panels
              * GaussRule.weight(i % GaussRule.SIZE)
              * gain(angle)
              * Turns.sin(angle / (2 * Math.PI));
    }
    return sum;
  }

  private OptionalDouble halfPower() {
    double half = peak.gain() / 2;
    for (double angle = 0; angle < horizon; angle += step) {
      double next = Math.min(horizon, angle + step);
      if (gain(next) < half) {
        return OptionalDouble.of(
            new BrentSolver(1e-9 * step).solve(500, a -> gain(a) / half - 1, angle, next));
      }
    }
    return OptionalDouble.empty();
  }

  /** The last sample before the gain starts to rise (sign 1) or to fall (sign −1). */
  private OptionalDouble turningPoint(double start, int sign) {
    double previous = gain(start);
    for (double angle = start; angle < horizon; angle += step) {
      double gain = gain(Math.min(horizon, angle + step));
      if (sign * (gain - previous) > 1e-9 * previous) {
        return OptionalDouble.of(angle);
      }
      previous = gain;
    }
    return OptionalDouble.empty();
  }

  private double gain(double angle) {
    return at(angle).gain();
  }

  private Summit at(double angle) {
    double cos = Turns.cos(angle / (2 * Math.PI));
    double sin = Turns.sin(angle / (2 * Math.PI));
    double u = cos * peak.u() + sin * towardsU;
    double v = cos * peak.v() + sin * towardsV;
    return new Summit(u, v, pattern.gain(u, v));
  }
}
