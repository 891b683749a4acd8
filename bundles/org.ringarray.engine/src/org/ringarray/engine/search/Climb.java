package org.ringarray.engine.search;

import org.ringarray.engine.field.PowerPattern;
import org.ringarray.engine.math.Turns;

/** Finds the local maximum above a starting point by Newton's method, within the horizon. */
public final class Climb {
  private static final int MOST_STEPS = 500;
  private static final int LOOK_AHEAD = 100;

  /** Lengths here are in units of the pattern's step. */
  private static final double PROBE = 1e-3;

  private static final double CONVERGED = 1e-6;

  /** A relative curvature below this is rounding noise, as along a ring-shaped lobe. */
  private static final double FLAT = 1e-5;

  private final PowerPattern pattern;
  private final double unit;

  private Climb(PowerPattern pattern) {
    this.pattern = pattern;
    unit = pattern.step();
  }

  public static PatternPoint from(PowerPattern pattern, double u, double v) {
    return from(pattern, u, v, 0);
  }

  /** Gives up, short of the summit, on a long crest that rises too slowly to reach {@code goal}. */
  static PatternPoint from(PowerPattern pattern, double u, double v, double goal) {
    var climb = new Climb(pattern);
    PatternPoint here = climb.moved(new PatternPoint(u, v, 0), 0, 0);
    for (int i = 0; i < MOST_STEPS; i++) {
      PatternPoint next = climb.alongLine(here, climb.newtonStep(here));
      double rise = next.gain() - here.gain();
      if (rise <= 1e-11 * here.gain() || (i >= 2 && next.gain() + LOOK_AHEAD * rise < goal)) {
        return next;
      }
      here = next;
    }
    return here;
  }

  private double[] newtonStep(PatternPoint here) {
    double east = probe(here, 1, 0);
    double west = probe(here, -1, 0);
    double north = probe(here, 0, 1);
    double south = probe(here, 0, -1);
    double gx = (east - west) / (2 * PROBE);
    double gy = (north - south) / (2 * PROBE);
    double hxx = (east + west) / (PROBE * PROBE);
    double hyy = (north + south) / (PROBE * PROBE);
    double hxy = ((probe(here, 1, 1) + probe(here, -1, -1)) / (PROBE * PROBE) - hxx - hyy) / 2;
    double outwardSlope = gx * here.u() + gy * here.v();
    if (here.sinTheta() > 1 - 1e-12 && outwardSlope > 0) {
      // The uphill direction leads beyond the horizon, so climb along the horizon.
      double tx = -here.v();
      double ty = here.u();
      double curvature = hxx * tx * tx + 2 * hxy * tx * ty + hyy * ty * ty - outwardSlope * unit;
      double along = stepAlong(gx * tx + gy * ty, curvature, here.gain());
      return new double[] {along * tx, along * ty};
    }
    double principalAxis = StrictMath.atan2(2 * hxy, hxx - hyy) / (4 * Math.PI);
    double cos = Turns.cos(principalAxis);
    double sin = Turns.sin(principalAxis);
    double curvature = hxx * cos * cos + 2 * hxy * cos * sin + hyy * sin * sin;
    double first = stepAlong(gx * cos + gy * sin, curvature, here.gain());
    double second = stepAlong(gy * cos - gx * sin, hxx + hyy - curvature, here.gain());
    return new double[] {first * cos - second * sin, first * sin + second * cos};
  }

  /** Newton's step uphill, at most one unit. It leaves a minimum or a saddle even at no slope. */
  private static double stepAlong(double slope, double curvature, double gain) {
    double noise = FLAT * gain + Double.MIN_NORMAL;
    double length = Math.abs(slope) / Math.max(Math.abs(curvature), noise);
    return Math.copySign(Math.min(1, curvature > noise ? Math.max(0.25, length) : length), slope);
  }

  /** Shortens the step until it gains, or lengthens it while it gains. */
  private PatternPoint alongLine(PatternPoint here, double[] step) {
    double length = Math.sqrt(step[0] * step[0] + step[1] * step[1]);
    for (double share = 1; share * length > CONVERGED; share /= 2) {
      PatternPoint best = moved(here, share * step[0], share * step[1]);
      if (best.gain() > here.gain()) {
        for (double more = 2; share >= 1 && more * length <= 1; more *= 2) {
          PatternPoint farther = moved(here, more * step[0], more * step[1]);
          if (farther.gain() <= best.gain()) {
            break;
          }
          best = farther;
        }
        return best;
      }
    }
    return here;
  }

  private double probe(PatternPoint here, int dx, int dy) {
    return pattern.gain(here.u() + dx * PROBE * unit, here.v() + dy * PROBE * unit) - here.gain();
  }

  private PatternPoint moved(PatternPoint here, double dx, double dy) {
    double u = here.u() + dx * unit;
    double v = here.v() + dy * unit;
    double beyondHorizon = Math.max(1, Math.sqrt(u * u + v * v));
    u /= beyondHorizon;
    v /= beyondHorizon;
    return new PatternPoint(u, v, pattern.gain(u, v));
  }
}
