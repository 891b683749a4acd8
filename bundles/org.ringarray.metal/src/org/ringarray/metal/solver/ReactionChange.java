package org.ringarray.metal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ringarray.base.Monitor;
import org.ringarray.base.Parallel;
import org.ringarray.engine.math.Vectors;

/**
 * How the {@link Reactions} with a known current change as the metal moves a little, in many ways
 * at once. It costs about three times the matrix, however many ways there are.
 */
final class ReactionChange {
  /** The real and the imaginary half of each part of a current. */
  private static final int HALVES = 2 * Segment.PARTS;

  private final Mesh mesh;
  private final int ways;
  private final List<Motion> motions;

  /** For each segment, {re, im} of the factor of each of its functions. */
  private final double[][][] factors;

  private final List<List<Source>> sources;

  /**
   * The current at a node.
   *
   * @param halves of its parts
   * @param fg the same for f and g
   */
  private record Source(Segment.Node node, double[] halves, double[][] fg, double[][] weights) {}

  private ReactionChange(Mesh mesh, ZMatrixRMaj unknowns, List<Mesh> moved) {
    this.mesh = mesh;
    ways = moved.size();
    int count = mesh.segments.size();
    motions =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Motion(
                        mesh.segments.get(i),
                        moved.stream().map(it -> it.segments.get(i)).toList()))
            .toList();
    factors = new double[count][][];
    for (int i = 0; i < count; i++) {
      factors[i] = new double[2][mesh.segments.get(i).functions()];
      for (int[] link : mesh.links.get(i)) {
        factors[i][0][link[0]] += unknowns.getReal(link[1], 0);
        factors[i][1][link[0]] += unknowns.getImag(link[1], 0);
      }
    }
    sources =
        IntStream.range(0, count).mapToObj(i -> sources(i, mesh.segments.get(i).nodes)).toList();
  }

  /** The voltages that the change of the matrix adds, with a column for each way. */
  static ZMatrixRMaj of(Mesh mesh, ZMatrixRMaj unknowns, List<Mesh> moved, Monitor monitor) {
    var change = new ReactionChange(mesh, unknowns, moved);
    List<double[][][]> rows =
        Parallel.map(mesh.segments.size(), change::tested, monitor::isCancelled);
    var voltages = new ZMatrixRMaj(mesh.size(), moved.size());
    for (int i = 0; i < rows.size(); i++) {
      for (int[] link : mesh.links.get(i)) {
        double[][] row = rows.get(i)[link[0]];
        for (int way = 0; way < moved.size(); way++) {
          int at = voltages.getIndex(link[1], way);
          // The factor is j k π.
          voltages.data[at] -= 2 * Math.PI * Math.PI * row[1][way];
          voltages.data[at + 1] += 2 * Math.PI * Math.PI * row[0][way];
        }
      }
    }
    return voltages;
  }

  private List<Source> sources(int segment, List<Segment.Node> nodes) {
    List<Source> currents = new ArrayList<>(nodes.size());
    for (Segment.Node node : nodes) {
      double[] halves = new double[HALVES];
      for (int i = 0; i < HALVES; i++) {
        halves[i] = Vectors.dot(node.parts()[i / 2], factors[segment][i % 2]);
      }
      double[][] fg = {
        fg(node, halves[0], halves[2], halves[4]), fg(node, halves[1], halves[3], halves[5])
      };
      currents.add(new Source(node, halves, fg, Motion.weights(node.u())));
    }
    return currents;
  }

  /** From the first three parts. */
  private static double[] fg(Segment.Node node, double plus, double minus, double axial) {
    double speed = node.slopeR() * node.slopeR() + node.slopeZ() * node.slopeZ();
    return new double[] {
      ((plus + minus) / 2 * node.slopeR() + axial * node.slopeZ()) / speed,
      (plus - minus) / (2 * node.r())
    };
  }

  /** For each function of a segment, {re, im} in each way. */
  private double[][][] tested(int index) {
    Segment segment = mesh.segments.get(index);
    Motion motion = motions.get(index);
    double[][][] rows = new double[segment.functions()][2][ways];
    for (Segment.Node observer : segment.nodes) {
      double[][] weights = Motion.weights(observer.u());
      double[] shiftR = motion.at(0, weights[0]);
      double[] shiftZ = motion.at(1, weights[0]);
      double[][] slopes = {motion.at(0, weights[1]), motion.at(1, weights[1])};
      double[][] own = new double[HALVES][3];
      double[][] change = new double[HALVES][ways];
      for (int i = 0; i < mesh.segments.size(); i++) {
        addPotentials(observer, i, own, change);
      }
      for (int half = 0; half < HALVES; half++) {
        int part = half / 2;
        Vectors.add(change[half], own[half][1], shiftR);
        Vectors.add(change[half], own[half][2], shiftZ);
        for (int n = 0; n < rows.length; n++) {
          double[][] parts = observer.parts();
          double[] row = rows[n][half % 2];
          double[] fg = fg(observer, parts[0][n], parts[1][n], parts[2][n]);
          double potential = Reactions.WEIGHTS[part] * own[half][0];
          Vectors.add(row, Reactions.WEIGHTS[part] * parts[part][n], change[half]);
          Vectors.add(row, part < 3 ? potential * fg[0] : 0, slopes[part / 2]);
          Vectors.add(row, part < 2 ? potential * fg[1] * (1 - 2 * part) : 0, shiftR);
        }
      }
    }
    return rows;
  }

  /**
   * Adds what one segment's current gives at a node.
   *
   * @param own for each half: the potential, and its slopes as the node moves in r and in z
   * @param change of each half as the segment moves in each way
   */
  private void addPotentials(Segment.Node observer, int index, double[][] own, double[][] change) {
    Segment segment = mesh.segments.get(index);
    double[] k = new double[18];
    double[][][] moments = new double[HALVES][2][Motion.POINTS];
    for (Source source :
        segment.isNear(segment.distanceTo(observer))
            ? sources(index, segment.nodesAround(observer))
            : sources.get(index)) {
      double r = source.node.r();
      double height = observer.z() - source.node.z();
      RingKernel.withSlopes(observer.r(), r, height, k);
      double[] values = source.weights[0];
      double[] slopes = source.weights[1];
      for (int half = 0; half < HALVES; half++) {
        int part = half / 2;
        int at = 2 * Reactions.ORDERS[part];
        double re = source.halves[2 * part];
        double im = source.halves[2 * part + 1];
        double slope = times(k, at + 6, re, im, half);
        double round = 2 * times(k, at + 12, re, im, half);
        own[half][0] += times(k, at, re, im, half);
        own[half][1] += slope * (observer.r() - r) + round * r;
        own[half][2] += slope * height;
        double f = times(k, at, source.fg[0][0], source.fg[1][0], half);
        double g =
            part < 2 ? (1 - 2 * part) * times(k, at, source.fg[0][1], source.fg[1][1], half) : 0;
        double byR = slope * (r - observer.r()) + round * observer.r() + g;
        double bySlopeR = part < 2 ? f : 0;
        double bySlopeZ = part == 2 ? f : 0;
        for (int p = 0; p < Motion.POINTS; p++) {
          moments[half][0][p] += byR * values[p] + bySlopeR * slopes[p];
          moments[half][1][p] += bySlopeZ * slopes[p] - slope * height * values[p];
        }
      }
    }
    double[][][] shifts = motions.get(index).shifts;
    for (int half = 0; half < HALVES; half++) {
      for (int p = 0; p < Motion.POINTS; p++) {
        double byR = moments[half][0][p];
        double byZ = moments[half][1][p];
        for (int way = 0; way < ways; way++) {
          change[half][way] += byR * shifts[0][p][way] + byZ * shifts[1][p][way];
        }
      }
    }
  }

  /** One half of a kernel times a complex number. */
  private static double times(double[] kernel, int at, double re, double im, int half) {
    return half % 2 == 0
        ? kernel[at] * re - kernel[at + 1] * im
        : kernel[at] * im + kernel[at + 1] * re;
  }
}
