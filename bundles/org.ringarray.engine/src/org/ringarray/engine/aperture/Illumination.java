package org.ringarray.engine.aperture;

/** What shapes the pattern of a circular aperture: a field across it, or an imported pattern. */
public sealed interface Illumination permits Distribution, SampledPattern {}
