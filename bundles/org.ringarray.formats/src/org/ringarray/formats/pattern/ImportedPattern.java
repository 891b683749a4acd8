package org.ringarray.formats.pattern;

import java.util.List;
import org.ringarray.engine.aperture.SampledPattern;

/**
 * One frequency set of a pattern file, reduced for the engine.
 *
 * @param format the name of the file's format
 * @param setCount how many frequency sets the file has
 * @param frequenciesHz the frequency of each set; empty if the file does not state them
 * @param field the azimuth-mean co-polar field of the forward hemisphere
 * @param peakGainDb the highest gain in the file itself, before the reduction
 * @param warnings why the reduction may mislead, for the user
 */
public record ImportedPattern(
    String format,
    int setCount,
    List<Double> frequenciesHz,
    SampledPattern field,
    double peakGainDb,
    List<String> warnings) {}
