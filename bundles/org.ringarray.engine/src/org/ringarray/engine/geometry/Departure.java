package org.ringarray.engine.geometry;

/** One element's departure from its ring: the amplitude multiplies, the phase adds. */
public record Departure(int index, double amplitude, double phaseDeg) {}
