package org.ringarray.engine.radar;

/**
 * What the radar budget needs beside the antenna.
 *
 * @param amplifierPowerW power of the amplifier that is driven hardest
 * @param lossesDb all losses outside the antenna, out and back together
 * @param integrationTimeS coherent integration time; the noise bandwidth is its inverse
 * @param crossSectionM2 radar cross-section of the point target
 * @param rangeResolutionM depth of the range cell that weather fills
 */
public record RadarParameters(
    double amplifierPowerW,
    double lossesDb,
    double noiseFigureDb,
    double integrationTimeS,
    double requiredSnrDb,
    double crossSectionM2,
    double rangeResolutionM) {}
