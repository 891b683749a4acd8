package org.ringarray.metal.solver;

import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ringarray.engine.math.Bessel;

/**
 * The first modes TE1n and TM1n of a circular guide, in turn from TE11, each of unit norm. Their
 * overlaps with other fields are Lommel's integrals.
 */
record Modes(double radius, int count) {
  static final int MOST = 160;

  /** Of J1′ for TE, and of J1 for TM. */
  private static final double[] ROOTS = IntStream.range(0, MOST).mapToDouble(Modes::root).toArray();

  private static final double[] NORMS = IntStream.range(0, MOST).mapToDouble(Modes::norm).toArray();

  /** J1 at a root of J1′, and J1′ at a root of J1, over the norm. */
  private static final double[] EDGES =
      IntStream.range(0, MOST)
          .mapToDouble(i -> (isElectric(i) ? Bessel.j1(ROOTS[i]) : Bessel.j0(ROOTS[i])) / NORMS[i])
          .toArray();

  static boolean isElectric(int mode) {
    return mode % 2 == 0;
  }

  private static double root(int mode) {
    double x = mode == 0 ? 1.8 : (mode + 1.5) * Math.PI / 2;
    for (int i = 0; i < 6; i++) {
      double j1 = Bessel.j1(x);
      double slope = Bessel.j0(x) - j1 / x;
      x += isElectric(mode) ? slope / (slope / x + (1 - 1 / (x * x)) * j1) : -j1 / slope;
    }
    return x;
  }

  private static double norm(int mode) {
    double x = ROOTS[mode];
    return Math.sqrt(0.5)
        * Math.abs(isElectric(mode) ? Bessel.j1(x) * Math.sqrt(1 - 1 / (x * x)) : Bessel.j0(x));
  }

  /** The square of its phase constant over that of free space; negative below its cut-off. */
  double squaredRate(int mode) {
    double cutOff = ROOTS[mode] / (2 * Math.PI * radius);
    double square = 1 - cutOff * cutOff;
    // At the very cut-off a TM mode's admittance is infinite.
    return Math.abs(square) < 1e-9 ? 1e-9 : square;
  }

  /**
   * The overlap of each mode with a TE or a TM field of a transverse wavenumber, times the radius.
   */
  double[] spectrum(boolean electric, double y) {
    double j1 = Bessel.j1(y);
    double overY = y == 0 ? 0.5 : j1 / y;
    double slope = Bessel.j0(y) - overY;
    double[] overlaps = new double[count];
    for (int m = 0; m < count; m++) {
      double x = ROOTS[m];
      if (isElectric(m) != electric) {
        overlaps[m] = electric ? 0 : EDGES[m] * overY / x;
      } else if (Math.abs(x - y) < 1e-8) {
        overlaps[m] = NORMS[m];
      } else {
        overlaps[m] = EDGES[m] * (electric ? x * slope : -y * j1) / (x * x - y * y);
      }
      overlaps[m] *= radius;
    }
    return overlaps;
  }

  /** These modes as sums of those of a guide that is no narrower, in columns. */
  ZMatrixRMaj within(Modes wider) {
    var matrix = new ZMatrixRMaj(wider.count, count);
    for (int n = 0; n < wider.count; n++) {
      double[] overlaps = spectrum(isElectric(n), ROOTS[n] * radius / wider.radius);
      for (int m = 0; m < count; m++) {
        matrix.setReal(n, m, overlaps[m] / (wider.radius * NORMS[n]));
      }
    }
    return matrix;
  }

  double highestRoot() {
    return ROOTS[count - 1];
  }
}
