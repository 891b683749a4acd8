package org.ringarray.metal.solver;

import org.ejml.data.ZMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.ringarray.engine.math.GaussRule;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;
import org.ringarray.engine.math.Vectors;

/** A horn's mouth in an endless conducting plane, as a sum of plane waves. */
final class Flange {
  /** The evanescent waves are summed to this multiple of the highest mode's wavenumber. */
  private static final double REACH = 4;

  private Flange() {}

  /** The admittance that the half-space offers to the modes. */
  static ZMatrixRMaj admittance(Modes modes) {
    double ka = 2 * Math.PI * modes.radius();
    double[][] conductance = new double[modes.count()][modes.count()];
    double[][] susceptance = new double[modes.count()][modes.count()];
    // With sin θ below 1, and cosh above it, the roots at the horizon vanish.
    var visible = new GaussRule(0, Math.PI / 2, 1 + (int) (Math.PI * ka / GaussRule.PHASE_SPAN));
    for (int i = 0; i < visible.size(); i++) {
      double s = Turns.sin(visible.node(i) / (2 * Math.PI));
      add(conductance, modes, s, 1 - s * s, s * visible.weight(i));
    }
    double end = REACH * Math.max(1, modes.highestRoot() / ka);
    var evanescent = new GaussRule(0, end, 2 + (int) (3 * ka * end / GaussRule.PHASE_SPAN));
    for (int i = 0; i < evanescent.size(); i++) {
      double decay = evanescent.node(i);
      add(susceptance, modes, Math.sqrt(1 + decay * decay), -decay * decay, evanescent.weight(i));
    }
    var matrix = new ZMatrixRMaj(modes.count(), modes.count());
    for (int m = 0; m < modes.count(); m++) {
      for (int n = 0; n < modes.count(); n++) {
        matrix.set(m, n, conductance[m][n], susceptance[m][n]);
      }
    }
    return matrix;
  }

  private static void add(
      double[][] sum, Modes modes, double sinTheta, double squaredCosine, double weight) {
    double y = 2 * Math.PI * modes.radius() * sinTheta;
    double[] electric = modes.spectrum(true, y);
    double[] magnetic = modes.spectrum(false, y);
    double scale = 4 * Math.PI * Math.PI * weight;
    for (int m = 0; m < sum.length; m++) {
      Vectors.add(sum[m], scale * squaredCosine * electric[m], electric);
      Vectors.add(sum[m], scale * magnetic[m], magnetic);
    }
  }

  /** The field of the modes' voltages for unit power, in a mouth at a height. */
  record Radiating(Modes modes, ZMatrixRMaj voltages, double height, Complex reflection)
      implements Wave {
    @Override
    public double[] at(double sinTheta, double cosTheta) {
      double[] field = new double[4];
      for (int plane = 0; plane < 2; plane++) {
        double[] spectrum = modes.spectrum(plane == 1, 2 * Math.PI * modes.radius() * sinTheta);
        double[] sum = new double[2];
        for (int m = 0; m < spectrum.length; m++) {
          Phasors.addProduct(sum, voltages.getReal(m, 0), voltages.getImag(m, 0), spectrum[m], 0);
        }
        double scale = 4 * Math.PI * (plane == 1 ? cosTheta : 1);
        System.arraycopy(
            Phasors.turned(scale * sum[0], scale * sum[1], height * cosTheta),
            0,
            field,
            2 * plane,
            2);
      }
      return field;
    }

    @Override
    public double extent() {
      return StrictMath.hypot(modes.radius(), height);
    }
  }
}
