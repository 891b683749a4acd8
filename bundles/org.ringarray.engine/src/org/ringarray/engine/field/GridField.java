package org.ringarray.engine.field;

import java.util.Arrays;
import org.ringarray.base.Monitor;
import org.ringarray.engine.aperture.PolarField;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/** An array's gain on a grid of u and v, where each element's phase splits into two factors. */
public final class GridField {
  private GridField() {}

  /** The gain, indexed by v, then u. */
  public static double[][] gains(ArrayPattern array, double[] u, double[] v, Monitor monitor) {
    double[][] re = new double[v.length][u.length];
    double[][] im = new double[v.length][u.length];
    for (Sources group : array.groups()) {
      double[][] factorRe = new double[v.length][u.length];
      double[][] factorIm = new double[v.length][u.length];
      for (int n = 0; n < group.count(); n++) {
        monitor.checkCancelled();
        addElement(group, n, u, v, factorRe, factorIm);
      }
      for (int row = 0; row < v.length; row++) {
        for (int i = 0; i < u.length; i++) {
          double sinTheta = Math.sqrt(u[i] * u[i] + v[row] * v[row]);
          PolarField own = group.element().coPolar(sinTheta);
          double cos2Phi = PolarField.cos2Phi(u[i], v[row]);
          double elementRe = own.re(cos2Phi);
          double elementIm = own.im(cos2Phi);
          re[row][i] += factorRe[row][i] * elementRe - factorIm[row][i] * elementIm;
          im[row][i] += factorRe[row][i] * elementIm + factorIm[row][i] * elementRe;
        }
      }
    }
    for (int row = 0; row < v.length; row++) {
      for (int i = 0; i < u.length; i++) {
        re[row][i] = array.scale() * (re[row][i] * re[row][i] + im[row][i] * im[row][i]);
      }
    }
    return re;
  }

  private static void addElement(
      Sources group, int n, double[] u, double[] v, double[][] re, double[][] im) {
    double[] cos = new double[u.length];
    double[] sin = new double[u.length];
    Arrays.setAll(cos, i -> Turns.cos(group.x()[n] * u[i]));
    Arrays.setAll(sin, i -> Turns.sin(group.x()[n] * u[i]));
    for (int row = 0; row < v.length; row++) {
      double[] weight = Phasors.turned(group.re()[n], group.im()[n], group.y()[n] * v[row]);
      accumulate(re[row], weight[0], cos, -weight[1], sin);
      accumulate(im[row], weight[0], sin, weight[1], cos);
    }
  }

  static void accumulate(double[] sum, double a, double[] first, double b, double[] second) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * first[i] + b * second[i];
    }
  }
}
