package org.ringarray.engine;

import java.util.function.DoubleBinaryOperator;
import org.ringarray.engine.pattern.Direction;

/** Applies the definition of a sidelobe as it stands: dense cuts through the peak, one by one. */
public final class PlainCuts {
  private final DoubleBinaryOperator gain;
  private final double u;
  private final double v;
  private final double step;

  public PlainCuts(DoubleBinaryOperator gain, Direction peak, double extent) {
    this.gain = gain;
    u = peak.u();
    v = peak.v();
    step = 1 / (100 * Math.max(1, extent));
  }

  /** The highest level past a first minimum on evenly spaced bearings, in dB to the peak. */
  public double highestDb(int bearings, boolean firstLobeOnly) {
    double highest = 0;
    for (int i = 0; i < bearings; i++) {
      highest = Math.max(highest, along(2 * Math.PI * (i + 0.3) / bearings, firstLobeOnly));
    }
    return 10 * Math.log10(highest / gain.applyAsDouble(u, v));
  }

  /** Whether the pattern stops falling on the way from the peak to a direction. */
  public boolean isOutsideMainLobe(Direction direction) {
    double x = direction.u() - u;
    double y = direction.v() - v;
    int steps = (int) (30 * Math.hypot(x, y) / step);
    double before = gain.applyAsDouble(u, v);
    for (int i = 1; i <= steps; i++) {
      double here = gain.applyAsDouble(u + x * i / steps, v + y * i / steps);
      if (i > 30 && here > before * (1 - 1e-8)) {
        return true;
      }
      before = here;
    }
    return false;
  }

  private double along(double bearing, boolean firstLobeOnly) {
    double x = Math.cos(bearing);
    double y = Math.sin(bearing);
    double outward = u * x + v * y;
    double horizon = Math.sqrt(Math.max(0, 1 - u * u - v * v + outward * outward)) - outward;
    double highest = 0;
    double before = gain.applyAsDouble(u, v);
    for (double distance = step; distance < horizon + step; distance += step) {
      double here =
          gain.applyAsDouble(
              u + x * Math.min(horizon, distance), v + y * Math.min(horizon, distance));
      if (here > before * (1 + 1e-9)) {
        highest = Math.max(highest, here);
      } else if (highest > 0 && firstLobeOnly) {
        break;
      }
      before = here;
    }
    return highest;
  }
}
