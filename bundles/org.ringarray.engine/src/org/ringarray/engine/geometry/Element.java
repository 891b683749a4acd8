package org.ringarray.engine.geometry;

/**
 * One transmit element. Lengths are in wavelengths, and indices count from 0.
 *
 * @param amplitude square root of the relative power fed
 * @param phaseDeg the ring's and the element's own phase, without {@link Steering#phaseDeg}
 */
public record Element(
    int ring, int index, double x, double y, double radius, double amplitude, double phaseDeg) {
  /** The centre horn's ring. Tables count rings from 1, and so give it 0. */
  public static final int CENTRE = -1;
}
