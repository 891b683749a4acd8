package org.ringarray.engine.pattern;

/**
 * A pattern along one plane through the axis. Negative θ lies at azimuth φ + 180°.
 *
 * @param gainDb in dBi, or for the two-way pattern the sum of both gains
 */
public record Cut(double phiDeg, double[] thetaDeg, double[] gainDb) {}
