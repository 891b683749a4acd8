package org.ringarray.metal.shape;

import java.util.List;
import org.ringarray.engine.math.GaussRule;

/** Horns by rules of thumb, which need no solution. */
public final class UsualHorns {
  public static final double WALL = 0.05;

  /** A smaller horn has no room for its first grooves. */
  public static final double LEAST_GROOVED_ROOM = 1.1;

  /** Midway between the cut-offs of TE11 and TM11, and wider for grooves, which reflect. */
  private static final double GUIDE = 0.42;

  private static final double WIDE_GUIDE = 0.5;

  /** A dual-mode horn's step, which gives TM11 the share that evens the beam. */
  private static final double BEFORE_STEP = 0.56;

  private static final double STEP = 0.72;

  /**
   * By how many turns TE11 must run ahead of TM11 between that step and the mouth, less whole ones.
   */
  private static final double DUAL_MODE_LEAD = 0.91;

  private static final HornShape.Corrugated GROOVES =
      new HornShape.Corrugated(0.3, 0.225, 0.25, 0.45);

  /** The shares of the flare that a spline horn has reached at each of its steps. */
  private static final List<Double> SPLINE = List.of(0.25, 0.5, 0.7, 0.86);

  /** The usual kinds of horn. */
  public enum Kind {
    CONICAL,
    DUAL_MODE,
    SPLINE,
    CORRUGATED
  }

  private UsualHorns() {}

  /** That leaves a quarter of a turn of phase error at the rim, which costs a cone 0.8 dB. */
  public static double length(double radius) {
    return Math.max(3, Math.rint(2 * radius * radius));
  }

  /** The largest of a kind and a length that fits a room. */
  public static HornShape within(Kind kind, double room, double length) {
    double mouth = room - WALL;
    if (kind == Kind.CORRUGATED) {
      mouth = Math.max(mouth / 2, mouth - GROOVES.slotDepth());
    }
    return of(kind, Math.max(room / 2, mouth), length);
  }

  public static HornShape of(Kind kind, double mouthRadius, double length) {
    double guide =
        Math.min(
            mouthRadius,
            switch (kind) {
              case CONICAL, SPLINE -> GUIDE;
              case DUAL_MODE -> BEFORE_STEP;
              case CORRUGATED -> WIDE_GUIDE;
            });
    HornShape.Flare flare =
        switch (kind) {
          case CONICAL -> new HornShape.Cone();
          case DUAL_MODE -> dualMode(mouthRadius, length);
          case SPLINE ->
              new HornShape.Smooth(
                  SPLINE.stream().map(share -> guide + share * (mouthRadius - guide)).toList());
          case CORRUGATED -> GROOVES;
        };
    return new HornShape(guide, mouthRadius, length, WALL, flare);
  }

  private static HornShape.Flare dualMode(double mouthRadius, double length) {
    double step = Math.min(STEP, mouthRadius);
    double inCone = GaussRule.UNIT.integrate(t -> lead(step + t * (mouthRadius - step)));
    double lacking = DUAL_MODE_LEAD - inCone * length;
    double phasing = (lacking - Math.floor(lacking)) / (lead(step) - inCone);
    return new HornShape.DualMode(
        step, phasing >= 0 && phasing < length / 2 ? phasing : length / 2);
  }

  /** Of TE11 over TM11, in turns for each wavelength. */
  private static double lead(double radius) {
    return Metal.phaseRate(radius) - Metal.phaseRate(radius * Metal.CUT_OFF / Metal.HIGHER_CUT_OFF);
  }
}
