package org.ringarray.engine.radar;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ringarray.engine.math.Decibels;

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
 * @param attenuationDbPerKm of the air, one way, as the user states it
 * @param transmitterNoiseDbc in one hertz at the beat frequency, after range correlation
 * @param isolationDb as the user states it; a coupling takes its place
 * @param coupling one that {@link Coupling#fits} the antenna
 * @param air takes the place of the stated attenuation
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
    double dielectricFactor,
    double attenuationDbPerKm,
    OptionalDouble transmitterNoiseDbc,
    OptionalDouble isolationDb,
    Optional<Coupling> coupling,
    Optional<Air> air) {

  private static final double REFERENCE_TEMPERATURE_K = 290;
  private static final double BOLTZMANN = 1.380649e-23;

  /** k T0 F, the receiver's own noise in one hertz. */
  double noiseDensityDbw() {
    return Decibels.ofPower(BOLTZMANN * REFERENCE_TEMPERATURE_K) + noiseFigureDb;
  }

  /** The noise that leaks from one amplifier at the stated isolation, over the receiver's own. */
  public double leakedNoise() {
    return transmitterNoiseDbc.isEmpty() || isolationDb.isEmpty()
        ? 0
        : amplifierPowerW
            * Decibels.toPower(
                transmitterNoiseDbc.getAsDouble() - isolationDb.getAsDouble() - noiseDensityDbw());
  }

  public AirPath pathAt(double frequencyHz) {
    return air.map(it -> new AirPath(it, frequencyHz))
        .orElseGet(() -> new AirPath(attenuationDbPerKm));
  }
}
