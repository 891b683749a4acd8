package org.ringarray.engine.aperture;

/** The ways in which built metal departs from its drawing. Each has a length as its size. */
public enum MetalError {
  /** A dish's feed, along the beam. */
  FEED,
  /** Likewise. */
  SUBREFLECTOR,
  /** The radius of a horn's wall. This and the next two have their size as their rms along it. */
  WALL_OFFSET,
  WALL_TILT,
  WALL_BOW;

  public boolean isOfWall() {
    return compareTo(WALL_OFFSET) >= 0;
  }
}
