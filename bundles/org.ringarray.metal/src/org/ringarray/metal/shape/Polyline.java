package org.ringarray.metal.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Straight lines through points, with the steps that make the back of a wall from its surface. */
record Polyline(List<Point> points) {
  /** Closer points are one, and closer lines touch. */
  static final double SAME = 1e-6;

  private static final double FAR = 1000;

  Polyline {
    List<Point> distinct = new ArrayList<>();
    for (Point point : points) {
      if (distinct.isEmpty() || point.distanceTo(distinct.get(distinct.size() - 1)) > SAME) {
        distinct.add(point);
      }
    }
    points = List.copyOf(distinct);
  }

  Point last() {
    return points.get(points.size() - 1);
  }

  /** Mirrored along the beam for a direction of −1. */
  Polyline facing(int direction) {
    return new Polyline(points.stream().map(it -> new Point(it.r(), direction * it.z())).toList());
  }

  Polyline reversed() {
    List<Point> reversed = new ArrayList<>(points);
    Collections.reverse(reversed);
    return new Polyline(reversed);
  }

  /** With its first or last line drawn on. */
  Polyline prolonged(boolean start, boolean end) {
    List<Point> longer = new ArrayList<>(points);
    int last = points.size() - 1;
    if (start && last > 0) {
      longer.set(0, beyond(points.get(1), points.get(0), FAR));
    }
    if (end && last > 0) {
      longer.set(last, beyond(points.get(last - 1), last(), FAR));
    }
    return new Polyline(longer);
  }

  private static Point beyond(Point from, Point to, double length) {
    return from.towards(to, 1 + length / from.distanceTo(to));
  }

  /** A corrugated horn is smooth outside: this passes over the ridges between its grooves. */
  Polyline overGrooves() {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (!startsRidge(i)) {
        kept.add(points.get(i));
        continue;
      }
      Point bottom = points.get(i - 1);
      if (i + 2 == points.size()) {
        kept.add(new Point(Math.max(bottom.r(), last().r()), last().z()));
      } else if (kept.size() > 1
          && side(kept.get(kept.size() - 2), points.get(i + 2), bottom) > 0) {
        kept.remove(kept.size() - 1);
      }
      i++;
    }
    return new Polyline(Point.simplified(kept, SAME));
  }

  private boolean startsRidge(int i) {
    return i > 0
        && i + 1 < points.size()
        && stepsOut(i, i - 1)
        && points.get(i + 1).z() > points.get(i).z()
        && (i + 2 == points.size() || stepsOut(i + 1, i + 2));
  }

  private boolean stepsOut(int from, int to) {
    return Math.abs(points.get(from).z() - points.get(to).z()) < SAME
        && points.get(to).r() > points.get(from).r();
  }

  /** Positive if the point lies to the left of the line. */
  static double side(Point from, Point to, Point point) {
    return (to.r() - from.r()) * (point.z() - from.z())
        - (to.z() - from.z()) * (point.r() - from.r());
  }

  /** The parallel so far to the right, with mitred corners and without loops. */
  Polyline offset(double distance) {
    List<Point> raw = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      Point a = points.get(i - 1);
      Point b = points.get(i);
      double share = distance / a.distanceTo(b);
      double r = share * (b.z() - a.z());
      double z = share * (a.r() - b.r());
      Point from = new Point(a.r() + r, a.z() + z);
      Point to = new Point(b.r() + r, b.z() + z);
      raw.add(beyond(to, from, distance * mitre(i - 1)));
      raw.add(beyond(from, to, distance * mitre(i)));
    }
    return raw.isEmpty() ? this : new Polyline(raw).withoutLoops();
  }

  /** By how many thicknesses a parallel passes a corner. One sharper than 90° is cut off. */
  private double mitre(int i) {
    if (i == 0 || i == points.size() - 1) {
      return 0;
    }
    Point a = points.get(i - 1);
    Point b = points.get(i);
    Point c = points.get(i + 1);
    double dot = (b.r() - a.r()) * (c.r() - b.r()) + (b.z() - a.z()) * (c.z() - b.z());
    double halfTangent = side(a, b, c) / (a.distanceTo(b) * b.distanceTo(c) + dot);
    return halfTangent > 0 ? Math.min(1, halfTangent) : 0;
  }

  private Polyline withoutLoops() {
    List<Point> kept = new ArrayList<>(points.subList(0, 1));
    for (int i = 1; i < points.size(); i++) {
      Point a = kept.get(kept.size() - 1);
      Point b = points.get(i);
      // Each crossing shortens the line, so that the nearest one is taken.
      for (int j = i + 2; j < points.size(); j++) {
        Point c = points.get(j - 1);
        Point d = points.get(j);
        double before = side(c, d, a);
        double after = side(c, d, b);
        if (before * after < 0 && side(a, b, c) * side(a, b, d) <= 0) {
          b = a.towards(b, before / (before - after));
          i = j - 1;
        }
      }
      kept.add(b);
    }
    return new Polyline(kept);
  }

  /** From where a measure first becomes positive. */
  Polyline from(ToDoubleFunction<Point> measure) {
    int first = 0;
    while (first < points.size() - 1 && measure.applyAsDouble(points.get(first)) < SAME) {
      first++;
    }
    List<Point> rest = new ArrayList<>(points.subList(first, points.size()));
    if (first > 0) {
      rest.add(0, zero(points.get(first - 1), points.get(first), measure));
    }
    return new Polyline(rest);
  }

  private static Point zero(Point a, Point b, ToDoubleFunction<Point> measure) {
    double share = measure.applyAsDouble(a) / (measure.applyAsDouble(a) - measure.applyAsDouble(b));
    return a.towards(b, share > 0 ? Math.min(1, share) : 0);
  }

  /** Turned down to a radius. */
  Polyline within(double radius) {
    List<Point> cut = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (i > 0 && point.r() > radius != points.get(i - 1).r() > radius) {
        cut.add(zero(points.get(i - 1), point, it -> it.r() - radius));
      }
      cut.add(new Point(Math.min(radius, point.r()), point.z()));
    }
    return new Polyline(Point.simplified(cut, SAME));
  }

  /** Whether no two lines meet but at their common corner, with one from the last point home. */
  boolean closesSimply() {
    int count = points.size();
    for (int i = 0; i < count; i++) {
      Point a = points.get(i);
      Point b = points.get((i + 1) % count);
      double low = Math.min(a.z(), b.z()) - SAME;
      double high = Math.max(a.z(), b.z()) + SAME;
      for (int j = 2; j < count; j++) {
        Point c = points.get((i + j) % count);
        Point d = points.get((i + j + 1) % count);
        if (c.z() < low && d.z() < low || c.z() > high && d.z() > high) {
          continue;
        }
        if (c.distanceTo(a, b) < SAME / 2
            || side(a, b, c) * side(a, b, d) < -1e-24 && side(c, d, a) * side(c, d, b) < -1e-24) {
          return false;
        }
      }
    }
    return count > 2 && points.stream().allMatch(it -> it.r() > -SAME);
  }
}
