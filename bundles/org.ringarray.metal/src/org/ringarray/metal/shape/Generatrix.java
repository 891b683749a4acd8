package org.ringarray.metal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ringarray.engine.pattern.Patterns;

/** The smooth curve through two or more points, against a parameter from 0 to 1. */
public final class Generatrix {
  /** Up to this slope the curve is a function of the radius, and so a parabola is exact. */
  private static final double STEEPEST = 3;

  private final double[] knots;
  private final Spline r;
  private final Spline z;

  /** No two neighbours may be equal. */
  public Generatrix(List<Point> points) {
    boolean flat =
        IntStream.range(1, points.size())
            .allMatch(
                i ->
                    Math.abs(points.get(i).z() - points.get(i - 1).z())
                        < STEEPEST * (points.get(i).r() - points.get(i - 1).r()));
    double[] t = new double[points.size()];
    for (int i = 1; i < t.length; i++) {
      Point before = points.get(i - 1);
      t[i] = t[i - 1] + (flat ? points.get(i).r() - before.r() : points.get(i).distanceTo(before));
    }
    double end = t[t.length - 1];
    Arrays.setAll(t, i -> t[i] / end);
    knots = t;
    r = new Spline(t, points.stream().mapToDouble(Point::r).toArray());
    z = new Spline(t, points.stream().mapToDouble(Point::z).toArray());
  }

  public Point at(double t) {
    return new Point(r.at(t), z.at(t));
  }

  /** {r, z, dr/dt, dz/dt}. */
  public double[] withTangent(double t) {
    double[] across = r.withSlope(t);
    double[] along = z.withSlope(t);
    return new double[] {across[0], along[0], across[1], along[1]};
  }

  /** So many points at even steps of the parameter, both ends included. */
  public List<Point> samples(int count) {
    return Arrays.stream(Patterns.evenly(0, 1, count)).mapToObj(this::at).toList();
  }

  /** The parameters of its points. */
  public List<Double> knots() {
    return Arrays.stream(knots).boxed().toList();
  }

  /** Of the same curve as a cubic B-spline, whose first and last knots count four times. */
  public List<Point> controlPoints() {
    List<Point> points = new ArrayList<>(List.of(at(0), handle(0, 1)));
    for (int i = 1; i < knots.length - 1; i++) {
      double reach = (knots[i + 1] - knots[i - 1]) / (knots[i] - knots[i - 1]);
      points.add(handle(i - 1, i).towards(handle(i, i - 1), reach));
    }
    points.addAll(List.of(handle(knots.length - 1, knots.length - 2), at(1)));
    return points;
  }

  /** Bézier's control point beside one knot, on the piece that leads to another. */
  private Point handle(int knot, int other) {
    double[] own = withTangent(knots[knot]);
    double third = (knots[other] - knots[knot]) / 3;
    return new Point(own[0] + third * own[2], own[1] + third * own[3]);
  }
}
