package org.ringarray.engine.analysis;

import org.ringarray.engine.geometry.Antenna;

/** An antenna's figures of merit without its patterns, and so light enough to keep by thousands. */
public record AntennaFigures(
    Antenna antenna, PatternFigures receive, PatternFigures transmit, PatternFigures twoWay) {}
