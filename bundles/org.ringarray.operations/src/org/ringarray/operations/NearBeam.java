package org.ringarray.operations;

import java.util.Arrays;
import org.ringarray.engine.analysis.Analysis;

/** Where a pattern is looked at unless the user says otherwise. */
public final class NearBeam {
  private static final double[] ROUND_HALF_WIDTHS = {
    0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 4, 6, 8, 10, 15, 20, 30, 45, 60, 90
  };
  private static final double BEAMWIDTHS_SHOWN = 7;

  private NearBeam() {}

  /**
   * The θ that holds the beam and its near sidelobes. It is round, and so stays put during small
   * edits.
   */
  public static double reachDeg(Analysis analysis) {
    double needed =
        BEAMWIDTHS_SHOWN * analysis.twoWay().beamwidthDeg().orElse(180)
            + analysis.transmit().peak().thetaDeg();
    return Arrays.stream(ROUND_HALF_WIDTHS).filter(half -> half >= needed).findFirst().orElse(90);
  }

  /** The azimuth of the plane through the axis and the two-way peak. */
  public static double planeDeg(Analysis analysis) {
    return Math.rint(100 * analysis.twoWay().peak().phiDeg()) / 100;
  }
}
