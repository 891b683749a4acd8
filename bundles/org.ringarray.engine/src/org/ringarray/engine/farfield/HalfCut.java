package org.ringarray.engine.farfield;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.ringarray.engine.math.Vectors;

/**
 * The field along one half-plane from the axis, in components that do not turn with φ.
 *
 * @param members samples, in the order of their distinct angles from the axis
 */
record HalfCut(double phiDeg, int[] members, double[] thetaDeg, IntFunction<double[]> field) {
  /** Angles closer than this are the same: files print them with few digits. */
  static final double SAME_DEG = 1e-4;

  double lastDeg() {
    return thetaDeg[thetaDeg.length - 1];
  }

  boolean covers(double angleDeg) {
    return angleDeg >= thetaDeg[0] - SAME_DEG && angleDeg <= lastDeg() + SAME_DEG;
  }

  /** The sample at an angle that it covers, or else the cubic through the four nearest. */
  double[] fieldAt(double angleDeg) {
    int found = Arrays.binarySearch(thetaDeg, angleDeg - SAME_DEG);
    int above = Math.min(thetaDeg.length - 1, found >= 0 ? found : -found - 1);
    if (thetaDeg[above] <= angleDeg + SAME_DEG) {
      return field.apply(members[above]);
    }
    int from = Math.max(0, Math.min(above - 2, thetaDeg.length - 4));
    int to = Math.min(thetaDeg.length, from + 4);
    double[] sum = new double[FieldVectors.PARTS];
    for (int i = from; i < to; i++) {
      double weight = 1;
      for (int j = from; j < to; j++) {
        weight *= j == i ? 1 : (angleDeg - thetaDeg[j]) / (thetaDeg[i] - thetaDeg[j]);
      }
      Vectors.add(sum, weight, field.apply(members[i]));
    }
    return sum;
  }
}
