package org.ringarray.formats.pattern;

import java.util.List;

/**
 * What a reader found in a file.
 *
 * @param samples those of the set that was asked for; none if the file has fewer sets
 * @param isGain whether the field's square is the gain, rather than proportional to it
 * @param hasAzimuth false for a table that gives the pattern against θ alone
 */
record FarField(
    String format,
    Samples samples,
    Basis basis,
    boolean isGain,
    boolean hasAzimuth,
    int setCount,
    List<Double> frequenciesHz) {}
