package org.ringarray.engine.field;

import java.util.Optional;

/** A gain pattern over the direction cosines u and v, with what a search for its lobes needs. */
public interface PowerPattern {
  /** The symmetry of a pattern that has every one. A high number keeps searches to a sector. */
  int ROUND = 360;

  /** Gain as a power ratio. It continues smoothly a little beyond the horizon. */
  double gain(double u, double v);

  /** The radius, in wavelengths, that sets the pattern's finest detail. */
  double extent();

  /** How many times the pattern is known to repeat around the axis; at least 1. */
  int symmetry();

  /** A gain that no azimuth exceeds. It is cheap, and smooth in θ. */
  double envelope(double sinTheta);

  /**
   * The gain at evenly spaced azimuths from 0 over one period of the symmetry. They resolve every
   * lobe.
   *
   * @param floor where the gain is proved to stay below this, the answer may be one zero
   * @param density a power of two that multiplies the number of samples
   */
  double[] circle(double sinTheta, double floor, int density);

  /** The pattern in squares, where that is a quicker way over the hemisphere than circles. */
  default Optional<Tiling> tiling() {
    return Optional.empty();
  }

  /** A step in u or v that puts four samples on the narrowest ordinary lobe. */
  default double step() {
    return 1 / (8 * Math.max(1, extent()));
  }
}
