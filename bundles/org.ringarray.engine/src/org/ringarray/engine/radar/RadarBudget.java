package org.ringarray.engine.radar;

import java.util.OptionalDouble;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.pattern.Side;

/** The power budget of a continuous-wave radar with this antenna, in free space. */
public final class RadarBudget {

  public static final double REFERENCE_TEMPERATURE_K = 290;

  private static final double BOLTZMANN = 1.380649e-23;
  private static final double MM6_PER_M6 = 1e18;

  private final Analysis analysis;
  private final RadarParameters radar;
  private final double totalPowerW;
  private final double patternIntegral;

  private RadarBudget(Analysis analysis, RadarParameters radar, Monitor monitor) {
    this.analysis = analysis;
    this.radar = radar;
    totalPowerW =
        radar.amplifierPowerW()
            * Sources.of(analysis.antenna()).stream().mapToDouble(Sources::fedPower).sum();
    patternIntegral = analysis.patterns().integral(Side.TWO_WAY, monitor);
  }

  public static RadarBudget of(Analysis analysis, RadarParameters radar, Monitor monitor) {
    return new RadarBudget(analysis, radar, monitor);
  }

  public RadarParameters parameters() {
    return radar;
  }

  /** The power of all amplifiers at full drive. */
  public double installedPowerW() {
    return radar.amplifierPowerW() * analysis.antenna().elementCount();
  }

  /** The power fed, with the strongest element at full drive. */
  public double totalPowerW() {
    return totalPowerW;
  }

  /** What the amplitude taper and any dead amplifiers give away of the installed power. */
  public double taperLossDb() {
    return Math.max(0, Decibels.ofPower(installedPowerW() / totalPowerW));
  }

  /** The power fed times the transmit gain at its peak, before the stated losses. */
  public double eirpDbw() {
    return Decibels.ofPower(totalPowerW) + analysis.transmit().gainDb();
  }

  /** k T0 F / T, the noise in the bandwidth of the integration. */
  public double noisePowerDbw() {
    return Decibels.ofPower(BOLTZMANN * REFERENCE_TEMPERATURE_K / radar.integrationTimeS())
        + radar.noiseFigureDb();
  }

  /** The signal-to-noise ratio of the point target at the two-way peak. */
  public double snrDb(double rangeM) {
    return unitEchoDb()
        + analysis.twoWay().gainDb()
        + Decibels.ofPower(radar.crossSectionM2())
        - 2 * Decibels.ofField(rangeM);
  }

  /** The range at which the point target gives the required signal-to-noise ratio. */
  public double detectionRangeM() {
    return Decibels.toPower((snrDb(1) - radar.requiredSnrDb()) / 4);
  }

  /** Tc = λ / (4√π σv), for which the echo of weather stays coherent. */
  public double coherenceTimeS() {
    return analysis.antenna().wavelengthMetres()
        / (4 * Math.sqrt(Math.PI) * radar.spectrumWidthMps());
  }

  /** Beyond Tc an integration only averages powers, so for weather √(T Tc) takes the place of T. */
  public double decorrelationLossDb() {
    return Math.max(0, Decibels.ofPower(radar.integrationTimeS() / coherenceTimeS()) / 2);
  }

  /** The weakest Rayleigh scatterers that fill the range cell and are detected. */
  public double leastReflectivityDbz(double rangeM) {
    double wavelength = analysis.antenna().wavelengthMetres();
    double crossSectionPerVolumeAndZ =
        StrictMath.pow(Math.PI, 5)
            * radar.dielectricFactor()
            / StrictMath.pow(wavelength, 4)
            / MM6_PER_M6;
    return radar.requiredSnrDb()
        - unitEchoDb()
        + decorrelationLossDb()
        + Decibels.ofField(rangeM)
        - Decibels.ofPower(crossSectionPerVolumeAndZ * radar.rangeResolutionM() * patternIntegral);
  }

  /** ∬ Gtx Grx dΩ over the two-way peak gain: the solid angle that weather effectively fills. */
  public double beamSolidAngle() {
    return patternIntegral / Decibels.toPower(analysis.twoWay().gainDb());
  }

  /**
   * The real pattern integral over that of Probert-Jones, G π θ² / (8 ln 2), where 2/θ² = 1/θtx² +
   * 1/θrx² joins two Gaussian beams. A radar calibrated by that formula reads so many dB too high.
   */
  public OptionalDouble probertJonesErrorDb() {
    OptionalDouble transmit = analysis.transmit().beamwidthDeg();
    OptionalDouble receive = analysis.receive().beamwidthDeg();
    if (transmit.isEmpty() || receive.isEmpty()) {
      return OptionalDouble.empty();
    }
    double widthSquared =
        2
            / (StrictMath.pow(Math.toRadians(transmit.getAsDouble()), -2)
                + StrictMath.pow(Math.toRadians(receive.getAsDouble()), -2));
    return OptionalDouble.of(
        Decibels.ofPower(beamSolidAngle() / (Math.PI * widthSquared / (8 * StrictMath.log(2)))));
  }

  public double farFieldM() {
    return analysis.antenna().farFieldMetres();
  }

  /** Whether the far-field patterns, and so this budget, do not hold at the range. */
  public boolean isNearField(double rangeM) {
    return rangeM < farFieldM();
  }

  /** The radar equation's P λ² / ((4π)³ L N): the SNR for unit gain, cross-section and range. */
  private double unitEchoDb() {
    return Decibels.ofPower(totalPowerW / StrictMath.pow(4 * Math.PI, 3))
        + Decibels.ofField(analysis.antenna().wavelengthMetres())
        - radar.lossesDb()
        - noisePowerDbw();
  }
}
