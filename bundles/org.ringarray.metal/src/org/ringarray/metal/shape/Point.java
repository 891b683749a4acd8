package org.ringarray.metal.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** A point of a section: its distance from the axis, and its place along the beam. */
public record Point(double r, double z) {
  public double distanceTo(Point other) {
    return Math.sqrt((r - other.r) * (r - other.r) + (z - other.z) * (z - other.z));
  }

  /** How far along the line between two others its nearest point lies, from 0 to 1. */
  public double shareBetween(Point from, Point to) {
    double across = to.r - from.r;
    double along = to.z - from.z;
    double share =
        ((r - from.r) * across + (z - from.z) * along) / (across * across + along * along);
    return share > 0 ? Math.min(1, share) : 0;
  }

  public double distanceTo(Point from, Point to) {
    return distanceTo(from.towards(to, shareBetween(from, to)));
  }

  public Point towards(Point other, double share) {
    return new Point(r + share * (other.r - r), z + share * (other.z - z));
  }

  /** The fewest of the points whose straight lines stay this close to all (Douglas and Peucker). */
  public static List<Point> simplified(List<Point> line, double tolerance) {
    List<Point> kept = new ArrayList<>(line.subList(0, 1));
    var ends = new ArrayDeque<>(List.of(line.size() - 1));
    for (int from = 0; !ends.isEmpty(); ) {
      int farthest = from;
      double most = tolerance;
      for (int i = from + 1; i < ends.peek(); i++) {
        double distance = line.get(i).distanceTo(line.get(from), line.get(ends.peek()));
        if (distance > most) {
          most = distance;
          farthest = i;
        }
      }
      if (farthest > from) {
        ends.push(farthest);
      } else {
        from = ends.pop();
        kept.add(line.get(from));
      }
    }
    return kept;
  }
}
