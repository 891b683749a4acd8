package org.ringarray.metal.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.math.Vectors;

/**
 * The matrix of the electric field integral equation, by Galerkin's method, for the first azimuthal
 * harmonic (Mautz and Harrington 1969). The impedance of free space is 1.
 */
final class Reactions {
  /** For each part of a current, the order of the kernel that couples it, and its weight. */
  static final int[] ORDERS = {0, 2, 1, 1};

  static final double[] WEIGHTS = {0.5, 0.5, 1, -1};

  /** Rows that are computed before they are added, which bounds the memory. */
  private static final int BATCH = 32;

  private Reactions() {}

  static SymmetricSystem of(Mesh mesh, Monitor monitor) {
    var system = new SymmetricSystem(mesh.size(), mesh.coarseSize());
    List<Segment> segments = mesh.segments;
    for (int first = 0; first < segments.size(); first += BATCH) {
      int start = first;
      int end = Math.min(segments.size(), first + BATCH);
      List<int[]> pairs =
          IntStream.range(start, end)
              .boxed()
              .flatMap(i -> IntStream.rangeClosed(0, i).mapToObj(j -> new int[] {i, j}))
              .toList();
      List<double[][]> blocks =
          Parallel.map(
              pairs.size(),
              n -> between(segments.get(pairs.get(n)[0]), segments.get(pairs.get(n)[1])),
              monitor::isCancelled);
      for (int n = 0; n < pairs.size(); n++) {
        int[] pair = pairs.get(n);
        double[][] block = blocks.get(n);
        int columns = segments.get(pair[1]).functions();
        double share = pair[0] == pair[1] ? 0.5 : 1;
        for (int[] row : mesh.links.get(pair[0])) {
          for (int[] column : mesh.links.get(pair[1])) {
            int at = row[0] * columns + column[0];
            system.add(row[1], column[1], share * block[0][at], share * block[1][at]);
          }
        }
      }
      monitor.stepProgress((double) end * end / segments.size() / segments.size());
    }
    return system;
  }

  /** {re, im}, each row by row. */
  static double[][] between(Segment test, Segment source) {
    int columns = source.functions();
    double[][] block = new double[2][test.functions() * columns];
    boolean near = test.isNear(test.distanceTo(source));
    double[] kernel = new double[6];
    double[][] re = new double[Segment.PARTS][columns];
    double[][] im = new double[Segment.PARTS][columns];
    for (Segment.Node observer : near ? test.fineNodes : test.nodes) {
      for (Segment.Node node :
          source.isNear(source.distanceTo(observer))
              ? source.nodesAround(observer)
              : source.nodes) {
        RingKernel.between(observer.r(), node.r(), observer.z() - node.z(), kernel);
        for (int part = 0; part < Segment.PARTS; part++) {
          Vectors.add(re[part], kernel[2 * ORDERS[part]], node.parts()[part]);
          Vectors.add(im[part], kernel[2 * ORDERS[part] + 1], node.parts()[part]);
        }
      }
      for (int part = 0; part < Segment.PARTS; part++) {
        for (int row = 0; row < test.functions(); row++) {
          // The factor is j k π.
          double factor = 2 * Math.PI * Math.PI * WEIGHTS[part] * observer.parts()[part][row];
          for (int column = 0; column < columns; column++) {
            block[0][row * columns + column] -= factor * im[part][column];
            block[1][row * columns + column] += factor * re[part][column];
          }
        }
        Arrays.fill(re[part], 0);
        Arrays.fill(im[part], 0);
      }
    }
    return block;
  }
}
