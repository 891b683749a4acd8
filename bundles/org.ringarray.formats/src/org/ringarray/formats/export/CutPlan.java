package org.ringarray.formats.export;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ringarray.base.DataNumbers;
import org.ringarray.base.RequestException;
import org.ringarray.engine.aperture.AperturePattern;
import org.ringarray.engine.pattern.Patterns;

/**
 * The directions of a set of cuts: in each plane φ, evenly spaced angles θ. Negative θ lies at
 * azimuth φ + 180°.
 */
public record CutPlan(List<Double> phiDeg, double fromDeg, double stepDeg, int count) {
  /** About 300 MB of CSV. */
  public static final long MAX_DIRECTIONS = 5_000_000;

  private static final double[] ROUND_STEPS = {1, 2, 2.5, 5};

  public CutPlan {
    phiDeg = List.copyOf(phiDeg);
  }

  /**
   * From one angle in steps up to another.
   *
   * @throws RequestException with a message for the user
   */
  public static CutPlan of(List<Double> phiDeg, double fromDeg, double toDeg, double stepDeg) {
    if (!(-90 <= fromDeg && fromDeg < toDeg && toDeg <= 90)) {
      throw new RequestException(
          "θ must rise, within −90° to 90°: patterns cover the forward hemisphere");
    }
    if (!(stepDeg > 0 && stepDeg <= toDeg - fromDeg)) {
      throw new RequestException("the step must be more than zero, and at most the range of θ");
    }
    double count = Math.floor((toDeg - fromDeg) / stepDeg + 1e-9) + 1;
    if (count * phiDeg.size() > MAX_DIRECTIONS) {
      throw new RequestException(
          "these cuts have more than the limit of "
              + MAX_DIRECTIONS
              + " directions; take a larger step, a smaller range or fewer planes");
    }
    return new CutPlan(phiDeg, fromDeg, stepDeg, (int) count);
  }

  /** The largest round step that resolves every lobe in a range. */
  public static double resolvingStep(Patterns patterns, double fromDeg, double toDeg) {
    double[] angles = patterns.resolvingAngles(fromDeg, toDeg);
    return roundStep(Math.abs(angles[1] - angles[0]));
  }

  /** Likewise for one aperture, with at least twelve points on a lobe. */
  public static double resolvingStep(AperturePattern pattern, double fromDeg, double toDeg) {
    return roundStep(
        Math.min((toDeg - fromDeg) / 360, Math.toDegrees(1 / (24 * pattern.extent()))));
  }

  private static double roundStep(double needed) {
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(needed)));
    return decade
        * Arrays.stream(ROUND_STEPS).filter(step -> step * decade <= needed).max().orElse(1);
  }

  /** Angles are summed as decimals, so that the one on the axis is exactly zero. */
  public double[] thetaDeg() {
    BigDecimal from = DataNumbers.decimal(fromDeg);
    BigDecimal step = DataNumbers.decimal(stepDeg);
    return IntStream.range(0, count)
        .mapToDouble(i -> step.multiply(BigDecimal.valueOf(i)).add(from).doubleValue())
        .toArray();
  }
}
