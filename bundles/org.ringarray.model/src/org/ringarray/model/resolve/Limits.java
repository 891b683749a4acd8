package org.ringarray.model.resolve;

/** The sizes beyond which a design is refused. Lengths are in wavelengths. */
public final class Limits {
  public static final double LARGEST_RADIUS = 5000;
  public static final double SMALLEST_RADIUS = 0.001;
  public static final double LARGEST_SURFACE_ERROR = 0.5;
  public static final int MOST_ELEMENTS = 20_000;
  public static final int MOST_RINGS = 100;

  private Limits() {}
}
