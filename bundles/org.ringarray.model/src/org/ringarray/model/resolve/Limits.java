package org.ringarray.model.resolve;

import org.ringarray.engine.geometry.Antenna;

/** The sizes beyond which a design is refused. Lengths are in wavelengths. */
public final class Limits {
  public static final double LARGEST_RADIUS = Antenna.LARGEST_RADIUS;
  public static final double SMALLEST_RADIUS = 0.001;
  public static final double LARGEST_SURFACE_ERROR = 0.5;
  public static final int MOST_ELEMENTS = Antenna.MOST_ELEMENTS;
  public static final int MOST_RINGS = 100;

  private Limits() {}
}
