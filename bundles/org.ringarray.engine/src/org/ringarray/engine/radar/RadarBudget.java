package org.ringarray.engine.radar;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.ringarray.base.Memo;
import org.ringarray.base.Monitor;
import org.ringarray.engine.analysis.Analysis;
import org.ringarray.engine.field.Sources;
import org.ringarray.engine.math.Decibels;
import org.ringarray.engine.near.NearRange;
import org.ringarray.engine.pattern.Direction;
import org.ringarray.engine.pattern.Side;

/**
 * The power budget of a continuous-wave radar with this antenna. A figure for a range closer than
 * {@link #leastRangeM} is NaN. Safe to share between threads.
 */
public final class RadarBudget {
  private static final double MM6_PER_M6 = 1e18;
  private static final int REMEMBERED_RANGES = 1000;

  /** By which the search for the detection range comes closer at each step. */
  private static final double RANGE_STEP = 1.2;

  private final Analysis analysis;
  private final RadarParameters radar;
  private final double totalPowerW;
  private final double patternIntegral;
  private final Isolation isolation;
  private final NearRange near;
  private final AirPath path;

  /** Tables, charts and trials ask for the same ranges again and again. */
  private final Memo<Double, Double> atPeak;

  private RadarBudget(Analysis analysis, RadarParameters radar, Monitor monitor) {
    this.analysis = analysis;
    this.radar = radar;
    List<Sources> feeds = Sources.of(analysis.antenna(), Monitor.NONE);
    totalPowerW = radar.amplifierPowerW() * Sources.fedPower(feeds);
    patternIntegral = analysis.patterns().integral(Side.TWO_WAY, monitor);
    isolation = Isolation.of(radar, feeds, analysis.antenna().frequencyHz());
    near = NearRange.of(analysis.patterns(), monitor);
    path = radar.pathAt(analysis.antenna().frequencyHz());
    atPeak =
        new Memo<>(
            REMEMBERED_RANGES,
            (range, unused) -> near.pointDb(range, analysis.twoWay().peak()).orElse(Double.NaN));
  }

  public static RadarBudget of(Analysis analysis, RadarParameters radar, Monitor monitor) {
    return new RadarBudget(analysis, radar, monitor);
  }

  public Analysis analysis() {
    return analysis;
  }

  public AirPath path() {
    return path;
  }

  public Isolation isolation() {
    return isolation;
  }

  /** Empty without S-parameters. */
  public Optional<Leakage> leakage() {
    return radar.coupling().map(coupling -> Leakage.of(coupling, analysis.antenna()));
  }

  /** At each frequency of the S-parameters; empty without them. */
  public List<Leakage> leakageAcrossBand() {
    return radar
        .coupling()
        .map(coupling -> Leakage.acrossBand(coupling, analysis.antenna()))
        .orElse(List.of());
  }

  /** A range of NaN spares the least reflectivity. */
  public RadarFigures figures(double reflectivityRangeM, Monitor monitor) {
    double leastReflectivityDbz =
        Double.isNaN(reflectivityRangeM)
            ? Double.NaN
            : leastReflectivityDbz(reflectivityRangeM, monitor);
    return new RadarFigures(
        eirpDbw(),
        detectionRangeM(),
        leastReflectivityDbz,
        isolation,
        leakage().map(Leakage::reflectionDb).orElse(Double.NaN));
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

  /** k T0 F / T, the receiver's own noise in the bandwidth of the integration. */
  public double noisePowerDbw() {
    return radar.noiseDensityDbw() - Decibels.ofPower(radar.integrationTimeS());
  }

  /** The signal-to-noise ratio of the point target at the two-way peak. */
  public double snrDb(double rangeM) {
    return farSnrDb(rangeM) + nearPeakDb(rangeM);
  }

  private double farSnrDb(double rangeM) {
    return unitEchoDb()
        + analysis.twoWay().gainDb()
        + Decibels.ofPower(radar.crossSectionM2())
        - 2 * Decibels.ofField(rangeM)
        - attenuationDb(rangeM);
  }

  /** The farthest range at which the point target gives the required signal-to-noise ratio. */
  public double detectionRangeM() {
    UnivariateFunction marginDb = range -> snrDb(range) - radar.requiredSnrDb();
    double beyond = leastRangeM();
    // Feeds that focus can raise a near echo above the radar equation's.
    while (isNearField(beyond)
        || farSnrDb(beyond) >= radar.requiredSnrDb()
        || marginDb.value(beyond) >= 0) {
      beyond *= 2;
    }
    while (beyond > leastRangeM()) {
      double within = Math.max(leastRangeM(), beyond / RANGE_STEP);
      if (marginDb.value(within) >= 0) {
        return new BrentSolver(1e-12, 0, 1e-11).solve(200, marginDb, within, beyond);
      }
      beyond = within;
    }
    return Double.NaN;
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
    return leastReflectivityDbz(rangeM, Monitor.NONE);
  }

  public double leastReflectivityDbz(double rangeM, Monitor monitor) {
    double wavelength = analysis.antenna().wavelengthMetres();
    double crossSectionPerVolumeAndZ =
        StrictMath.pow(Math.PI, 5)
            * radar.dielectricFactor()
            / StrictMath.pow(wavelength, 4)
            / MM6_PER_M6;
    return radar.requiredSnrDb()
        - unitEchoDb()
        + decorrelationLossDb()
        + attenuationDb(rangeM)
        - nearWeatherDb(rangeM, monitor)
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

  /** Closer than this, the near range has no correction, and so the budget no figures. */
  public double leastRangeM() {
    return near.leastRangeM();
  }

  /** The near range's correction to the echo of a point on the axis; a loss is negative. */
  public double nearAxisDb(double rangeM) {
    return near.pointDb(rangeM, Direction.BORESIGHT).orElse(Double.NaN);
  }

  /** The same in the direction of the two-way peak, where the point target is. */
  public double nearPeakDb(double rangeM) {
    return atPeak.get(rangeM, Monitor.NONE);
  }

  /** The same for weather. */
  public double nearWeatherDb(double rangeM, Monitor monitor) {
    return near.weatherDb(rangeM, monitor).orElse(Double.NaN);
  }

  /** What the air takes, out and back. */
  public double attenuationDb(double rangeM) {
    return path.lossDb(rangeM);
  }

  /** Whether the beams have yet to form at the range. */
  public boolean isNearField(double rangeM) {
    return rangeM < farFieldM();
  }

  /** The radar equation's P λ² / ((4π)³ L N): the SNR for unit gain, cross-section and range. */
  private double unitEchoDb() {
    return Decibels.ofPower(totalPowerW / StrictMath.pow(4 * Math.PI, 3))
        + Decibels.ofField(analysis.antenna().wavelengthMetres())
        - radar.lossesDb()
        - noisePowerDbw()
        - isolation.desensitisationDb().orElse(0);
  }
}
