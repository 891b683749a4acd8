package org.ringarray.engine.radar;

/**
 * What the radar budget needs beside the antenna.
 *
 * @param amplifierPowerW power of the amplifier that is driven hardest
 * @param lossesDb all losses outside the antenna, out and back together
 * @param integrationTimeS the noise bandwidth is its inverse, for an echo that stays coherent
 * @param crossSectionM2 radar cross-section of the point target
 * @param rangeResolutionM depth of the range cell that weather fills
 * @param spectrumWidthMps standard deviation of the weather's radial velocities, in m/s
 * @param dielectricFactor |K|² of the weather's scatterers
 */
public record RadarParameters(
    double amplifierPowerW,
    double lossesDb,
    double noiseFigureDb,
    double integrationTimeS,
    double requiredSnrDb,
    double crossSectionM2,
    double rangeResolutionM,
    double spectrumWidthMps,
    double dielectricFactor) {}
