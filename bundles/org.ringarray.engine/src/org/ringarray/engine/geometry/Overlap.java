package org.ringarray.engine.geometry;

/**
 * The closest approach of a ring's elements to each other, to the receiver or to another ring,
 * where it is closer than the clearance allows.
 *
 * @param other {@link #RECEIVER}, {@code ring} itself, or an earlier ring
 * @param depth by how many wavelengths the distance falls short, the clearance included
 */
public record Overlap(int ring, int other, double depth) {
  public static final int RECEIVER = -1;
}
