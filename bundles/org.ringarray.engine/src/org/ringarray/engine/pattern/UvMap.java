package org.ringarray.engine.pattern;

/**
 * A pattern on an even grid of direction cosines.
 *
 * @param gainDb indexed by v, then u; NaN outside the visible region u² + v² ≤ 1
 */
public record UvMap(double[] u, double[] v, double[][] gainDb) {}
