package org.ringarray.engine.search;

import org.ringarray.engine.math.Turns;
import org.ringarray.engine.pattern.Direction;

/** A direction, as its cosines, with a pattern's gain there as a power ratio. */
public record PatternPoint(double u, double v, double gain) {
  public double sinTheta() {
    return Math.sqrt(u * u + v * v);
  }

  double distanceTo(PatternPoint other) {
    return StrictMath.hypot(u - other.u, v - other.v);
  }

  /** At another azimuth, so many turns further. */
  PatternPoint turnedBy(double turns) {
    double cos = Turns.cos(turns);
    double sin = Turns.sin(turns);
    return new PatternPoint(u * cos - v * sin, u * sin + v * cos, gain);
  }

  public Direction direction() {
    return Direction.ofCosines(u, v);
  }
}
