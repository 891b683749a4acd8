package org.ringarray.metal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ringarray.engine.math.Bessel;
import org.ringarray.metal.shape.Generatrix;
import org.ringarray.metal.shape.Metal;
import org.ringarray.metal.shape.Point;

/**
 * A piece of a generating curve, against u from −1 to 1, with the currents that it can carry. A
 * current is t̂ cos φ f / r − φ̂ sin φ g / |r′|, so its charge is f′ − g. The functions are, in
 * order: f falling, f rising, f as each integrated Legendre polynomial up to the degree, and g as
 * each Legendre polynomial below it. So every current without charge is among them.
 */
final class Segment {
  /**
   * The parts of a current that couple: both circular ones, that along the axis, and its charge.
   */
  static final int PARTS = 4;

  /**
   * A point of a quadrature.
   *
   * @param parts for each part, that of each function, times the weight
   */
  record Node(double u, double r, double z, double slopeR, double slopeZ, double[][] parts) {}

  final int degree;

  /** Whether it is the disc across the guide that drives it, with TE11 as its one function. */
  final boolean isPort;

  final List<Node> nodes;
  final double length;

  /** A finer rule, for the field of a neighbour. */
  final List<Node> fineNodes;

  final Generatrix curve;
  private final double from;
  private final double to;
  private final Point start;
  private final Point end;

  Segment(Generatrix curve, double from, double to, int degree, boolean isPort) {
    this.curve = curve;
    this.from = from;
    this.to = to;
    this.degree = degree;
    this.isPort = isPort;
    start = curve.at(from);
    end = curve.at(to);
    length = start.distanceTo(end);
    nodes = gauss(degree + 2);
    fineNodes = gauss(degree + 3);
  }

  Segment on(Generatrix other) {
    return new Segment(other, from, to, degree, isPort);
  }

  int functions() {
    return isPort ? 1 : 2 * degree + 1;
  }

  /** Whether its own nodes are too few for its field at such a distance. */
  boolean isNear(double distance) {
    return distance * (degree + 4) < 3 * length;
  }

  double distanceTo(Node node) {
    return new Point(node.r, node.z).distanceTo(start, end);
  }

  double distanceTo(Segment other) {
    return Math.min(
        Math.min(start.distanceTo(other.start, other.end), end.distanceTo(other.start, other.end)),
        Math.min(other.start.distanceTo(start, end), other.end.distanceTo(start, end)));
  }

  private List<Node> gauss(int size) {
    var rule = Gauss.rule(size);
    return IntStream.range(0, size)
        .mapToObj(i -> node(rule.getPoint(i), rule.getWeight(i)))
        .toList();
  }

  /** Crowded as a cube towards the point nearest to a node, which tames the logarithm there. */
  List<Node> nodesAround(Node observer) {
    double nearest = 2 * new Point(observer.r, observer.z).shareBetween(start, end) - 1;
    for (int i = 0; i < 3; i++) {
      double[] at = place(nearest);
      double step =
          ((observer.r - at[0]) * at[2] + (observer.z - at[1]) * at[3])
              / (at[2] * at[2] + at[3] * at[3]);
      nearest = Math.max(-1, Math.min(1, nearest + step));
    }
    var rule = Gauss.rule(4 + 3 * degree / 2);
    List<Node> crowded = new ArrayList<>();
    for (double reach : new double[] {-1 - nearest, 1 - nearest}) {
      for (int i = 0; i < rule.getNumberOfPoints() && reach != 0; i++) {
        double t = (1 + rule.getPoint(i)) / 2;
        crowded.add(
            node(nearest + reach * t * t * t, 1.5 * Math.abs(reach) * t * t * rule.getWeight(i)));
      }
    }
    return crowded;
  }

  /** {r, z, dr/du, dz/du}. */
  double[] place(double u) {
    double half = (to - from) / 2;
    double[] at = curve.withTangent(from + half * (1 + u));
    at[2] *= half;
    at[3] *= half;
    return at;
  }

  private Node node(double u, double weight) {
    double[] at = place(u);
    var node = new Node(u, Math.abs(at[0]), at[1], at[2], at[3], new double[PARTS][functions()]);
    if (isPort) {
      double x = 2 * Math.PI * Metal.CUT_OFF * (1 + u) / 2;
      double scale = weight / Bessel.j1(2 * Math.PI * Metal.CUT_OFF);
      double slope = scale * (Bessel.j0(x) - Bessel.j1(x) / x) * Math.PI * Metal.CUT_OFF;
      set(node, at, 0, scale * Bessel.j1(x), slope, slope);
      return node;
    }
    set(node, at, 0, weight * (1 - u) / 2, -weight / 2, 0);
    set(node, at, 1, weight * (1 + u) / 2, weight / 2, 0);
    double below = 0;
    double legendre = weight;
    for (int n = 0; n < degree; n++) {
      double above = ((2 * n + 1) * u * legendre - n * below) / (n + 1);
      set(node, at, degree + 1 + n, 0, 0, legendre);
      if (n > 0) {
        set(node, at, 1 + n, (above - below) / (2 * n + 1), legendre, 0);
      }
      below = legendre;
      legendre = above;
    }
    return node;
  }

  private static void set(Node node, double[] at, int function, double f, double slope, double g) {
    node.parts[0][function] = f * at[2] + at[0] * g;
    node.parts[1][function] = f * at[2] - at[0] * g;
    node.parts[2][function] = f * at[3];
    node.parts[3][function] = (slope - g) / (2 * Math.PI);
  }
}
