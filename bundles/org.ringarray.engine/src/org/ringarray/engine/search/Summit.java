package org.ringarray.engine.search;

import org.ringarray.engine.pattern.Direction;

/** A local maximum of a pattern: its direction cosines and its gain as a power ratio. */
public record Summit(double u, double v, double gain) {
  public double sinTheta() {
    return Math.sqrt(u * u + v * v);
  }

  public Direction direction() {
    return Direction.ofCosines(u, v);
  }
}
