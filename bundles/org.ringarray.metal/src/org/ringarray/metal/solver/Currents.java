package org.ringarray.metal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.hipparchus.complex.Complex;
import org.ringarray.engine.math.Bessel;
import org.ringarray.engine.math.Phasors;
import org.ringarray.engine.math.Turns;

/**
 * The rings of current on solved metal.
 *
 * @param rings for each: r, z, and {re, im} of both circular parts and of that along the axis
 */
record Currents(List<double[]> rings, Complex reflection) implements Wave {
  /** Unknowns beyond the column's rows are zero. */
  static Currents of(Mesh mesh, ZMatrixRMaj unknowns, double scale, Complex reflection) {
    List<double[]> rings = new ArrayList<>();
    for (int i = 0; i < mesh.segments.size(); i++) {
      for (Segment.Node node : mesh.segments.get(i).nodes) {
        double[] ring = Arrays.copyOf(new double[] {node.r(), node.z()}, 8);
        for (int[] link : mesh.links.get(i)) {
          for (int part = 0; part < 3 && link[1] < unknowns.numRows; part++) {
            ring[2 + 2 * part] +=
                scale * node.parts()[part][link[0]] * unknowns.getReal(link[1], 0);
            ring[3 + 2 * part] +=
                scale * node.parts()[part][link[0]] * unknowns.getImag(link[1], 0);
          }
        }
        rings.add(ring);
      }
    }
    return new Currents(rings, reflection);
  }

  /** The currents' transform: ∬ J exp(jk r̂·r) dS, along θ in the E-plane and −φ in the H-plane. */
  @Override
  public double[] at(double sinTheta, double cosTheta) {
    double[] field = new double[4];
    for (double[] ring : rings) {
      double x = 2 * Math.PI * ring[0] * sinTheta;
      double j0 = Bessel.j0(x);
      double j1 = Bessel.j1(x);
      double j2 = x == 0 ? 0 : 2 * j1 / x - j0;
      double cos = Math.PI * Turns.cos(ring[1] * cosTheta);
      double sin = Math.PI * Turns.sin(ring[1] * cosTheta);
      double eRe = cosTheta * (ring[2] * j0 - ring[4] * j2) + 2 * sinTheta * j1 * ring[7];
      double eIm = cosTheta * (ring[3] * j0 - ring[5] * j2) - 2 * sinTheta * j1 * ring[6];
      double hRe = ring[2] * j0 + ring[4] * j2;
      double hIm = ring[3] * j0 + ring[5] * j2;
      field[0] += eRe * cos - eIm * sin;
      field[1] += eRe * sin + eIm * cos;
      field[2] += hRe * cos - hIm * sin;
      field[3] += hRe * sin + hIm * cos;
    }
    return field;
  }

  @Override
  public double extent() {
    return Math.sqrt(rings.stream().mapToDouble(Phasors::power).max().orElseThrow());
  }
}
