package org.ringarray.charts;

/** The shaded area between two curves, such as two percentiles. */
public record Band(String name, double[] x, double[] low, double[] high, Tone tone) {}
