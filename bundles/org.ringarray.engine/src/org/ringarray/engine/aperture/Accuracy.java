package org.ringarray.engine.aperture;

/**
 * How a pattern was solved, and the errors that the solution states.
 *
 * @param gainErrorDb on the axis
 * @param fieldErrorDb the largest at any angle, against the peak
 * @param powerError the power radiated over that accepted, less 1
 */
public record Accuracy(
    String method, double gainErrorDb, double fieldErrorDb, double powerError, boolean doubtful) {}
