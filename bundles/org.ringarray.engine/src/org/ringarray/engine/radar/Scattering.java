package org.ringarray.engine.radar;

import java.util.Arrays;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * S-parameters from Z or Y, for real reference impedances. Matrices are laid out as in {@link
 * Coupling}. A network that has no S-parameters, which no passive one is, gets infinite ones.
 */
public final class Scattering {
  private Scattering() {}

  /** S = 1 − 2 (1 + z)⁻¹, with z the impedances over √(Rm Rn). */
  public static double[] ofImpedances(double[] z, double[] ohms) {
    return convert(z, Arrays.stream(ohms).map(r -> 1 / Math.sqrt(r)).toArray(), 1);
  }

  /** S = 2 (1 + y)⁻¹ − 1, with y the admittances times √(Rm Rn). */
  public static double[] ofAdmittances(double[] y, double[] ohms) {
    return convert(y, Arrays.stream(ohms).map(Math::sqrt).toArray(), -1);
  }

  /** Each complex entry is a real block of two by two, which is far quicker to invert. */
  private static double[] convert(double[] matrix, double[] scales, int sign) {
    int ports = scales.length;
    RealMatrix sum = MatrixUtils.createRealIdentityMatrix(2 * ports);
    for (int i = 0; i < ports * ports; i++) {
      int m = 2 * (i / ports);
      int n = 2 * (i % ports);
      double scale = scales[i / ports] * scales[i % ports];
      sum.addToEntry(m, n, scale * matrix[2 * i]);
      sum.addToEntry(m + 1, n + 1, scale * matrix[2 * i]);
      sum.addToEntry(m + 1, n, scale * matrix[2 * i + 1]);
      sum.addToEntry(m, n + 1, -scale * matrix[2 * i + 1]);
    }
    DecompositionSolver solver = new LUDecomposition(sum).getSolver();
    double[] s = new double[matrix.length];
    if (!solver.isNonSingular()) {
      Arrays.fill(s, Double.POSITIVE_INFINITY);
      return s;
    }
    RealMatrix inverse = solver.getInverse();
    for (int i = 0; i < s.length; i++) {
      int row = 2 * (i / 2 / ports) + i % 2;
      int column = 2 * (i / 2 % ports);
      s[i] = sign * ((row == column ? 1 : 0) - 2 * inverse.getEntry(row, column));
    }
    return s;
  }
}
